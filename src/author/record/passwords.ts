// Keeps typed passwords out of what is written, by giving each the name of a secret.
import { escapeRegExp } from '../../shared/regexp.js';
import { escapeExpressions, quote } from '../../source/tokens.js';

/** A shorter password may be a part of any word, so only a whole value is taken for it. */
const minLengthInText = 4;

export class Passwords {
  /** By value. */
  private readonly names = new Map<string, string>();
  /** The secrets that have to be set before the scenario can run. */
  readonly unset: string[] = [];

  /** `known` are the names of the project's secrets. */
  constructor(
    private readonly known: string[],
    private readonly lookUp: (name: string) => string | undefined,
  ) {
    for (const name of known) {
      const value = lookUp(name);
      if (value && !this.names.has(value)) this.names.set(value, name);
    }
  }

  add(value: string, field: string): void {
    if (value === '' || this.names.has(value)) return;
    const stem =
      field
        .normalize('NFD')
        .replace(/[^A-Za-z\d]+/g, '_')
        .replace(/^[_\d]+|_$/g, '')
        .toUpperCase() || 'PASSWORD';
    const isTaken = (name: string): boolean =>
      [...this.names.values()].includes(name) || (this.lookUp(name) ?? value) !== value;
    let name = stem;
    for (let number = 2; isTaken(name); number++) name = `${stem}_${number}`;
    this.names.set(value, name);
    if (this.lookUp(name) === undefined) this.unset.push(name);
  }

  /** Text as a doc string or a cell has it. `escape` is applied to all that is no secret. */
  spell(text: string, escape: (text: string) => string = escapeExpressions): string {
    const whole = this.names.get(text);
    if (whole !== undefined) return `\${secret.${whole}}`;
    const forms = [...this.names]
      .filter(([value]) => value.length >= minLengthInText)
      .flatMap(([value, name]) =>
        [
          value,
          encodeURIComponent(value),
          new URLSearchParams({ value }).toString().slice('value='.length),
        ].map((form) => [form, name] as const),
      );
    if (forms.length === 0) return escape(text);
    const byForm = new Map(forms.sort(([a], [b]) => b.length - a.length));
    const pieces = text.split(new RegExp(`(${[...byForm.keys()].map(escapeRegExp).join('|')})`));
    return pieces
      .map((piece, index) => (index % 2 ? `\${secret.${byForm.get(piece)}}` : escape(piece)))
      .join('');
  }

  /** Text in a step's quotes. */
  quote(text: string): string {
    return `"${this.spell(text, (plain) => quote(plain).slice(1, -1))}"`;
  }
}

// Typed passwords are kept out of the written files by giving each the name of a secret.
import { escapeRegExp } from '../../shared/regexp.js';
import { escapeExpressions, quote } from '../../source/tokens.js';

/** A shorter password could be part of any word, so it is replaced only where it is the whole value. */
const minLengthInText = 4;

export class Passwords {
  /** The names of secrets are keyed by their values. */
  private readonly names = new Map<string, string>();
  /** These secrets have to be set before the scenario can run. */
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

  /** This spells text for a doc string or a cell. `escape` is applied to every part that is not a secret. */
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

  /** This spells text as a quoted value of a step. */
  quote(text: string): string {
    return `"${this.spell(text, (plain) => quote(plain).slice(1, -1))}"`;
  }
}

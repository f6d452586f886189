import { escapeRegExp } from '../../base/text.js';

export const masked = '•••';

const entities: Record<string, string> = {
  '&': 'amp',
  '<': 'lt',
  '>': 'gt',
  '"': 'quot',
  "'": 'apos',
  '\u00a0': 'nbsp',
};
const shortEscapes: Record<string, string> = {
  '\n': 'n',
  '\r': 'r',
  '\t': 't',
  '\b': 'b',
  '\f': 'f',
};
// Terminal colours may stand between any two characters of a highlighted difference.
const colour = String.raw`(?:(?:\x1b|\\+u001b)\[\d+m)*`;

/** A pattern for one character, raw or escaped for JSON, HTML, XML or a URL, also several times over. */
function spellings(character: string): string {
  if (/[A-Za-z0-9]/.test(character)) return character;
  const hex = (number: number, width: number): string =>
    number
      .toString(16)
      .padStart(width, '0')
      .replace(/[a-f]/g, (digit) => `[${digit}${digit.toUpperCase()}]`);
  const code = character.codePointAt(0) ?? 0;
  const references = [`#0*${code}`, `#[xX]0*${hex(code, 1)}`, entities[character] ?? []].flat();
  const forms = [
    `&(?:amp;)*(?:${references.join('|')});`,
    [...Buffer.from(character)].map((byte) => `%(?:25)*${hex(byte, 2)}`).join(''),
    character
      .split('')
      .map((unit) => String.raw`\\{1,8}u${hex(unit.charCodeAt(0), 4)}`)
      .join(''),
    ...(shortEscapes[character] ? [String.raw`\\{1,8}${shortEscapes[character]}`] : []),
    // Accessibility snapshots and our own messages fold white space.
    /\s/.test(character)
      ? String.raw`\+|\s?`
      : String.raw`(?:\\|%5[cC]){0,7}${escapeRegExp(character)}`,
    ...(character === "'" ? ["''"] : []),
    ...(/["\\]/.test(character) ? [String.raw`(?:%5[cC])+%${hex(code, 2)}`] : []),
  ];
  return `(?:${forms.join('|')})`;
}

/** What a secret contributes to Base64 text, such as Basic auth, at each of the three offsets it may start at. */
function base64Cores(secret: string): string[] {
  const bytes = Buffer.from(secret);
  const cores = [0, 1, 2].map((offset) =>
    Buffer.concat([Buffer.alloc(offset), bytes])
      .toString('base64')
      .slice(Math.ceil((offset * 4) / 3), Math.floor(((offset + bytes.length) * 4) / 3)),
  );
  return cores
    .filter((core) => core.length >= 5)
    .map(
      (core) =>
        `[A-Za-z0-9]?${core.replace(/[+/]/g, (sign) => `(?:${spellings(sign)}|[-_])`)}[A-Za-z0-9]?`,
    );
}

/** Replaces secrets in text, however they are escaped. */
export class Masker {
  private readonly secrets = new Set<string>();
  private pattern?: RegExp;

  get isEmpty(): boolean {
    return this.secrets.size === 0;
  }

  add(secret: string | undefined): void {
    if (!secret?.trim() || this.secrets.has(secret)) return;
    this.secrets.add(secret);
    const longestFirst = [...this.secrets].sort((a, b) => b.length - a.length);
    this.pattern = new RegExp(
      longestFirst
        .flatMap((each) => [[...each.trim()].map(spellings).join(colour), ...base64Cores(each)])
        .join('|'),
      'g',
    );
  }

  mask(text: string): string {
    if (!this.pattern) return text;
    const result = text.replace(this.pattern, masked);
    return result.includes('…') ? this.maskShortened(result) : result;
  }

  /** Every string in JSON-like data. Keys and numbers stay, so that the data still loads. */
  maskData<T>(data: T): T {
    if (typeof data === 'string') return this.mask(data) as T;
    if (Array.isArray(data)) return data.map((item: unknown) => this.maskData(item)) as T;
    if (typeof data !== 'object' || data === null) return data;
    return Object.fromEntries(
      Object.entries(data).map(([key, value]) => [key, this.maskData(value)]),
    ) as T;
  }

  /** Long values are cut off with an ellipsis, which would leave the start of a long secret. */
  private maskShortened(text: string): string {
    const pieces = text.split('…');
    for (const secret of this.secrets) {
      const start = secret.slice(0, 6);
      for (const [index, piece] of pieces.slice(0, -1).entries()) {
        const from = piece.lastIndexOf(start);
        if (from >= 0 && secret.startsWith(piece.slice(from)))
          pieces[index] = piece.slice(0, from) + masked;
      }
    }
    return pieces.join('…');
  }
}

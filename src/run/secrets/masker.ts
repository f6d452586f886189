import { escapeRegExp } from '../../shared/regexp.js';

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

/** A pattern for a number in hexadecimal, in either case. */
function hex(number: number, width: number): string {
  const digits = number.toString(16).padStart(width, '0');
  return digits.replace(/[a-f]/g, (digit) => `[${digit}${digit.toUpperCase()}]`);
}

/**
 * A pattern for one character: raw, or escaped for JSON, HTML, XML or a URL, also several times
 * over.
 */
function spellings(character: string): string {
  if (/[A-Za-z0-9]/.test(character)) return character;
  const code = character.codePointAt(0) ?? 0;
  // &#38; &#x26; &amp; &amp;amp;
  const references = [`#0*${code}`, `#[xX]0*${hex(code, 1)}`, entities[character] ?? []].flat();
  const inMarkup = `&(?:amp;)*(?:${references.join('|')});`;
  // %26 %2526
  const inUrl = [...Buffer.from(character)].map((byte) => `%(?:25)*${hex(byte, 2)}`).join('');
  // \u0026 \\u0026
  const units = character.split('').map((unit) => hex(unit.charCodeAt(0), 4));
  const inJson = units.map((unit) => String.raw`\\{1,8}u${unit}`).join('');

  const forms = [inMarkup, inUrl, inJson];
  if (shortEscapes[character]) forms.push(String.raw`\\{1,8}${shortEscapes[character]}`);
  // Accessibility snapshots and our own messages fold white space; a form writes it as a plus.
  if (/\s/.test(character)) forms.push(String.raw`\+|\s?`);
  // Itself, after any backslashes, raw or percent-encoded.
  else forms.push(String.raw`(?:\\|%5[cC]){0,7}${escapeRegExp(character)}`);
  // YAML doubles a single quote.
  if (character === "'") forms.push("''");
  // Escaped for JSON, and then for a URL.
  if (character === '"' || character === '\\') forms.push(`(?:%5[cC])+%${hex(code, 2)}`);
  return `(?:${forms.join('|')})`;
}

/**
 * Patterns for what a secret contributes to Base64 text, such as Basic auth, at each of the three
 * offsets that it may start at.
 */
function base64Cores(secret: string): string[] {
  const bytes = Buffer.from(secret);
  const cores = [0, 1, 2].map((offset) => {
    const encoded = Buffer.concat([Buffer.alloc(offset), bytes]).toString('base64');
    // The characters at either end also depend on the bytes around the secret.
    const start = Math.ceil((offset * 4) / 3);
    const end = Math.floor(((offset + bytes.length) * 4) / 3);
    return encoded.slice(start, end);
  });
  return cores.filter((core) => core.length >= 5).map(base64Pattern);
}

function base64Pattern(core: string): string {
  // The two signs may be escaped, or be those of URL-safe Base64.
  const anySigns = core.replace(/[+/]/g, (sign) => `(?:${spellings(sign)}|[-_])`);
  return `[A-Za-z0-9]?${anySigns}[A-Za-z0-9]?`;
}

function patternsOf(secret: string): string[] {
  const characters = [...secret.trim()].map(spellings);
  return [characters.join(colour), ...base64Cores(secret)];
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
    this.pattern = new RegExp(longestFirst.flatMap(patternsOf).join('|'), 'g');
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
    const entries = Object.entries(data).map(([key, value]) => [key, this.maskData(value)]);
    return Object.fromEntries(entries) as T;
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

import { masked } from '../../base/text.js';
import { cleaned } from '../../shared/plain-text.js';
import { escapeRegExp } from '../../shared/regexp.js';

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

/** The pattern matches the number in hexadecimal, in upper or lower case. */
function hex(number: number, width: number): string {
  const digits = number.toString(16).padStart(width, '0');
  return digits.replace(/[a-f]/g, (digit) => `[${digit}${digit.toUpperCase()}]`);
}

/** The pattern matches one character, raw or escaped for JSON, HTML, XML or a URL, even several times over. */
function spellings(character: string): string {
  if (/[A-Za-z0-9]/.test(character)) return character;
  const code = character.codePointAt(0) ?? 0;
  // Markup writes "&" as &#38; or &#x26; or &amp; or &amp;amp;
  const references = [`#0*${code}`, `#[xX]0*${hex(code, 1)}`, entities[character] ?? []].flat();
  const inMarkup = `&(?:amp;)*(?:${references.join('|')});`;
  // A URL writes it as %26 or %2526.
  const inUrl = [...Buffer.from(character)].map((byte) => `%(?:25)*${hex(byte, 2)}`).join('');
  // JSON writes it as \u0026 or \\u0026.
  const units = character.split('').map((unit) => hex(unit.charCodeAt(0), 4));
  const inJson = units.map((unit) => String.raw`\\{1,8}u${unit}`).join('');

  const forms = [inMarkup, inUrl, inJson];
  if (shortEscapes[character]) forms.push(String.raw`\\{1,8}${shortEscapes[character]}`);
  // Accessibility snapshots and our own messages fold white space; a form writes it as a plus.
  if (/\s/.test(character)) forms.push(String.raw`\+|\s?`);
  // Any other character may stand as itself, after backslashes that are raw or percent-encoded.
  else forms.push(String.raw`(?:\\|%5[cC]){0,7}${escapeRegExp(character)}`);
  // Accessibility snapshots and our own readings drop what takes no room.
  if (/\p{Default_Ignorable_Code_Point}/u.test(character)) forms.push('');
  // YAML doubles a single quote.
  if (character === "'") forms.push("''");
  // A quote or a backslash may be escaped for JSON, and then for a URL.
  if (character === '"' || character === '\\') forms.push(`(?:%5[cC])+%${hex(code, 2)}`);
  return `(?:${forms.join('|')})`;
}

/** The patterns match a secret's part of Base64 text, such as Basic auth, at each of its three possible offsets. */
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
  // The signs + and / may be escaped, or be replaced by those of URL-safe Base64.
  const anySigns = core.replace(/[+/]/g, (sign) => `(?:${spellings(sign)}|[-_])`);
  return `[A-Za-z0-9]?${anySigns}[A-Za-z0-9]?`;
}

/**
 * A style sheet may change a secret's case, and a browser cuts an address off at its `#`. A plain word or a short
 * start would also mask the app's own words, and so give the secret away.
 */
function formsOf(secret: string): string[] {
  const isUnlikeAnyWord = (form: string): boolean => form.length >= 8 && /[^\p{L}\s]/u.test(form);
  const changed = [secret.toUpperCase(), secret.toLowerCase(), secret.replace(/#.*/s, '')];
  return [...new Set([secret, ...changed.filter(isUnlikeAnyWord)])];
}

function patternsOf(secret: string): string[] {
  const characters = [...secret.trim()].map(spellings);
  return [characters.join(colour), ...base64Cores(secret)];
}

/** Playwright and we cut a text off with the first of these, and V8's errors about JSON with the second. */
const cutMarks = ['…', '"...'];

/** A masker replaces secrets in text, however they are escaped. */
export class Masker {
  private readonly secrets = new Set<string>();
  private pattern?: RegExp;

  get isEmpty(): boolean {
    return this.secrets.size === 0;
  }

  add(secret: string | undefined): void {
    if (!secret || cleaned(secret) === '' || this.secrets.has(secret)) return;
    this.secrets.add(secret);
    const longestFirst = [...this.secrets].sort((a, b) => b.length - a.length);
    this.pattern = new RegExp(longestFirst.flatMap(formsOf).flatMap(patternsOf).join('|'), 'g');
  }

  mask(text: string): string {
    if (!this.pattern) return text;
    const result = text.replace(this.pattern, masked);
    return cutMarks.reduce(
      (each, mark) => (each.includes(mark) ? this.maskShortened(each, mark) : each),
      result,
    );
  }

  /** Every string in JSON-like data is masked. Keys and numbers stay, so that the data still loads. */
  maskData<T>(data: T): T {
    if (typeof data === 'string') return this.mask(data) as T;
    if (Array.isArray(data)) return data.map((item: unknown) => this.maskData(item)) as T;
    if (typeof data !== 'object' || data === null) return data;
    const entries = Object.entries(data).map(([key, value]) => [key, this.maskData(value)]);
    return Object.fromEntries(entries) as T;
  }

  /** Long values are cut off with an ellipsis, which would leave the start of a long secret. */
  private maskShortened(text: string, mark: string): string {
    const pieces = text.split(mark);
    for (const secret of this.secrets) {
      const start = secret.slice(0, 6);
      for (const [index, piece] of pieces.slice(0, -1).entries()) {
        const from = piece.lastIndexOf(start);
        if (from >= 0 && secret.startsWith(piece.slice(from)))
          pieces[index] = piece.slice(0, from) + masked;
      }
    }
    return pieces.join(mark);
  }
}

import { nameKey } from '../base/names.js';
import { invisible } from '../base/text.js';

/** A word, a quoted value, or a bare number or `${…}`, which can stand as either. */
export interface Token {
  type: 'word' | 'quoted' | 'bare';
  /** A value as typed, without its quotes and escapes. */
  text: string;
  /** What a phrase's word is compared with. */
  key: string;
  offset: number;
  length: number;
}

const quotes = String.raw`"(?:[^"\\]|\\[^])*"|“(?:[^”\\]|\\[^])*”|„[^“”]*[“”]|[“”„][^"“”]*["“”]|"[^"”]*”|«[^»]*»|»[^«]*«|「[^」]*」`;
const singleQuotes = String.raw`['‘‚](?:[^\\]|\\[^])*?['’‘](?![\p{L}\p{N}])`;
const expression = String.raw`\$\{[^{}]*\}`;
const number = String.raw`[-+]?\d+(?:[.,]\d+)*(?![\w%]|[-/:.]\w)`;
// Chinese and Japanese put no space between a word and a number.
const word = String.raw`(?:[^\s"“”„«»「,:()\u3040-\u9fff]|[\u3040-\u9fff](?!\d))+[\u3040-\u9fff]?|\S`;
const pattern = new RegExp(
  `(${quotes}|${singleQuotes})|(${expression}|${number})|(?![\\u200b-\\u200f\\u2060])(?:${word})`,
  'gu',
);

export function tokenize(text: string, start = 0): Token[] {
  const tokens: Token[] = [];
  pattern.lastIndex = 0;
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    const [written, quoted] = match;
    const [offset, length] = [start + match.index, written.length];
    if (quoted) tokens.push({ type: 'quoted', text: unescape(quoted), key: '', offset, length });
    else if (match[2]) tokens.push({ type: 'bare', text: written, key: written, offset, length });
    else {
      const cleaned = written.replace(invisible, '');
      const type = /^\d+$/.test(cleaned) ? 'bare' : 'word';
      tokens.push({ type, text: cleaned, key: nameKey(cleaned), offset, length });
    }
  }
  return tokens;
}

function unescape(quoted: string): string {
  const inner = quoted.slice(1, -1);
  if (!inner.includes('\\')) return inner;
  return inner.replace(quoted.startsWith("'") ? /\\(['"\\])/g : /\\(["\\])/g, '$1');
}

/** A full stop or a colon at the end of a step is not part of it. */
export function withoutFinalStop(tokens: Token[]): Token[] {
  const last = tokens.at(-1);
  if (last?.type !== 'word' || !/[.:。]$/.test(last.key)) return tokens;
  const text = last.text.replace(/[.:。]+$/, '');
  return text
    ? [...tokens.slice(0, -1), { ...last, text, key: nameKey(text) }]
    : tokens.slice(0, -1);
}

export function keyOf(token: Token): string {
  return token.type === 'quoted' ? `"${nameKey(token.text)}"` : token.key;
}

/** `text` as a quoted value that reads back as exactly `text`. */
export function quote(text: string): string {
  return `"${text.replace(/["\\]/g, '\\$&').replaceAll('${', () => '${$}{')}"`;
}

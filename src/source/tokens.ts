// This file splits a step's text into words and values.
import { nameKey } from '../base/names.js';
import { invisible } from '../base/text.js';

/** A token is a word, a quoted value, or a bare number or `${…}`. A bare token can serve as a word or as a value. */
export interface Token {
  type: 'word' | 'quoted' | 'bare';
  /** The text is as typed, but a quoted value loses its quotes and escapes. */
  text: string;
  /** The words of a phrase are compared with this key. */
  key: string;
  offset: number;
  length: number;
}

const doubleQuoted = [
  String.raw`"(?:[^"\\]|\\[^])*"`, // Straight quotes allow escapes.
  String.raw`“(?:[^”\\]|\\[^])*”`, // Curly quotes allow them too.
  '„[^“”]*[“”]', // German quotes open low.
  '[“”„][^"“”]*["“”]', // Autocorrection mixes quotes up.
  '"[^"”]*”', // Only the closing quote is curly.
  '«[^»]*»',
  '»[^«]*«',
  '「[^」]*」',
].join('|');
/** An apostrophe has a letter or a digit after it, and does not close the value. */
const singleQuoted = String.raw`['‘‚](?:[^\\]|\\[^])*?['’‘](?![\p{L}\p{N}])`;
const expression = String.raw`\$\{[^{}]*\}`;
/** The digits at the start of `3rd`, `50%`, a date or a time are not a number. */
const number = String.raw`[-+]?\d+(?:[.,]\d+)*(?![\w%]|[-/:.]\w)`;
const kanaAndHan = String.raw`\u3040-\u9fff`;
// Chinese and Japanese put no space between a word and a number.
const wordCharacter = String.raw`[^\s"“”„«»「,:()${kanaAndHan}]|[${kanaAndHan}](?!\d)`;
const wordOrSign = String.raw`(?:${wordCharacter})+[${kanaAndHan}]?|\S`;
const notInvisible = String.raw`(?![\u200b-\u200f\u2060])`;
/** The first group is a quoted value, and the second is a bare one. */
const tokenPattern = new RegExp(
  `(${doubleQuoted}|${singleQuoted})|(${expression}|${number})|${notInvisible}(?:${wordOrSign})`,
  'gu',
);

export function tokenize(text: string, start = 0): Token[] {
  const tokens: Token[] = [];
  tokenPattern.lastIndex = 0;
  for (let match = tokenPattern.exec(text); match; match = tokenPattern.exec(text))
    tokens.push(tokenOf(match, start + match.index));
  return tokens;
}

function tokenOf([written, quoted, bare]: RegExpExecArray, offset: number): Token {
  const { length } = written;
  if (quoted) return { type: 'quoted', text: unescape(quoted), key: '', offset, length };
  if (bare) return { type: 'bare', text: written, key: written, offset, length };
  const text = written.replace(invisible, '');
  const type = /^\d+$/.test(text) ? 'bare' : 'word';
  return { type, text, key: nameKey(text), offset, length };
}

const escapesInSingleQuotes = /\\(['"\\])/g;
const escapesInOtherQuotes = /\\(["\\])/g;

function unescape(quoted: string): string {
  const inner = quoted.slice(1, -1);
  if (!inner.includes('\\')) return inner;
  const escapes = quoted.startsWith("'") ? escapesInSingleQuotes : escapesInOtherQuotes;
  return inner.replace(escapes, '$1');
}

const finalStops = /[.:。]+$/;

/** A full stop or a colon at the end of a step is not part of it. */
export function withoutFinalStop(tokens: Token[]): Token[] {
  const last = tokens.at(-1);
  if (last?.type !== 'word' || !/[.:。]$/.test(last.key)) return tokens;
  const before = tokens.slice(0, -1);
  const text = last.text.replace(finalStops, '');
  return text ? [...before, { ...last, text, key: nameKey(text) }] : before;
}

export function keyOf(token: Token): string {
  return token.type === 'quoted' ? `"${nameKey(token.text)}"` : token.key;
}

/** The result is a quoted value that reads back as exactly `text`. */
export function quote(text: string): string {
  const escaped = text.replace(/["\\]/g, '\\$&');
  return `"${escapeExpressions(escaped)}"`;
}

/** `${$}` stands for a dollar sign, so nothing in the result is read as an expression. */
export function escapeExpressions(text: string): string {
  return text.replaceAll('${', () => '${$}{');
}

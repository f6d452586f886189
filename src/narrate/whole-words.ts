import { escapeRegExp } from '../shared/regexp.js';

const letterOrDigit = String.raw`[\p{L}\p{N}]`;

/** The pattern finds any of the texts, longest first, where no letter or digit touches it. */
export function wholeWords(texts: string[]): RegExp {
  const longestFirst = texts.toSorted((a, b) => b.length - a.length);
  const anyText = longestFirst.map(escapeRegExp).join('|');
  return new RegExp(`(?<!${letterOrDigit})(?:${anyText})(?!${letterOrDigit})`, 'gu');
}

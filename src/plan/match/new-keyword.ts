// This file drafts the keyword to add for a step that matches nothing.
import type { Token } from '../../source/tokens.js';

/** These characters have a meaning in a phrase, unless they are escaped. */
const phraseSyntax = /[(){}/]/g;
/** This matches a space before a comma, a colon or a closing bracket, or after an opening bracket. */
const spaceAtPunctuation = / (?=[,:]|\\\))|(?<=\\\() /g;
const plainYamlKey = /^\p{L}[^:#]*$/u;

export function phraseFor(tokens: Token[]): string {
  let values = 0;
  const words = tokens.map((token) => {
    if (token.type === 'word') return token.text.replace(phraseSyntax, '\\$&');
    return ++values === 1 ? '{value}' : `{value${values}}`;
  });
  return words.join(' ').replace(spaceAtPunctuation, '');
}

/**
 * The lines form an entry under `keywords:`. Only the author knows its steps, and `check` asks for
 * them until they are there.
 */
export function keywordLines(phrase: string, indent = '  '): string[] {
  const key = plainYamlKey.test(phrase) ? phrase : `'${phrase.replaceAll("'", "''")}'`;
  const hint = phrase.includes('{value}') ? ' A value is "${value}" there.' : '';
  return [`${indent}${key}:`, `${indent}  # Its steps go here, each after a dash.${hint}`];
}

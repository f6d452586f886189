// The keyword to add for a step that matches nothing.
import type { Token } from '../../source/tokens.js';

/** What has a meaning in a phrase, unless it is escaped. */
const phraseSyntax = /[(){}/]/g;
/** A space before a comma, a colon or a closing bracket, or after an opening bracket. */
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

/** Its entry under `keywords:`. Only its author knows its steps, and `check` asks for them until they are there. */
export function keywordLines(phrase: string, indent = '  '): string[] {
  const key = plainYamlKey.test(phrase) ? phrase : `'${phrase.replaceAll("'", "''")}'`;
  const hint = phrase.includes('{value}') ? ' A value is "${value}" there.' : '';
  return [`${indent}${key}:`, `${indent}  # Its steps go here, each after a dash.${hint}`];
}

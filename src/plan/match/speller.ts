// The speller corrects typos in a step's words, and adds quotes that were left out.
import { nameKey, slipsBetween } from '../../base/names.js';
import type { Keyword } from '../../catalog/catalog.js';
import type { Piece } from '../../catalog/phrase.js';
import { quote, type Token } from '../../source/tokens.js';

const maxCorrections = 64;

/** These prefixes change a word's meaning, so a correction of two typos must not add, drop or replace one. */
const turningStart = /^(?:un|dis|de|in|non|re)/;

export function spellToken(token: Token): string {
  return token.type === 'quoted' ? quote(token.text).replaceAll('${$}{', () => '${') : token.text;
}

export function spellStep(tokens: Token[]): string {
  return tokens.reduce((text, token, index) => {
    const isJoined =
      index === 0 ||
      (token.type === 'word' && /^[,:)]$/.test(token.text)) ||
      tokens[index - 1]?.key === '(';
    return text + (isJoined ? '' : ' ') + spellToken(token);
  }, '');
}

export class Speller {
  private readonly words: Set<string>;
  private readonly variants: Piece[][];

  constructor(keywords: Keyword[], grammarWords: string[]) {
    this.variants = keywords.flatMap(({ phrases }) => phrases.flatMap(({ variants }) => variants));
    const choices = keywords.flatMap(({ definition }) =>
      Object.values(definition.choices ?? {}).flat(),
    );
    const own = this.variants.flat().filter((piece) => typeof piece === 'string');
    this.words = new Set([
      ...own,
      ...grammarWords,
      ...choices.flatMap((choice) => nameKey(choice).split(' ')),
    ]);
  }

  /** Each correction replaces words that no phrase has with known words that they may be typos of. */
  corrections(tokens: Token[]): string[] {
    let readings: Token[][] = [[]];
    for (const token of tokens) {
      const options = [token, ...this.meantBy(token).map((text) => ({ ...token, text }))];
      readings = readings
        .flatMap((reading) => options.map((option) => [...reading, option]))
        .slice(0, maxCorrections);
    }
    return readings.slice(1).map(spellStep);
  }

  /** Each result puts quotes around the words that stand where some phrase has a value. */
  withQuotes(tokens: Token[]): string[] {
    return this.variants.flatMap((pieces) => {
      const quoted = quoteValues(pieces, tokens);
      return quoted ? spellStep(quoted) : [];
    });
  }

  private meantBy({ type, key }: Token): string[] {
    if (type !== 'word' || key.length < 3 || this.words.has(key)) return [];
    const allowed = key.length >= 9 ? 2 : 1;
    const isSlip = (word: string): boolean =>
      Math.abs(word.length - key.length) <= allowed &&
      slipsBetween(key, word) <= allowed &&
      (slipsBetween(key, word) === 1 ||
        turningStart.exec(key)?.[0] === turningStart.exec(word)?.[0]);
    return [...this.words].filter(isSlip);
  }
}

/**
 * An unquoted name or value starts with a capital or caseless letter, a digit or a slash. Other
 * words suggest a step with another meaning.
 */
const startsLikeValue = /^[\p{Lu}\p{Lo}\d/]/u;

function quoteValues([piece, ...rest]: Piece[], tokens: Token[]): Token[] | undefined {
  const [first] = tokens;
  if (piece === undefined || !first) return piece === undefined && !first ? [] : undefined;
  if (typeof piece === 'string' || first.type !== 'word') {
    const fits = typeof piece === 'string' ? first.key === piece : true;
    const tail = fits ? quoteValues(rest, tokens.slice(1)) : undefined;
    return tail && [first, ...tail];
  }
  if (piece.type === 'step' || !startsLikeValue.test(first.text) || first.text === 'I')
    return undefined;
  for (let length = 1; length <= Math.min(tokens.length, 4); length++) {
    const words = tokens.slice(0, length);
    if (
      words.some(({ type, key }) => type === 'quoted' || ['not', 'within', 'should'].includes(key))
    )
      break;
    const tail = quoteValues(rest, tokens.slice(length));
    if (tail)
      return [{ ...first, type: 'quoted', text: words.map(({ text }) => text).join(' ') }, ...tail];
  }
  return undefined;
}

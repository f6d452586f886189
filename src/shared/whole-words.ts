// This file says where words start and end.
import { comparable } from './plain-text.js';
import { escapeRegExp } from './regexp.js';

const letterOrDigit = String.raw`[\p{L}\p{N}]`;

/** The pattern finds any of the texts, longest first, where no letter or digit touches it. */
export function wholeWords(texts: string[]): RegExp {
  const longestFirst = texts.toSorted((a, b) => b.length - a.length);
  const anyText = longestFirst.map(escapeRegExp).join('|');
  return new RegExp(`(?<!${letterOrDigit})(?:${anyText})(?!${letterOrDigit})`, 'gu');
}

/** Chinese, Japanese and Thai put no spaces between words, so any piece of them may be one. */
export const wordCharacter = String.raw`(?:(?![\p{scx=Han}\p{scx=Hira}\p{scx=Kana}\p{sc=Thai}])[\p{L}\p{M}\p{N}])`;

/** A capital after a small letter starts a word of its own, as where a badge follows a label with no space. */
export function runsOn(left: string, right: string): boolean {
  const seam = [...left]
    .slice(-1)
    .concat([...right].slice(0, 1))
    .join('');
  return new RegExp(`^${wordCharacter}{2}$`, 'u').test(seam) && !/\p{Ll}\p{Lu}/u.test(seam);
}

/** A sign between two letters or figures joins them into one name or number: mary.ann@x.org, A-17, 1,500. */
const joinedPair = new RegExp(`^(?:${wordCharacter}[-._@+]${wordCharacter}|\\d,\\d)$`, 'u');

function areJoined(left: string, right: string): boolean {
  const seams = [left.slice(-2) + right.slice(0, 1), left.slice(-1) + right.slice(0, 2)];
  return seams.some((seam) => joinedPair.test(seam));
}

/** The words stand in one of the texts, and not only inside a longer word or number. */
export function hasWholeWords(spellings: readonly string[], words: string): boolean {
  const wanted = comparable(words);
  const isBorder = (left: string, right: string): boolean =>
    !runsOn(left.slice(-2), right.slice(0, 2)) && !areJoined(left, right);
  return spellings.map(comparable).some((text) => {
    const places = [...text.matchAll(new RegExp(`(?=${escapeRegExp(wanted)})`, 'g'))];
    return places.some(
      ({ index }) =>
        isBorder(text.slice(0, index), wanted) &&
        isBorder(wanted, text.slice(index + wanted.length)),
    );
  });
}

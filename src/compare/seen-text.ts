// This file decides whether a text is seen within a longer one.
import { comparable } from '../shared/plain-text.js';
import { escapeRegExp } from '../shared/regexp.js';
import { numberReadings } from './numbers.js';

const figures = /\d+(?:[.,]\d+)*/g;
const maxNumberLength = 40;
/** "£15" is still what a person reads in "£15.00". */
const noCents = /^[.,]0{1,2}$/;

/** A date or a version has marks between its figures too, but is no one number. */
function splitsNumber(text: string, cut: number, side: 'start' | 'end'): boolean {
  const offset = Math.min(cut, maxNumberLength);
  const around = [...text.slice(cut - offset, cut + maxNumberLength).matchAll(figures)];
  const split = around.find(({ index, 0: run }) => index < offset && offset < index + run.length);
  if (!split) return false;
  const [before, after] = [
    split[0].slice(0, offset - split.index),
    split[0].slice(offset - split.index),
  ];
  const lacksOnlyZeros = noCents.test(after) || (/[.,]\d$/.test(before) && after === '0');
  if (side === 'end' && lacksOnlyZeros) return false;
  const isBetweenDigits = /\d$/.test(before) && /^\d/.test(after);
  return isBetweenDigits || numberReadings(split[0]).length > 0;
}

function showsIn(text: string, wanted: string): boolean {
  const [startsWithFigure, endsWithFigure] = [/^\d/.test(wanted), /\d$/.test(wanted)];
  for (let at = text.indexOf(wanted); at >= 0; at = text.indexOf(wanted, at + 1)) {
    const isCut =
      (startsWithFigure && splitsNumber(text, at, 'start')) ||
      (endsWithFigure && splitsNumber(text, at + wanted.length, 'end'));
    if (!isCut) return true;
  }
  return false;
}

/** A number is not seen inside a longer one: "1 item" is not in "11 items". */
export function isSeenIn(spellings: readonly string[], text: string): boolean {
  const wanted = comparable(text);
  return spellings.some((spelling) => showsIn(comparable(spelling), wanted));
}

/** This gives the same whole words in another letter case, if they show. */
export function inOtherCase(spellings: readonly string[], text: string): string | undefined {
  const wholeWords = String.raw`(?<![\p{L}\p{N}])${escapeRegExp(comparable(text))}(?![\p{L}\p{N}])`;
  const pattern = new RegExp(wholeWords, 'giu');
  const found = spellings.flatMap((spelling) => comparable(spelling).match(pattern) ?? []);
  return found.find((words) => words !== comparable(text) && isSeenIn(spellings, words));
}

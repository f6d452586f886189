// This file decides whether a text is seen within a longer one.
import { comparable } from '../shared/plain-text.js';
import { escapeRegExp } from '../shared/regexp.js';
import { runsOn, wordCharacter } from '../shared/whole-words.js';
import { numberReadings } from './numbers.js';

const figures = /\p{Nd}+(?:[.,]\p{Nd}+)*/gu;
const [startsWithDigit, endsWithDigit] = [/^\p{Nd}/u, /\p{Nd}$/u];
const startsWithAmount = /^\p{Sc}?\p{Nd}/u;
const minusSign = String.raw`(?<=^|[\s(:\p{Sc}])[-−]\p{Sc}?`;
const maxNumberLength = 40;
const maxWordLength = 40;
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
  const isBetweenDigits = endsWithDigit.test(before) && startsWithDigit.test(after);
  return isBetweenDigits || numberReadings(split[0]).length > 0;
}

function isInside(number: string, text: string, cut: number): boolean {
  const start = text.lastIndexOf(number, cut - 1);
  return start >= 0 && start < cut && cut < start + number.length;
}

function showsIn(text: string, wanted: string, spacedNumbers: readonly string[]): boolean {
  const splits = (cut: number, side: 'start' | 'end'): boolean =>
    splitsNumber(text, cut, side) || spacedNumbers.some((number) => isInside(number, text, cut));
  for (let at = text.indexOf(wanted); at >= 0; at = text.indexOf(wanted, at + 1)) {
    const isCut =
      (startsWithDigit.test(wanted) && splits(at, 'start')) ||
      (endsWithDigit.test(wanted) && splits(at + wanted.length, 'end'));
    if (!isCut) return true;
  }
  return false;
}

/** A number is not seen inside a longer one: "1 item" is not in "11 items". A space parts two numbers, except in `spacedNumbers`. */
export function isSeenIn(
  spellings: readonly string[],
  text: string,
  spacedNumbers: readonly string[] = [],
): boolean {
  const wanted = comparable(text);
  return spellings.some((spelling) => showsIn(comparable(spelling), wanted, spacedNumbers));
}

/** This gives an amount with its minus sign, if it shows only so. There is none in "A-5", "3-5" or a stepper's "-5+". */
export function onlyAsNegative(spellings: readonly string[], text: string): string | undefined {
  const wanted = comparable(text);
  if (!startsWithAmount.test(wanted)) return undefined;
  const negative = new RegExp(`${minusSign}${escapeRegExp(wanted)}(?! ?\\+)`, 'gu');
  const shown = spellings.map(comparable);
  const withoutNegatives = shown.map((spelling) => spelling.replace(negative, ' '));
  if (isSeenIn(withoutNegatives, text)) return undefined;
  return shown.flatMap((spelling) => spelling.match(negative) ?? [])[0];
}

/** This gives the longer word or number around the text, if it shows nowhere but inside one. */
export function onlyInsideWord(spellings: readonly string[], text: string): string | undefined {
  const wanted = comparable(text);
  const reach = `${wordCharacter}{0,${maxWordLength}}`;
  const around = new RegExp(`(${reach})${escapeRegExp(wanted)}(${reach})`, 'gu');
  const found = spellings.flatMap((spelling) => [...comparable(spelling).matchAll(around)]);
  const isInside = ([, before = '', after = '']: string[]): boolean =>
    runsOn(before, wanted) || runsOn(wanted, after);
  return found.every(isInside) ? found[0]?.[0] : undefined;
}

/** This gives the same whole words in another letter case, if they show. */
export function inOtherCase(spellings: readonly string[], text: string): string | undefined {
  const wholeWords = String.raw`(?<![\p{L}\p{N}])${escapeRegExp(comparable(text))}(?![\p{L}\p{N}])`;
  const pattern = new RegExp(wholeWords, 'giu');
  const found = spellings.flatMap((spelling) => comparable(spelling).match(pattern) ?? []);
  return found.find((words) => words !== comparable(text) && isSeenIn(spellings, words));
}

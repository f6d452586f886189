import { numberIn } from './number-in.js';

const month = '(?:jan|feb|m[aä]r|apr|ma[yi]|jun|jul|aug|sep|o[ck]t|nov|de[cz])\\p{L}*';
const localDate = new RegExp(
  `^(?:\\d{1,2}([./-])\\d{1,2}\\1\\d{2,4}|${month}\\.? \\d|\\d{1,2}\\.? ${month})|\\d ?[ap]m$|\\bago$`,
  'iu',
);

/** How each text compares with the next: as numbers where all are. Nothing where that order could be the wrong one. */
export function gapsBetween(texts: string[], language: string): number[] | undefined {
  const numbers = texts.map((text) => numberIn(text, language));
  const units = new Set(texts.map((text) => text.replace(/[^\p{L}\p{Sc}%]|s$/gu, '')));
  const isNumeric = units.size === 1 && !numbers.includes(undefined);
  const hasMixedUnits =
    units.size > 1 && texts.every((text) => /^\P{L}*\d ?\p{L}*\P{L}*$/u.test(text));
  if (hasMixedUnits || (!isNumeric && texts.every((text) => localDate.test(text))))
    return undefined;
  return texts
    .slice(1)
    .map((next, index) =>
      isNumeric
        ? numbers[index]! - numbers[index + 1]!
        : texts[index]!.localeCompare(next, undefined, { numeric: true }),
    );
}

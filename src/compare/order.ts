// This file decides whether the cells of a column are in order.
import { quoted } from '../base/text.js';
import { compareNumbers, numberReadings, numbersIn, type Decimal } from './numbers.js';

const month = '(?:jan|feb|m[aä]r|apr|ma[yi]|jun|jul|aug|sep|o[ck]t|nov|de[cz])\\p{L}*';
const localDate = new RegExp(
  `^(?:\\d{1,2}([./-])\\d{1,2}\\1\\d{2,4}|${month}\\.? \\d|\\d{1,2}\\.? ${month})|\\d ?[ap]m$|\\bago$`,
  'iu',
);
const blank = /^(?:[-–—−]*|n\/a|null|none)$/i;
const amountWithUnit = /^\P{L}*\d ?\p{L}*\P{L}*$/u;

export type Order = 'ascending' | 'descending';

/** The unit is the text's letters, currency signs and percent signs, without a plural's "s". */
function unitIn(text: string): string {
  return text.replace(/[^\p{L}\p{Sc}%]|s$/gu, '');
}

/** "4:53 PM" is written as "16:53", so that it sorts after "11:02 AM". */
function inTwentyFourHours(text: string): string {
  const time = /\b(\d\d?)((?::\d\d){1,2}) ?([ap])\.?m\b\.?/i;
  return text.replace(time, (_, hour: string, rest: string, half: string) => {
    const hours = (Number(hour) % 12) + (half.toLowerCase() === 'p' ? 12 : 0);
    return String(hours).padStart(2, '0') + rest;
  });
}

/** Cells are compared as numbers if all are numbers. Cells with no value may stand together at either end. */
export function isInOrder(
  cells: string[],
  order: Order,
  language: string,
): boolean | { unknown: string } {
  const isAmount = (text: string): boolean => /\d/.test(text) && !/\p{L}/u.test(text);
  const areAmounts =
    cells.some(isAmount) && cells.every((text) => isAmount(text) || !/\d/.test(text));
  // Among amounts, "Free" or "On request" has no place of its own.
  const hasValue = (text: string): boolean =>
    areAmounts && cells.filter(isAmount).length > 1 ? isAmount(text) : !blank.test(text);
  const texts = cells.filter(hasValue).map(inTwentyFourHours);
  if (texts.length < 2)
    return { unknown: 'There are fewer than two rows with a value, so they have no order.' };

  const comparers = comparersFor(texts, language);
  if (!comparers)
    return {
      unknown: `The order of dates, mixed units or numbers that can be read in two ways, such as ${quoted(texts[0] ?? '')}, cannot be told. Use "should have these rows".`,
    };
  const direction = order === 'ascending' ? 1 : -1;
  const isSorted = comparers.some((compare) =>
    texts.slice(1).every((_, index) => direction * compare(index, index + 1) <= 0),
  );

  const hasGapInside = cells.findLastIndex(hasValue) - cells.findIndex(hasValue) + 1 > texts.length;
  if (isSorted && hasGapInside)
    return { unknown: 'The values are in order, but cells with none stand between them.' };
  return isSorted;
}

type Comparer = (one: number, other: number) => number;

/** Each comparer takes the indexes of two texts. The result is undefined where the texts' order is in doubt. */
function comparersFor(texts: string[], language: string): Comparer[] | undefined {
  const units = new Set(texts.map(unitIn));
  if (units.size > 1 && texts.every((text) => amountWithUnit.test(text))) return undefined;

  if (units.size === 1 && texts.every((text) => numberReadings(text).length > 0)) {
    const numbers = numbersIn(texts, language).filter((number) => number !== undefined);
    if (numbers.length < texts.length) return undefined;
    return [(one, other) => compareNumbers(numbers[one] as Decimal, numbers[other] as Decimal)];
  }
  if (texts.every((text) => localDate.test(text))) return undefined;

  // An app may sort by the rules of the page's language, or by the English ones.
  return [language, 'en'].map((alphabet) => {
    const { compare } = new Intl.Collator(alphabet, { numeric: true });
    return (one, other) => compare(texts[one] ?? '', texts[other] ?? '');
  });
}

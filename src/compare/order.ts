// This file decides whether the cells of a column are in order.
import { translate } from '../base/reasons.js';
import { quoted } from '../base/text.js';
import { momentIn, usualFirstPart, type FirstPart, type Moment } from './moments.js';
import { compareNumbers, numberReadings, numbersIn, type Decimal } from './numbers.js';

const month = '(?:jan|feb|m[aä]r|apr|ma[yi]|jun|jul|aug|sep|o[ck]t|nov|de[cz])\\p{L}*';
const localDate = new RegExp(
  `^(?:\\d{1,2}([./-])\\d{1,2}\\1\\d{2,4}|${month}\\.? \\d|\\d{1,2}\\.? ${month})|\\d ?[ap]m$|\\bago$`,
  'iu',
);
const isoDate = /^\d{4}\D\d\d?\D\d/;
const day = 24 * 3_600_000;
const halfYear = 183 * day;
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
  const values = cells.filter(hasValue);
  if (values.length < 2)
    return {
      unknown: translate`There are fewer than two rows with a value, so they have no order.`,
    };

  const direction = order === 'ascending' ? 1 : -1;
  const isSortedBy = (compare: Comparer): boolean =>
    values.slice(1).every((_, index) => direction * compare(index, index + 1) <= 0);
  const moments = values.flatMap((text) => momentIn(text, language) ?? []);
  const localDates = values.filter((text) => !isoDate.test(text) && momentIn(text, language));
  const isSorted =
    moments.length === values.length
      ? areMomentsSorted(moments, language, isSortedBy)
      : comparersFor(values.map(inTwentyFourHours), language)?.some(isSortedBy);
  // Dates among other words, such as "Yesterday", are in no alphabetical order.
  const areMixed = moments.length < values.length && localDates.length * 2 >= values.length;
  if (isSorted === undefined || areMixed)
    return {
      unknown: translate`The order of mixed units, or of dates or numbers that can be read in two ways, such as ${quoted(values[0] ?? '')}, cannot be told. Use "should have these rows".`,
    };

  const hasGapInside =
    cells.findLastIndex(hasValue) - cells.findIndex(hasValue) + 1 > values.length;
  if (isSorted && hasGapInside)
    return { unknown: translate`The values are in order, but cells with none stand between them.` };
  return isSorted;
}

type Comparer = (one: number, other: number) => number;

/** The result is undefined where it depends on a year, a zone or an order of day and month that is not known. */
function areMomentsSorted(
  moments: Moment[],
  language: string,
  isSortedBy: (compare: Comparer) => boolean,
): boolean | undefined {
  const withYear = moments.filter(({ hasYear }) => hasYear).length;
  if (withYear > 0 && withYear < moments.length) return undefined;
  const hasOneZone = new Set(moments.map(({ zone }) => zone)).size === 1;

  const verdicts = new Map<FirstPart | undefined, boolean>();
  for (const first of ['day', 'month'] as const) {
    const times = moments.map(({ days, seconds }) => (days[first] ?? NaN) + seconds * 1000);
    if (times.some(Number.isNaN)) continue;
    const compare: Comparer = (one, other) => (times[one] ?? 0) - (times[other] ?? 0);
    const gaps = times.slice(1).map((_, index) => Math.abs(compare(index, index + 1)));
    const mayPassNewYear = withYear === 0 && gaps.some((gap) => gap > halfYear);
    const dependsOnZone = !hasOneZone && gaps.some((gap) => gap < day);
    if (mayPassNewYear || dependsOnZone) return undefined;
    verdicts.set(first, isSortedBy(compare));
  }
  const [verdict, other] = new Set(verdicts.values());
  return other === undefined ? verdict : verdicts.get(usualFirstPart(language));
}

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

// This file reads dates as pages write them, with or without a time, so that they can be put in order.
import { dateWordsOf } from '../shared/date-words.js';

/** In a date of figures alone, such as 03/04/2025, this part comes first. */
export type FirstPart = 'day' | 'month';

interface Time {
  /** The seconds count from midnight, less any offset from UTC. */
  seconds: number;
  /** A zone that is given by letters has no known offset. */
  zone: string;
}

export interface Moment extends Time {
  /** A date has two readings where its day and month could change places. Each is a time in milliseconds. */
  days: Partial<Record<FirstPart, number>>;
  hasYear: boolean;
}

const clockTime =
  /(?<![\d:])(\d\d?)(?::(\d\d)(?::(\d\d(?:\.\d+)?))?(?: ?([ap])\.? ?m\b\.?)?| ?([ap])\.? ?m\b\.?)/i;
const zoneAfterTime = /^ ?(?:(?:UTC|GMT|Z)?([-+−])(\d\d?)(?::?(\d\d))?|Z|([A-Z]{2,5}))$/;
/** Django writes these two times as words. */
const timesInWords = { noon: '12:00', midnight: '0:00' };
/** These words join the parts of a date, as in "1 de mayo de 2025" and "May 1 at 9:30". */
const fillers = new Set('at on of um uhr à de a las às alle ore om kl t'.split(' '));
const ordinalEnding = /(?<=\d)(?:st|nd|rd|th|er)\b/gi;
/** A year of two digits below this one is in the present century. */
const centuryPivot = 70;
const leapYear = 2000;

function splitOffTime(text: string): { date: string; time: Time | undefined } {
  const spelt = text.replace(/\b(?:noon|midnight)$/, (word) => timesInWords[word as 'noon']);
  const match = clockTime.exec(spelt);
  if (!match) return { date: spelt, time: undefined };
  const [written, hour, minutes = '0', seconds = '0', halfAfterMinutes, halfAfterHour] = match;
  const half = (halfAfterMinutes ?? halfAfterHour)?.toLowerCase();
  const hours = half ? (Number(hour) % 12) + (half === 'p' ? 12 : 0) : Number(hour);

  const [before, after] = [spelt.slice(0, match.index), spelt.slice(match.index + written.length)];
  const zone = zoneAfterTime.exec(after);
  const [, sign, zoneHours = '0', zoneMinutes = '0', letters = ''] = zone ?? [];
  const offset = (sign === '+' ? 1 : -1) * (Number(zoneHours) * 60 + Number(zoneMinutes));
  return {
    date: zone ? before : `${before} ${after}`,
    time: {
      seconds: (hours * 60 + Number(minutes) - offset) * 60 + Number(seconds),
      zone: letters,
    },
  };
}

function dayAt(year: string | undefined, month: number, day: number): number | undefined {
  const century = Number(year) < centuryPivot ? 2000 : 1900;
  const fullYear = year === undefined ? leapYear : Number(year) + (year.length === 2 ? century : 0);
  const date = new Date(Date.UTC(fullYear, month - 1, day));
  const isReal = date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
  return isReal && [2, 4].includes(year?.length ?? 4) ? date.getTime() : undefined;
}

function eitherWay(day: number | undefined): Moment['days'] {
  return { day, month: day };
}

function daysInFigures(date: string, figures: string[], hasTime: boolean): Moment['days'] {
  const [first = '', second = '', third = ''] = figures;
  if (figures.length !== 3) return {};
  if (first.length === 4) return eitherWay(dayAt(first, Number(second), Number(third)));
  const dayFirst = dayAt(third, Number(second), Number(first));
  if (!/\d\. ?\d/.test(date))
    return { day: dayFirst, month: dayAt(third, Number(first), Number(second)) };
  // Points stand only in dates that start with the day, and in versions such as 1.2.10.
  const mayBeVersion = !hasTime && third.length === 2 && (first + second).length < 4;
  return mayBeVersion ? {} : eitherWay(dayFirst);
}

function daysWithMonthName(month: number, figures: string[]): Moment['days'] {
  if (figures.length === 0 || figures.length > 2) return {};
  const year = figures.find(({ length }) => length === 4) ?? figures[1];
  const [day = '1'] =
    year === undefined ? figures : figures.toSpliced(figures.lastIndexOf(year), 1);
  return eitherWay(dayAt(year, month, Number(day)));
}

/** The result is undefined unless the whole text is a date. */
export function momentIn(text: string, language: string): Moment | undefined {
  const { months, weekdays } = dateWordsOf(language);
  const { date, time } = splitOffTime(text.trim());
  const plain = date
    .replace(ordinalEnding, '')
    .replace(/[年月日년월일]/g, ' ')
    .toLowerCase();
  const figures = plain.match(/\d+/g) ?? [];
  const words = plain.match(/\p{L}+/gu) ?? [];
  // A weekday comes first, and Spanish has "mar" for Tuesday and for March.
  const monthName = words.findLast((word) => months.has(word));
  const isPartOfDate = (word: string): boolean =>
    word === monthName || weekdays.has(word) || fillers.has(word);
  if (!words.every(isPartOfDate)) return undefined;

  const month = months.get(monthName ?? '');
  const days = month
    ? daysWithMonthName(month, figures)
    : daysInFigures(plain, figures, time !== undefined);
  if ((days.day ?? days.month) === undefined) return undefined;
  const hasYear = figures.length > 1 || figures[0]?.length === 4;
  return { days, hasYear, ...(time ?? { seconds: 0, zone: '' }) };
}

/** Plain English does not say, and nor does American English, which a browser reports where a page has no language. */
export function usualFirstPart(language: string): FirstPart | undefined {
  if (['en', 'en-US'].includes(language)) return undefined;
  const parts = new Intl.DateTimeFormat(language).formatToParts();
  const first = parts.find(({ type }) => type === 'day' || type === 'month');
  return first?.type === 'day' ? 'day' : 'month';
}

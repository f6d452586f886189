import { lazy } from '../../base/library.js';
import { messageOf, ProblemError } from '../../base/problem.js';
import type { Range } from '../../base/range.js';
import type { Part } from '../plan.js';

const adding = lazy<typeof import('date-fns/add')>('date-fns/add');
const formatting = lazy<typeof import('date-fns/format')>('date-fns/format');

const zones = lazy<typeof import('@date-fns/tz')>('@date-fns/tz');

type DatePart = Extract<Part, { type: 'date' }>;

const namedDays = new Map([
  ['today', 0],
  ['now', 0],
  ['tomorrow', 1],
  ['yesterday', -1],
]);
const distance = /^(?:in (\d{1,6}) (\w+?)s?|(\d{1,6}) (\w+?)s? ago)$/;
const units = /^(?:second|minute|hour|day|week|month|year)$/;

function offsetOf(when: string): Record<string, number> | undefined {
  if (namedDays.has(when)) return { days: namedDays.get(when)! };
  const [, ahead, unitAhead, back, unit = unitAhead ?? ''] = distance.exec(when) ?? [];
  return units.test(unit) ? { [`${unit}s`]: ahead ? Number(ahead) : -Number(back) } : undefined;
}

function unquote(text: string): string {
  return text.trim().replace(/^(['"])(.*)\1$/, '$2');
}

/** The groups are what stands in the first and in the last pair of single quotes. */
const quotedAtBothEnds = /^'([^']*)'.*'([^']*)'$/;
const onlyUsualTokens = /^[yMLdoEHhmsSaxXz\P{L}]*$/u;

/** Single quotes may stand round a format, as in `'d 'of' MMMM'`, or round words at its ends, as in `'Day'd'End'`. */
function formatIn(written: string): string {
  const [, first = '', last = ''] = quotedAtBothEnds.exec(written.trim()) ?? [];
  return onlyUsualTokens.test(first + last) ? unquote(written) : written.trim();
}

/** `args` is the text in the brackets of an expression such as `${date(in 3 days, dd.MM.yyyy)}`. */
export function parseDate(args: string, at: Range): DatePart {
  const [when = '', ...rest] = args.split(',');
  const part: DatePart = {
    type: 'date',
    when: unquote(when).toLowerCase(),
    format: formatIn(rest.join(',')) || 'yyyy-MM-dd',
  };
  if (!offsetOf(part.when)) {
    throw new ProblemError(
      'invalid-argument',
      at,
      `"${part.when}" is not a date. Write today, tomorrow, yesterday, "in 3 days" or "2 weeks ago".`,
    );
  }
  if (/[YD]/.test(part.format.replace(/'[^']*'/g, ''))) {
    throw new ProblemError(
      'invalid-argument',
      at,
      `In a date's format, years and days are small letters. Write ${part.format.replace(/[YD]/g, (letter) => letter.toLowerCase())}.`,
    );
  }
  try {
    formatDate(part, new Date(0));
  } catch (error) {
    throw new ProblemError(
      'invalid-argument',
      at,
      `"${part.format}" is not a date format: ${messageOf(error)}. An example: dd.MM.yyyy HH:mm.`,
    );
  }
  return part;
}

/** The date is in this process's time zone, unless another is given. */
export function formatDate({ when, format }: DatePart, now: Date, timeZone?: string): string {
  const local = timeZone === undefined ? now : new (zones().TZDate)(now, timeZone);
  return formatting().format(adding().add(local, offsetOf(when) ?? {}), format);
}

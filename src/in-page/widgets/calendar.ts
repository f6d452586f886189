// This file reads the calendar that a date field opens. A calendar is known by its days, which count up from 1.
import { dateWordsOf } from '../../shared/date-words.js';
import type { CalendarFacts } from '../../shared/facts.js';
import type { CalendarPart } from '../../shared/protocol.js';
import { areOnOneLine, boxOf, gapBetween } from '../dom/boxes.js';
import { hasClass } from '../dom/classes.js';
import { matchesCss } from '../dom/properties.js';
import { hasRole, isField } from '../dom/roles.js';
import {
  ancestry,
  contains,
  descendants,
  isTag,
  only,
  selfAndAncestorsWithin,
} from '../dom/tree.js';
import { depths, wordings } from '../guesses.js';
import { namesOf } from '../naming/names.js';
import { languageOf, piecesOf, type Piece } from '../text/pieces.js';
import { joined } from '../text/spellings.js';
import { floats } from '../visibility/layers.js';
import { isPainted } from '../visibility/visibility.js';
import { ignoresPointer } from './pointer.js';
import { isPressable } from './pressables.js';

interface Title {
  year: number;
  month: number;
  /** The month and the year stand in these. */
  monthHolder: Element;
  yearHolder: Element;
}

interface Calendar extends Title {
  /** This holds the title, the buttons that turn it, and the days. */
  box: Element;
  days: Element[];
}

type Words = Piece & { holder: Element };

const shortestMonth = 28;

function wordsIn(element: Element): Words[] {
  return piecesOf(element).filter(
    (piece): piece is Words => piece.holder !== undefined && piece.shown.trim() !== '',
  );
}

/** A week's number may stand between two days. */
function runsOfDays(root: Element): Element[][] {
  const numbers = wordsIn(root).filter(
    ({ shown, source }) => source === 'text' && /^\d\d?$/.test(shown.trim()),
  );
  const runs: Element[][] = [];
  for (const [start, first] of numbers.entries()) {
    if (Number(first.shown) !== 1) continue;
    const days = [first.holder];
    const isSameSort = ({ holder }: Words): boolean =>
      holder.localName === first.holder.localName && !hasClass(holder, 'weekNumber');
    let skipped = 0;
    for (const number of numbers.slice(start + 1)) {
      const follows = Number(number.shown) === days.length + 1 && isSameSort(number);
      if (follows) days.push(number.holder);
      skipped = follows ? 0 : skipped + 1;
      if (skipped > 1) break;
    }
    const isRepeat = runs.at(-1)?.at(-1) === days.at(-1);
    if (isRepeat) runs.pop();
    if (days.length >= shortestMonth) runs.push(days);
  }
  return runs;
}

/** Of the words above the days, the last month and year are their title. Before those may stand the date that is chosen. */
function titleAmong(words: Words[], language: string): Title | undefined {
  const { months } = dateWordsOf(language);
  const monthIn = ({ shown }: Words): number | undefined => {
    const inFigures =
      /(\d\d?) ?[月월]/.exec(shown)?.[1] ?? /^\s*(\d\d?)[./-]\d{4}\s*$/.exec(shown)?.[1];
    const names = shown.toLowerCase().match(/\p{L}+/gu) ?? [];
    return inFigures ? Number(inFigures) : names.map((name) => months.get(name)).find(Boolean);
  };
  const yearIn = ({ shown }: Words): string | undefined => /(?<!\d)\d{4}(?!\d)/.exec(shown)?.[0];
  const withYear = words.findLast(yearIn);
  // The line of weekdays comes after the title, and Spanish has "mar" in it.
  const isOnYearsLine = ({ holder }: Words): boolean =>
    withYear !== undefined && areOnOneLine(boxOf(holder), boxOf(withYear.holder));
  const withMonth = words.filter(isOnYearsLine).findLast(monthIn) ?? words.findLast(monthIn);
  if (!withYear || !withMonth) return undefined;
  return {
    year: Number(yearIn(withYear)),
    month: monthIn(withMonth) ?? 0,
    monthHolder: withMonth.holder,
    yearHolder: withYear.holder,
  };
}

function calendarAround(days: Element[], field: Element): Calendar | undefined {
  const [first, last] = [days[0], days.at(-1)];
  if (!first || !last) return undefined;
  const boxes = ancestry(first).filter((each) => contains(each, last) && !contains(each, field));
  const grid = boxOf(boxes[0] ?? first);
  // A calendar of two months may have both titles before both grids.
  const isAbove = ({ holder }: Words): boolean =>
    boxOf(holder).bottom <= boxOf(first).top &&
    boxOf(holder).left < grid.right &&
    boxOf(holder).right > grid.left;
  for (const holder of boxes) {
    const title = titleAmong(wordsIn(holder).filter(isAbove), languageOf(field));
    if (title) return { ...title, days, box: boxes.findLast(floats) ?? boxes.at(-1) ?? holder };
  }
  return undefined;
}

/** A calendar that floats is the field's. One in the page's flow must stand in a box near to the field. */
function calendarOf(field: Element): Calendar | undefined {
  const calendars = runsOfDays(field.ownerDocument.body).flatMap(
    (days) => calendarAround(days, field) ?? [],
  );
  const around = selfAndAncestorsWithin(field, depths.calendar).at(-1) ?? field;
  const own = calendars.filter(({ box }) => floats(box) || contains(around, box));
  const gapTo = ({ box }: Calendar): number => gapBetween(boxOf(box), boxOf(field));
  return own.toSorted((one, other) => gapTo(one) - gapTo(other))[0];
}

function hintsOn(element: Element): string {
  const parts = [element, ...descendants(element, () => true)];
  return [...namesOf(element), ...parts.map((each) => each.getAttribute('class') ?? '')].join(' ');
}

function isSwitchedOff(element: Element, box: Element): boolean {
  const line = ancestry(element).filter((each) => contains(box, each) && each !== box);
  const isMarked = (each: Element): boolean =>
    matchesCss(each, ':disabled, [aria-disabled=true]') || hasClass(each, 'disabledDay');
  return line.some(isMarked) || ignoresPointer(element);
}

/** An arrow says where it leads by its name, its class or its sign. Of two on one side, the outer one turns the year. */
function arrowsOf(
  { box, days, monthHolder }: Calendar,
  direction: 'earlier' | 'later',
): Partial<Record<'month' | 'year', Element>> {
  const top = boxOf(days[0] ?? box).top;
  const isArrow = (each: Element): boolean =>
    (isPressable(each) || hasClass(each, 'calendarArrow')) &&
    isPainted(each) &&
    !contains(each, monthHolder) &&
    boxOf(each).bottom <= top;
  const candidates = descendants(box, isArrow, { outermost: true });
  const pattern = direction === 'earlier' ? wordings.earlier : wordings.later;
  const arrows = candidates.filter((each) => pattern.test(hintsOn(each)));
  const [month] = arrows.filter((each) => !wordings.byYear.test(hintsOn(each)));
  const year = arrows.find((each) => wordings.byYear.test(hintsOn(each)));
  return { month, year };
}

/** A title may be a select or a number field, which goes to any year at once. */
function yearFieldOf({ yearHolder }: Calendar): Element | undefined {
  return ancestry(yearHolder).find(
    (each) => isTag(each, 'select') || matchesCss(each, 'input:not([readonly])'),
  );
}

/** An icon beside the field may be what opens its calendar. */
function iconBeside(field: Element): Element | undefined {
  const holdsOnlyField = (each: Element): boolean =>
    descendants(each, (inner) => isField(inner) && isPainted(inner)).length <= 1;
  const wrapper = selfAndAncestorsWithin(field, depths.calendar).findLast(holdsOnlyField) ?? field;
  const isIcon = (each: Element): boolean =>
    isPressable(each) && isPainted(each) && wordings.calendarIcon.test(hintsOn(each));
  return only(descendants(wrapper, isIcon, { outermost: true }));
}

function confirmButtonIn({ box }: Calendar): Element | undefined {
  const confirms = (each: Element): boolean =>
    hasRole(each, 'button') &&
    isPainted(each) &&
    wordings.confirmation.test(joined(piecesOf(each)));
  return only(descendants(box, confirms));
}

/** `part` is a part's name, or the number of a day. */
export function calendarPartOf(field: Element, part: CalendarPart): Element | undefined {
  if (part === 'icon') return iconBeside(field);
  const calendar = calendarOf(field);
  if (!calendar) return undefined;
  if (typeof part === 'number') return calendar.days[part - 1];
  if (part === 'yearField') return yearFieldOf(calendar);
  if (part === 'confirmButton') return confirmButtonIn(calendar);
  const [direction, unit] = part.split(' ') as ['earlier' | 'later', 'month' | 'year'];
  const arrow = arrowsOf(calendar, direction)[unit];
  return arrow && !isSwitchedOff(arrow, calendar.box) ? arrow : undefined;
}

export function calendarFactsOf(field: Element): CalendarFacts | null {
  const calendar = calendarOf(field);
  if (!calendar) return null;
  const { year, month, days, box } = calendar;
  const yearField = yearFieldOf(calendar);
  const offered =
    yearField && isTag(yearField, 'select')
      ? [...yearField.options].map(({ label }) => label)
      : undefined;
  return {
    year,
    month,
    disabledDays: days.flatMap((day, index) => (isSwitchedOff(day, box) ? index + 1 : [])),
    offeredYears: offered,
  };
}

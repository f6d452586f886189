// Some date and time fields are groups of segments, each of which takes its own digits.
import type { SegmentPart } from '../../shared/facts.js';
import { cleaned, type Spellings } from '../../shared/plain-text.js';
import { perReading } from '../dom/memo.js';
import { matchesCss } from '../dom/properties.js';
import { givenRoleOf } from '../dom/roles.js';
import { ancestorsWithin, ancestry, contains, descendants, isTag } from '../dom/tree.js';
import { depths, selectors } from '../guesses.js';
import { piecesOf } from '../text/pieces.js';
import { sourceTextOf } from '../text/source-text.js';
import { joined, wordPieces } from '../text/spellings.js';

const isSegment = (element: Element): boolean =>
  givenRoleOf(element) === 'spinbutton' && !isTag(element, 'input');

export const segmentsOf = perReading((group: Element): Element[] => {
  const segments = givenRoleOf(group) === 'group' ? descendants(group, isSegment) : [];
  return segments.length > 1 ? segments : [];
});

export function isSegmented(element: Element): boolean {
  return segmentsOf(element).length > 0;
}

export function groupOfSegment(element: Element): Element | undefined {
  return isSegment(element)
    ? ancestorsWithin(element, depths.dateSegment).find(isSegmented)
    : undefined;
}

/** A segment is known by its range, since its label is in the page's language. */
export function partOf(segment: Element): SegmentPart {
  const [least, most] = ['aria-valuemin', 'aria-valuemax'].map((name) =>
    Number(segment.getAttribute(name)),
  );
  if (most === undefined || most > 999) return 'year';
  if (least === 1 && most >= 28 && most <= 31) return 'day';
  const isHour = matchesCss(segment, selectors.hourSegment);
  return least === 1 && most === 12 && !isHour ? 'month' : 'other';
}

/** The value is spelt as it shows, and a whole date also as 2025-03-01. */
export function segmentedValueOf(group: Element): Spellings {
  const segments = segmentsOf(group);
  const isFilled = (segment: Element): boolean => /\d/.test(sourceTextOf(segment));
  const [first] = segments;
  if (!first || !segments.some(isFilled)) return [''];

  const holder =
    ancestry(first).find((each) => segments.every((segment) => contains(each, segment))) ?? group;
  const shown =
    holder === group ? joined(wordPieces(piecesOf(group))) : cleaned(sourceTextOf(holder));
  const figures = (['year', 'month', 'day'] as const).map((part) =>
    segments.find((segment) => partOf(segment) === part)?.getAttribute('aria-valuenow'),
  );
  const isDate = segments.length === 3 && figures.every(Boolean);
  return isDate ? [shown, figures.map((figure) => figure?.padStart(2, '0')).join('-')] : [shown];
}

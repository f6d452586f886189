// This file finds the rows of a list or table, in the order in which they are shown.
import { areOnOneLine, boxOf } from '../dom/boxes.js';
import { perReading } from '../dom/memo.js';
import { matchesCss } from '../dom/properties.js';
import { givenRoleOf } from '../dom/roles.js';
import {
  childrenOf,
  closest,
  descendants,
  outermost,
  parentOf,
  selfAndDescendants,
  styleOf,
} from '../dom/tree.js';
import { wordings } from '../guesses.js';
import { piecesOf } from '../text/pieces.js';
import { joined, wordPieces } from '../text/spellings.js';
import { isPainted, isVisible } from '../visibility/visibility.js';
import { dataRowsAmong, hasContent } from './non-data-rows.js';
import { isSkeleton } from './skeletons.js';
import {
  allRowsOf,
  columnsOf,
  isFooterRow,
  isHeaderRow,
  isTableRow,
  joinParts,
  type Row,
} from './table.js';

/** A row set is one reading of a list or table. */
export interface RowSet {
  container: Element;
  isTable: boolean;
  rows: Row[];
  /** These are among the rows, and may hold no data. */
  unsure?: Row[];
  /** Grey bars stand where further rows will be. */
  hasSkeleton?: boolean;
}

const isListItem = (element: Element): boolean =>
  element.localName === 'li' || givenRoleOf(element) === 'listitem';

function defaultRowsOf(container: Element, isTable: boolean): Element[] {
  if (isTable) return allRowsOf(container);
  return descendants(container, (each) => isListItem(each) || isTableRow(each), {
    outermost: true,
  });
}

/** `given` are the matches of the page file's `row:`, if it has one. */
export function readRowSet(
  container: Element,
  isTable: boolean,
  given: Element[] | undefined,
): RowSet {
  const elements = given ? outermost(given) : defaultRowsOf(container, isTable);
  const isInBody = (element: Element): boolean =>
    !isTableRow(element) || !(isHeaderRow(element) || isFooterRow(element));
  const shown = joinParts(elements.filter((element) => isInBody(element) && isVisible(element)));
  const loaded = shown.filter((row) => !isSkeleton(row));
  const { rows, unsure } = dataRowsAmong(
    loaded,
    isTable ? columnsOf(container).length : 0,
    given !== undefined,
  );
  const hasSkeleton = loaded.length < shown.length;
  return {
    container,
    isTable,
    unsure,
    hasSkeleton,
    rows: inShownOrder(rows, ({ parts }) => parts[0]),
  };
}

/** In the normal flow, and in newspaper columns, the order of the markup is the order of reading. */
const isMovedByStyle = perReading((element: Element): boolean => {
  const { position, top, transform, translate, order, gridRowStart, float } = styleOf(element);
  const isOffset = position === 'absolute' || (position === 'relative' && parseFloat(top) !== 0);
  return (
    isOffset ||
    transform !== 'none' ||
    translate !== 'none' ||
    order !== '0' ||
    gridRowStart !== 'auto' ||
    float === 'right'
  );
});

const reversesChildren = perReading((parent: Element): boolean =>
  styleOf(parent).flexFlow.includes('reverse'),
);

function isOutOfFlow(element: Element): boolean {
  const parent = parentOf(element);
  // A virtual list may position a wrapper around each row.
  const isOnlyChild = !element.previousElementSibling && !element.nextElementSibling;
  const hasOwnWrapper = parent !== undefined && isOnlyChild && isMovedByStyle(parent);
  return (
    isMovedByStyle(element) || hasOwnWrapper || (parent !== undefined && reversesChildren(parent))
  );
}

/** A row with `display: contents` has no box but those of its cells. */
export function boxOfRow(element: Element): DOMRect {
  const firstCell =
    styleOf(element).display === 'contents' ? childrenOf(element).find(isPainted) : undefined;
  return boxOf(firstCell ?? element);
}

export function inShownOrder<Item>(items: Item[], elementOf: (item: Item) => Element): Item[] {
  const elements = items.map(elementOf);
  const [first] = elements;
  if (!first || !elements.some(isOutOfFlow)) return items;
  const rightward = styleOf(first).direction === 'rtl' ? -1 : 1;
  return items.toSorted((one, other) => {
    const [a, b] = [boxOfRow(elementOf(one)), boxOfRow(elementOf(other))];
    return areOnOneLine(a, b) ? rightward * (a.left - b.left) : a.top - b.top;
  });
}

/** Rows that are sliding to new places have no order yet. */
export function areMoving({ container, rows }: RowSet): boolean {
  const running = container
    .getAnimations({ subtree: true })
    .filter(({ playState }) => playState === 'running');
  const effects = running.map(({ effect }) => effect as KeyframeEffect);
  const slides = effects.filter(
    (effect) =>
      effect.getComputedTiming().endTime !== Infinity &&
      effect
        .getKeyframes()
        .some((frame) => 'transform' in frame || 'top' in frame || 'translate' in frame),
  );
  return slides.some(({ target }) => rows.some(({ parts }) => parts[0] === target));
}

export function isLoading({ container }: RowSet): boolean {
  return (
    closest(container, '[aria-busy=true]') !== undefined ||
    container.querySelector(':scope > [aria-busy=true]') !== null
  );
}

/** A list may have no rows that we know, and yet show something that could be rows. */
export function showsOtherRows({ container }: RowSet, hasRowLocator: boolean): boolean {
  const text = joined(wordPieces(piecesOf(container)));
  if (text === '' || wordings.emptyNotice.test(text)) return false;
  const isStructure = (each: Element): boolean =>
    matchesCss(each, 'ul, ol, table, [role=list], [role$=table], [role$=grid]');
  if (!hasRowLocator && selfAndDescendants(container, isStructure).length === 0) return true;
  if (hasRowLocator) return false;
  // A list's items need not be `li`s.
  const items = matchesCss(container, 'ul, ol, [role=list]') ? childrenOf(container) : [];
  return (
    items.filter((item) => !isListItem(item) && isVisible(item) && hasContent(item)).length > 1
  );
}

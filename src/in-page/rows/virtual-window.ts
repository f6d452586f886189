// A virtual list draws only a window on its rows, and leaves blank room for the others.
import type { ScrollWindow } from '../../shared/facts.js';
import { boxOf } from '../dom/boxes.js';
import { perReading } from '../dom/memo.js';
import { matchesCss } from '../dom/properties.js';
import {
  ancestry,
  childrenOf,
  parentOf,
  selfAndAncestorsWithin,
  selfAndDescendants,
  styleOf,
} from '../dom/tree.js';
import { depths, ratios } from '../guesses.js';
import { isPainted } from '../visibility/visibility.js';
import { hasContent } from './non-data-rows.js';
import { boxOfRow } from './rows.js';

/** No list needs more frames than this to draw itself. */
const maxFramesCounted = 60;

let frames = { count: 0 };

/** A busy machine draws few frames in a given time, so frames tell better whether a list has had its chance. */
export function countFramesAfresh(): void {
  const own = (frames = { count: 0 });
  const count = (): void => {
    if (own === frames && ++own.count < maxFramesCounted) requestAnimationFrame(count);
  };
  requestAnimationFrame(count);
}

export function scrolls(element: Element): boolean {
  return (
    element.scrollHeight > element.clientHeight + 1 &&
    !['visible', 'clip'].includes(styleOf(element).overflowY)
  );
}

export function scrollerOf(row: Element): Element {
  const page = row.ownerDocument.scrollingElement ?? row.ownerDocument.documentElement;
  const around = ancestry(row).slice(1);
  return around.find((each) => each !== page && each.localName !== 'body' && scrolls(each)) ?? page;
}

function viewTopOf(scroller: Element): number {
  return scroller === scroller.ownerDocument.scrollingElement
    ? 0
    : boxOf(scroller).top + scroller.clientTop;
}

export function spanInScroller(element: Element, scroller: Element): [start: number, end: number] {
  const { top, height } = boxOfRow(element);
  const start = top - viewTopOf(scroller) + scroller.scrollTop;
  return [start, start + height];
}

/** The element's own `style` gives it a height or a padding of several screens. */
function isSetTall(element: Element): boolean {
  const sizes =
    element
      .getAttribute('style')
      ?.match(/(?<=(?:(?<!max-|min-)height|padding|flex-basis)[^;]*[: ])[\d.]+(?=px)/g) ?? [];
  return sizes.some(
    (size) => Number(size) > 2 * Math.min(innerHeight, scrollerOf(element).clientHeight),
  );
}

const isSpacer = (element: Element): boolean => isSetTall(element) && !hasContent(element);

/** Each row of a long table asks this of the same boxes. */
const makesRoom = perReading(
  (box: Element): boolean => isSetTall(box) || childrenOf(box).some(isSpacer),
);

/** A script makes room for undrawn rows by setting a size on a box around the drawn ones, or on a blank one beside that. */
export function hasSetHeight(holder: Element): boolean {
  return selfAndAncestorsWithin(holder, depths.virtualSpacer).some(makesRoom);
}

/** The container has made room for many rows, and drawn none. */
export function hasBlankRoom(container: Element): boolean {
  const parent = parentOf(container);
  const near = [
    ...selfAndDescendants(container, isPainted),
    ...(parent && scrolls(parent) ? childrenOf(parent) : []),
  ];
  return near.some((each) => isSpacer(each) && scrolls(scrollerOf(each)));
}

/** A list that draws all of its rows has no window. */
export function windowOn(rows: Element[]): ScrollWindow | undefined {
  const [first] = rows;
  if (!first) return undefined;
  const scroller = scrollerOf(first);
  const spans = rows.map((row) => spanInScroller(row, scroller));
  const drawnHeight = spans.reduce((sum, [start, end]) => sum + end - start, 0);
  const extent = roomFor(rows, scroller);
  const room = extent[1] - extent[0];
  const lowest = spans.reduce((most, [, end]) => Math.max(most, end), -Infinity);
  const highest = spans.reduce((least, [start]) => Math.min(least, start), Infinity);
  const { scrollTop, clientHeight } = scroller;
  // A list that is merely taller than its rows has blank room in view. A virtual one never has.
  const rowHeight = drawnHeight / rows.length;
  const minRoom = rowHeight * ratios.minUndrawnRow;
  const hasRoomBelow =
    extent[1] - lowest > minRoom && lowest >= scrollTop + clientHeight - rowHeight;
  const hasRoomAbove = highest - extent[0] > minRoom && highest <= scrollTop + rowHeight;
  // One that is behind with its drawing has, and is known by the size that its script has set.
  const isBehind = (): boolean =>
    room - (lowest - highest) > clientHeight && hasSetHeight(parentOf(first) ?? first);
  if (room <= clientHeight || !(hasRoomBelow || hasRoomAbove || isBehind())) return undefined;
  return viewOf(scroller, extent);
}

export function viewOf(
  { scrollTop, scrollHeight, clientHeight }: Element,
  extent: ScrollWindow['extent'],
): ScrollWindow {
  const bottom = scrollTop + clientHeight;
  const isAtBottom = bottom >= scrollHeight - 1;
  return {
    scrollTop,
    scrollHeight,
    isAtBottom,
    framesDrawn: frames.count,
    extent,
    view: [Math.max(scrollTop, extent[0]), bottom],
  };
}

/** The room is the drawn rows with the blank space around them. It ends at other content, or at the scroller's ends. */
function roomFor(rows: Element[], scroller: Element): [start: number, end: number] {
  const holders = new Set(rows.flatMap(ancestry));
  const [first = scroller] = rows;
  const [rowStart] = spanInScroller(first, scroller);
  let extent = spanInScroller(first, scroller);
  for (const holder of ancestry(first).slice(1)) {
    if (matchesCss(holder, 'body, html')) break;
    extent =
      holder === scroller
        ? [0, scroller.scrollHeight]
        : union(extent, spanInScroller(holder, scroller));
    const others = childrenOf(holder).filter(
      (child) => !holders.has(child) && isPainted(child) && hasContent(child),
    );
    for (const other of others) {
      const [start, end] = spanInScroller(other, scroller);
      // A header that sticks to the top still has its room at the start.
      if (styleOf(other).position === 'sticky' && start <= scroller.scrollTop + 1)
        extent[0] += end - start;
      else if (end <= rowStart + 1) extent[0] = Math.max(extent[0], end);
      else if (start > rowStart) extent[1] = Math.min(extent[1], start);
    }
    // A list may let itself be scrolled past its end, which is where the height that its script has set ends.
    const endsWithRows = isSetTall(holder) && boxOf(holder).height > scroller.clientHeight;
    if (holder === scroller || others.length > 0 || endsWithRows) break;
  }
  return extent;
}

function union(a: [number, number], b: [number, number]): [number, number] {
  return [Math.min(a[0], b[0]), Math.max(a[1], b[1])];
}

/**
 * A position distinguishes a row from all others, wherever the list is scrolled to.
 * A table that draws only some rows should number them: https://w3c.github.io/aria/#aria-rowindex
 */
export function positionOf(row: Element, scroller: Element): number {
  const index = row.getAttribute('aria-rowindex') ?? row.getAttribute('aria-posinset');
  return index === null ? Math.round(spanInScroller(row, scroller)[0]) : Number(index);
}

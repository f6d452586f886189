// This file works out whether a box can be seen, or scrolled to, through the elements that clip it.
import { boxOf, type Box } from '../dom/boxes.js';
import { hasClass } from '../dom/classes.js';
import { perReading } from '../dom/memo.js';
import { matchesCss } from '../dom/properties.js';
import { ancestry, childrenOf, closest, parentOf, styleOf } from '../dom/tree.js';
import { pixels } from '../guesses.js';

/** An opening is what one element lets through along one axis. */
interface Opening {
  start: number;
  end: number;
  /** The content can be scrolled this far. */
  slack: number;
}

interface Clip {
  x?: Opening;
  y?: Opening;
  outer?: Clip;
}

/**
 * No ancestor's overflow or opacity affects an element in the top layer.
 * https://drafts.csswg.org/css-position-4/#top-styling
 */
export function isInTopLayer(element: Element): boolean {
  return (
    (element.localName === 'dialog' || element.hasAttribute('popover')) &&
    matchesCss(element, ':modal, :popover-open')
  );
}

/**
 * These properties make an element the containing block even of fixed descendants.
 * https://drafts.csswg.org/css-transforms-1/#transform-rendering, https://github.com/w3c/fxtf-drafts/issues/11
 */
function holdsFixed(element: Element): boolean {
  const { transform, translate, scale, filter, perspective, contain } = styleOf(element);
  const isTransformed = [transform, translate, scale, filter, perspective].some(
    (value) => value !== 'none',
  );
  return isTransformed || /paint|layout|strict|content/.test(contain);
}

function holdsAbsolute(element: Element): boolean {
  return styleOf(element).position !== 'static' || holdsFixed(element);
}

function isPage(element: Element): boolean {
  const { body, documentElement } = element.ownerDocument;
  return element === body || element === documentElement;
}

function viewportOf({ defaultView }: Document): Required<Omit<Clip, 'outer'>> {
  return {
    x: { start: 0, end: defaultView?.innerWidth ?? 0, slack: 0 },
    y: { start: 0, end: defaultView?.innerHeight ?? 0, slack: 0 },
  };
}

/** A page can be scrolled to all but what lies before its start, or beside it where that is forbidden. */
const clipOfPage = perReading((document: Document): Clip => {
  const { documentElement: root } = document;
  const body = document.body ?? root;
  const top = Math.min(boxOf(root).top, boxOf(body).top - body.scrollTop, 0);
  const left = Math.min(boxOf(root).left, boxOf(body).left - body.scrollLeft, 0);
  const y = { start: top, end: Infinity, slack: 0 };
  // A dialog locks both axes for a while, which hides nothing.
  const forbidsSideways = [root, body]
    .map(styleOf)
    .some(({ overflowX, overflowY }) => isCut(overflowX) && !isCut(overflowY));
  if (forbidsSideways) return { x: viewportOf(document).x, y };
  const start =
    styleOf(body).direction === 'rtl' ? left - (root.scrollWidth - root.clientWidth) : left;
  return { x: { start, end: Infinity, slack: 0 }, y };
});

function isCut(overflow: string): boolean {
  return overflow === 'hidden' || overflow === 'clip';
}

/** A script may scroll hidden overflow, as grids and styled scroll bars do. */
function isScrolledByScript(element: Element): boolean {
  if (closest(element, '[role=grid], [role=treegrid], [role=listbox]')) return true;
  const around = [element, ...childrenOf(element), ...childrenOf(parentOf(element) ?? element)];
  return around.some(
    (each) => hasClass(each, 'scrollBar') || each.getAttribute('role') === 'scrollbar',
  );
}

/** An element's content is clipped by the element itself, and by all that clips its box. */
const clipInside = perReading((element: Element): Clip | undefined => {
  if (isPage(element)) return clipOfPage(element.ownerDocument);
  const outer = clipAround(element);
  const { overflowX, overflowY } = styleOf(element);
  if (overflowX === 'visible' && overflowY === 'visible') return outer;
  if (['inline', 'contents'].includes(styleOf(element).display)) return outer;
  const { left, right, top, bottom } = boxOf(element);
  const opening = (
    rule: string,
    start: number,
    end: number,
    hidden: number,
  ): Opening | undefined => {
    if (rule === 'visible') return undefined;
    const canScroll = hidden > 0 && (!isCut(rule) || isScrolledByScript(element));
    return { start, end, slack: canScroll ? hidden : 0 };
  };
  return {
    x: opening(overflowX, left, right, element.scrollWidth - element.clientWidth),
    y: opening(overflowY, top, bottom, element.scrollHeight - element.clientHeight),
    outer,
  };
});

/**
 * A positioned element escapes the clips of ancestors that do not position it.
 * https://drafts.csswg.org/css-position-3/#def-cb
 */
function clipAround(element: Element): Clip | undefined {
  const parent = parentOf(element);
  if (!parent || isPage(element)) return undefined;
  const { position } = styleOf(element);
  if (position !== 'fixed' && position !== 'absolute') return clipInside(parent);
  const ancestors = isInTopLayer(element) ? [] : ancestry(parent);
  const holder = ancestors.find(position === 'fixed' ? holdsFixed : holdsAbsolute);
  if (holder) return clipInside(holder);
  return position === 'fixed'
    ? viewportOf(element.ownerDocument)
    : clipOfPage(element.ownerDocument);
}

type Span = [start: number, end: number];

/** This gives the part of a span that shows. Content that can be scrolled to shows wherever the opening does. */
function through(
  [start, end]: Span,
  opening: Opening | undefined,
  mayScroll: boolean,
): Span | undefined {
  if (!opening) return [start, end];
  if (opening.end - opening.start <= pixels.slit) return undefined;
  const slack = mayScroll ? opening.slack : 0;
  const shown: Span = [Math.max(start, opening.start - slack), Math.min(end, opening.end + slack)];
  const wasCut = shown[0] > start || shown[1] < end;
  if (wasCut && shown[1] - shown[0] <= pixels.slit) return undefined;
  return slack > 0 ? [opening.start, opening.end] : shown;
}

function passes(box: Box, innermostClip: Clip | undefined, mayScroll: boolean): boolean {
  let x: Span | undefined = [box.left, box.right];
  let y: Span | undefined = [box.top, box.bottom];
  for (let clip = innermostClip; clip && x && y; clip = clip.outer) {
    x = through(x, clip.x, mayScroll);
    y = through(y, clip.y, mayScroll);
  }
  return x !== undefined && y !== undefined;
}

/** `box` is the element's own. */
export function isUnclipped(element: Element, box: Box): boolean {
  return passes(box, clipAround(element), true);
}

/** `box` is that of a text directly inside the element. */
export function isUnclippedInside(element: Element, box: Box): boolean {
  return passes(box, clipInside(element), true);
}

/** Some of it is on the screen now, without any scrolling. */
export function isInViewport(element: Element, box: Box = boxOf(element)): boolean {
  const { ownerDocument } = element;
  if (!passes(box, { ...viewportOf(ownerDocument), outer: clipAround(element) }, false))
    return false;
  const frame = ownerDocument.defaultView?.frameElement;
  if (!frame) return true;
  const { left, top } = boxOf(frame);
  const inParent = {
    left: box.left + left,
    right: box.right + left,
    top: box.top + top,
    bottom: box.bottom + top,
  };
  return isInViewport(frame, inParent);
}

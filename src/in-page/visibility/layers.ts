// This file says what lies over what: pop-ups, dialogs that have no role, and the backdrop of a modal.
import { areaOf, boxOf, overlapOf, type Box } from '../dom/boxes.js';
import { hasClass } from '../dom/classes.js';
import { perReading } from '../dom/memo.js';
import { matchesCss } from '../dom/properties.js';
import { ancestry, childrenOf, closest, contains, styleOf } from '../dom/tree.js';
import { pixels, ratios } from '../guesses.js';
import { piecesOf } from '../text/pieces.js';
import { joined, showsWords } from '../text/spellings.js';
import { backgroundAlphaOf, hasShadow, isFramed } from './looks.js';
import { isPainted } from './visibility.js';

export function isPositioned(element: Element): boolean {
  return ['absolute', 'fixed'].includes(styleOf(element).position);
}

export function floats(element: Element): boolean {
  return isPositioned(element) && isPainted(element);
}

function windowOf({ ownerDocument: { documentElement: root, defaultView } }: Element): Box {
  // The root of a page with no doctype is as tall as its content.
  const bottom = Math.min(root.clientHeight, defaultView?.innerHeight ?? 0);
  return { left: 0, top: 0, right: root.clientWidth, bottom };
}

function fillsWindow(element: Element): boolean {
  const view = windowOf(element);
  return areaOf(overlapOf(boxOf(element), view)) >= ratios.maxPopUpHeight * areaOf(view);
}

/** A veil lets the page show through it. */
function isVeil(element: Element): boolean {
  const { opacity, backdropFilter } = styleOf(element);
  const alpha = backgroundAlphaOf(element) * Number(opacity);
  return (alpha > 0 && alpha < 1) || backdropFilter !== 'none';
}

/** These cover the window, and take the clicks that are meant for the page under them. */
const backdropsIn = perReading((document: Document): Element[] => {
  const { right, bottom } = windowOf(document.documentElement);
  const stack = layersAt(document, right / 2, bottom / 2);
  // A layer that cannot be seen is a backdrop only under a dialog. Many a menu lays one over the page, to hear a click.
  const dialogAt = stack.findIndex((each) => matchesCss(each, '[role$=dialog]'));
  const carriesDialog = (index: number): boolean => dialogAt >= 0 && dialogAt <= index;
  return stack.filter(
    (each, index) =>
      isPositioned(each) && fillsWindow(each) && (isVeil(each) || carriesDialog(index)),
  );
});

/** The topmost comes first, and shadow roots are entered. */
function layersAt(root: Document | ShadowRoot, x: number, y: number): Element[] {
  const own = root.elementsFromPoint(x, y).filter((each) => each.getRootNode() === root);
  return own.flatMap((each) => [...(each.shadowRoot ? layersAt(each.shadowRoot, x, y) : []), each]);
}

/** The middle is that of the part which is in the window. */
function layersInMiddleOf(element: Element): Element[] {
  const part = overlapOf(boxOf(element), windowOf(element));
  const [x, y] = [(part.left + part.right) / 2, (part.top + part.bottom) / 2];
  return areaOf(part) > 0 ? layersAt(element.ownerDocument, x, y) : [];
}

function isUnder(element: Element, backdrop: Element): boolean {
  if (contains(backdrop, element) || contains(element, backdrop)) return false;
  // What is scrolled out of the window, or lets clicks through, lies where the nearest box around it does.
  for (const each of ancestry(element)) {
    const stack = layersInMiddleOf(each);
    if (stack.length === 0 && matchesCss(each, '[role$=dialog]')) return false;
    if (stack.includes(each) && stack.includes(backdrop))
      return stack.indexOf(backdrop) < stack.indexOf(each);
  }
  return false;
}

/** Of several modal dialogs, only the topmost takes a click. */
const nativeModalIn = perReading((document: Document): Element | undefined => {
  const hit = layersAt(document, 0, 0)[0];
  const topmost = hit && closest(hit, ':modal');
  return topmost ?? [...document.querySelectorAll('dialog:modal')].at(-1);
});

export function isBehindModal(element: Element): boolean {
  const { ownerDocument } = element;
  const frame = ownerDocument.defaultView?.frameElement;
  if (frame && isBehindModal(frame)) return true;
  const modal = nativeModalIn(ownerDocument);
  if (modal) return !contains(modal, element) && !contains(element, modal);
  return backdropsIn(ownerDocument).some((backdrop) => isUnder(element, backdrop));
}

/** Something that is not one of its own ancestors lies under its middle. */
export function coversContent(element: Element): boolean {
  const stack = layersInMiddleOf(element);
  const below = stack.includes(element) ? stack.slice(stack.indexOf(element) + 1) : [];
  return (
    !fillsWindow(element) && below.some((each) => !contains(each, element) && showsWords(each))
  );
}

/** A sidebar or a header that stays in place reaches an edge of the window, and a pop-up seldom does. */
export function isClearOfEdges(element: Element): boolean {
  const [box, view] = [boxOf(element), windowOf(element)];
  const margins = [box.left, box.top, view.right - box.right];
  return margins.every((margin) => Math.abs(margin) > pixels.sameEdge);
}

function isCentred(element: Element): boolean {
  const { left, right } = boxOf(element);
  return Math.abs(left - (windowOf(element).right - right)) <= pixels.maxListDistance;
}

const isOpaque = (element: Element): boolean =>
  backgroundAlphaOf(element) > ratios.maxDimmedOpacity;

/** A box may leave its background to its header, body and footer, which then follow each other with no gap. */
function isTiled(element: Element): boolean {
  const parts = childrenOf(element).filter(isPainted);
  const isJoined = (part: Element, index: number): boolean => {
    const above = parts[index - 1];
    return !above || Math.abs(boxOf(part).top - boxOf(above).bottom) <= pixels.sameEdge;
  };
  return parts.length > 1 && parts.every(isOpaque) && parts.every(isJoined);
}

function isOpaqueBox(element: Element): boolean {
  return isPainted(element) && (isOpaque(element) || isTiled(element)) && !fillsWindow(element);
}

/** A sign-in form may float like a dialog, and is then all that the page has. */
function isAllOfPage(element: Element): boolean {
  return joined(piecesOf(element.ownerDocument.body)) === joined(piecesOf(element));
}

/** The box lies over the page, and is neither its top bar, its navigation nor a message. */
export function isBoxOverPage(element: Element): boolean {
  if (!floats(element) || !isOpaqueBox(element)) return false;
  const [box, view] = [boxOf(element), windowOf(element)];
  const isTopBar =
    box.top <= pixels.sameEdge && box.width > view.right / 2 && box.height < view.bottom / 2;
  const otherThings =
    'nav, header, main, [role=alert], [role=status], [role=tooltip], [role=navigation]';
  if (isTopBar || closest(element, '[role$=dialog], dialog') || matchesCss(element, otherThings))
    return false;
  return !isAllOfPage(element);
}

/** With no role, a dialog is a box that lies on a backdrop, or floats in the middle of the window. */
export const isDrawnAsDialog = perReading((element: Element): boolean => {
  if (!isOpaqueBox(element)) return false;
  const line = ancestry(element);
  const floating = line.find(isPositioned);
  if (!floating || line.slice(1, line.indexOf(floating) + 1).some(isOpaqueBox)) return false;
  if (closest(element, '[role$=dialog], dialog, [role=menu], [role=listbox], [role=tooltip]'))
    return false;
  if (isBehindModal(element) || line.slice(1).some(isDrawnAsDialog)) return false;

  const hasBackdrop = backdropsIn(element.ownerDocument).length > 0;
  const saysSo = line.slice(0, line.indexOf(floating) + 1).some((each) => hasClass(each, 'dialog'));
  const standsOut = hasShadow(element) || isFramed(element);
  return (
    hasBackdrop ||
    saysSo ||
    (standsOut && isCentred(element) && isClearOfEdges(element) && !isAllOfPage(element))
  );
});

/** The list hangs from the trigger, or stands on it. */
export function touches(list: Element, trigger: Element): boolean {
  const [a, b] = [boxOf(list), boxOf(trigger)];
  const distance = Math.min(Math.abs(a.top - b.bottom), Math.abs(b.top - a.bottom));
  return a.left < b.right && b.left < a.right && distance <= pixels.maxListDistance;
}

/** The list lies over its trigger, and shares its top or bottom edge. */
export function startsOn(list: Element, trigger: Element): boolean {
  const [a, b] = [boxOf(list), boxOf(trigger)];
  const isAligned =
    Math.min(Math.abs(a.top - b.top), Math.abs(a.bottom - b.bottom)) <= pixels.maxListDistance;
  return isAligned && areaOf(overlapOf(a, b)) > 0 && !contains(list, trigger) && !fillsWindow(list);
}

/** The element, or something around it, has an animation that will end. */
export function isAnimated(element: Element): boolean {
  const ends = (animation: Animation): boolean =>
    animation.playState === 'running' && animation.effect?.getComputedTiming().endTime !== Infinity;
  return ancestry(element).some((each) => each.getAnimations().some(ends));
}

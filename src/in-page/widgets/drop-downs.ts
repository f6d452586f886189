// With no roles to go by, this file tells a closed drop-down, which a click opens, from a list that is open already.
// A click on an open list chooses from it, so whatever shows entries is read and never clicked to open.
import { lettersOf } from '../../shared/plain-text.js';
import { areaOf, areStacked, boxOf, overlapOf } from '../dom/boxes.js';
import { perReading } from '../dom/memo.js';
import { matchesCss } from '../dom/properties.js';
import { hasRole } from '../dom/roles.js';
import {
  childrenOf,
  contains,
  descendants,
  innermost,
  isTag,
  selfAndDescendants,
  type Test,
} from '../dom/tree.js';
import { pixels, ratios } from '../guesses.js';
import { hasContent } from '../rows/non-data-rows.js';
import { piecesOf, type Piece } from '../text/pieces.js';
import { sourceTextOf } from '../text/source-text.js';
import { joined, showsWords } from '../text/spellings.js';
import { floats, isPositioned } from '../visibility/layers.js';
import { areBuiltAlike } from '../visibility/looks.js';
import { isPainted, isRendered, isVisible } from '../visibility/visibility.js';
import { declaresPopUp, isPressable, leadsAway } from './pressables.js';

/** This gives what passes the test and is painted in the element's own box. Lists that float from it are left out. */
export function shownInPlace(element: Element, test: Test): Element[] {
  return childrenOf(element).flatMap((child) => {
    if (!isVisible(child) || isOpenList(child, element)) return [];
    return test(child) ? [child] : shownInPlace(child, test);
  });
}

export const isListLine = (element: Element): boolean =>
  hasRole(element, 'listitem') || isTag(element, 'li');
const isEntry = (element: Element): boolean => isListLine(element) || isPressable(element);

function holdsEntries(list: Element): boolean {
  const hasText = (each: Element): boolean => lettersOf(sourceTextOf(each)) !== '';
  const inside = descendants(list, hasText);
  return inside.some(isEntry) || innermost(inside).length > 1;
}

/** An open list floats clear of the element that it belongs to. */
function isOpenList(list: Element, owner: Element): boolean {
  if (!floats(list) || areaOf(boxOf(owner)) === 0) return false;
  const shareOnOwner = areaOf(overlapOf(boxOf(list), boxOf(owner))) / areaOf(boxOf(list));
  return shareOnOwner < ratios.minOverlayShare && holdsEntries(list);
}

export function openListIn(element: Element): Element | undefined {
  return descendants(element, (each) => isOpenList(each, element) && showsWords(each))[0];
}

/** These are the element's words without those of a list that it has opened. */
export function facePiecesOf(element: Element): Piece[] {
  const list = openListIn(element);
  return piecesOf(element).filter(({ holder }) => !list || !holder || !contains(list, holder));
}

/** Something that is clicked or tabbed to, and has a list in it or right after it, may be a drop-down. */
export function mayDropDown(element: Element): boolean {
  if (declaresPopUp(element)) return !matchesCss(element, '[aria-haspopup=dialog], summary');
  if (!(isPressable(element) || element.hasAttribute('tabindex')) || leadsAway(element))
    return false;
  const next = element.nextElementSibling;
  const hasListAfter =
    next !== null && (isPainted(next) ? isOpenList(next, element) : holdsEntries(next));
  return hasListAfter || (holdsOwnList(element) && entriesShownIn(element).length === 0);
}

/** A label may stand between a tick box and the list that it shows. */
export function hasHiddenListAfter(element: Element): boolean {
  const next = element.nextElementSibling;
  const list = next && isTag(next, 'label') ? next.nextElementSibling : next;
  return list !== null && !isPainted(list) && holdsEntries(list);
}

/** The list, open or closed, belongs to the whole element. A submenu belongs to one entry. */
export function holdsOwnList(element: Element): boolean {
  return childrenOf(element).some((child) => {
    if (!isPainted(child) || isOpenList(child, element)) return holdsEntries(child);
    return !isListLine(child) && holdsOwnList(child);
  });
}

/** Plain boxes are entries where several alike stand one below another. */
function plainLinesIn(element: Element): Element[] {
  const children = shownInPlace(element, showsWords);
  const [first, second] = children;
  if (!first) return [];
  if (!second) return plainLinesIn(first);
  const hasTwin = (line: Element): boolean =>
    children.some((other) => other !== line && areBuiltAlike(line, other));
  return areStacked(children.map(boxOf)) && children.some(hasTwin) ? children : [];
}

/** In `<li><a>Print</a></li>`, the link is what takes the click. */
export function pressableIn(entry: Element): Element {
  const [first] = isPressable(entry)
    ? []
    : shownInPlace(entry, (each) => isPressable(each) && hasContent(each));
  const leadsLine = first && joined(piecesOf(entry)).startsWith(joined(piecesOf(first)));
  return leadsLine && !hasRole(first, 'button') ? first : entry;
}

/** A line that is only a heading above a list of its own gives way to that list's entries. */
function entriesIn(element: Element): Element[] {
  return shownInPlace(element, isEntry).flatMap((entry) => {
    const inner = shownInPlace(entry, isListLine).length > 0 ? entriesIn(entry) : [];
    if (inner.length > 0) return inner;
    const pressables = shownInPlace(entry, (each) => isPressable(each) && showsWords(each));
    return isListLine(entry) && pressables.length > 1 ? pressables : entry;
  });
}

export function searchFieldIn(scope: Element): HTMLInputElement | undefined {
  const takesText = (each: Element): boolean =>
    isTag(each, 'input') &&
    ['text', 'search'].includes(each.type) &&
    !each.readOnly &&
    !each.disabled &&
    each.inputMode !== 'none' &&
    each.getAttribute('aria-hidden') !== 'true' &&
    isRendered(each);
  return selfAndDescendants(scope, takesText)[0] as HTMLInputElement | undefined;
}

/** This gives the entries that the element shows as a list. A closed drop-down, which shows a face or chips, gives none. */
export const entriesShownIn = perReading((element: Element): Element[] => {
  const marked = entriesIn(element).filter((each) => hasContent(each) || isPressable(each));
  const worded = marked.filter(showsWords);
  if (worded.length > 1 && areStacked(worded.map(boxOf))) return marked.map(pressableIn);

  const hasField = shownInPlace(element, (each) => searchFieldIn(each) === each).length > 0;
  const hasOpener =
    declaresPopUp(element) ||
    (marked.length <= 2 && marked.some((each) => !isListLine(each) && declaresPopUp(each)));
  const isClosed = hasOpener || holdsOwnList(element) || (hasField && !isPositioned(element));
  if (isClosed) return [];

  const lines = worded.length > 1 ? [] : plainLinesIn(element);
  if (lines.length > 0) return lines;
  const isFace = worded.length <= 1 && !isPositioned(element) && !marked.some(isListLine);
  if (isFace) return [];
  return marked.length > 0 ? marked.map(pressableIn) : [element].filter(showsWords);
});

/** A split button does its work when it is clicked. Its list is opened by the half with the arrow. */
export function arrowBeside(button: Element): Element | undefined {
  const next = button.nextElementSibling;
  if (!next || !hasRole(button, 'button', 'link') || declaresPopUp(button)) return undefined;
  const isJoined = Math.abs(boxOf(next).left - boxOf(button).right) <= pixels.sameEdge;
  const isArrow = isPressable(next) && isPainted(next) && lettersOf(joined(piecesOf(next))) === '';
  return isArrow && isJoined && mayDropDown(next) ? next : undefined;
}

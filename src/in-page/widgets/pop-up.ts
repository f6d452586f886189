// This file finds the list that a select or a menu button opens, wherever in the page it is drawn.
import { boxOf } from '../dom/boxes.js';
import { hasClass } from '../dom/classes.js';
import { matchesCss } from '../dom/properties.js';
import { hasRole } from '../dom/roles.js';
import {
  ancestry,
  childrenOf,
  contains,
  descendants,
  innermost,
  isTag,
  only,
  parentOf,
  referencedBy,
  selfAndDescendants,
  styleOf,
} from '../dom/tree.js';
import { pixels, ratios, wordings } from '../guesses.js';
import { piecesOf } from '../text/pieces.js';
import { joined, ownPiecesOf, wordPieces } from '../text/spellings.js';
import { isPainted, isRendered } from '../visibility/visibility.js';
import { isWithinTrigger, saysOpen, searchFieldIn, type SelectWidget } from './select-widget.js';

/** These floated over the page before the control was opened, and so are not its list. */
let floatedBefore = new WeakSet<Element>();

const optionRoles = ['option', 'menuitem', 'menuitemradio', 'menuitemcheckbox', 'treeitem'];

const hasWords = (element: Element): boolean => joined(wordPieces(piecesOf(element))) !== '';
const isOption = (element: Element): boolean =>
  hasRole(element, ...optionRoles) && !isTag(element, 'option');

function floats(element: Element): boolean {
  return ['absolute', 'fixed'].includes(styleOf(element).position) && isPainted(element);
}

function mayBeListed(document: Document): Element[] {
  return descendants(document.documentElement, (each) =>
    isOption(each) ? isPainted(each) : floats(each),
  );
}

export function noteBeforeOpening(widget: SelectWidget): void {
  floatedBefore = new WeakSet(saysOpen(widget) ? [] : mayBeListed(widget.trigger.ownerDocument));
}

function controlledBy({ trigger, combobox }: SelectWidget): Element[] {
  const parts = [
    combobox,
    ...selfAndDescendants(trigger, (each) => matchesCss(each, '[aria-controls], [aria-owns]')),
  ];
  const named = parts.flatMap((part) =>
    ['aria-controls', 'aria-owns'].flatMap((name) => referencedBy(part, name)),
  );
  return [...new Set(named)];
}

function touches(list: Element, trigger: Element): boolean {
  const [a, b] = [boxOf(list), boxOf(trigger)];
  const distance = Math.min(Math.abs(a.top - b.bottom), Math.abs(b.top - a.bottom));
  return a.left < b.right && b.left < a.right && distance <= pixels.maxListDistance;
}

/** With no roles, the options are the lines that repeat. */
function linesOf(list: Element): Element[] {
  const isLine = (each: Element): boolean => isTag(each, 'li') || hasRole(each, 'listitem');
  const items = innermost(
    descendants(list, (each) => isLine(each) && isPainted(each) && hasWords(each)),
  );
  if (items.length > 0) return items;
  const children = childrenOf(list).filter((child) => isPainted(child) && hasWords(child));
  const body =
    only(children) ??
    children.find(
      (child) =>
        boxOf(child).height > ratios.minListBodyShare * boxOf(list).height &&
        boxOf(child).height > pixels.minListBodyHeight,
    );
  const hasOwnWords = ownPiecesOf(list).some(({ source }) => source === 'text');
  if (hasOwnWords || children.length === 0) return [list];
  // A line's own parts stand side by side, or are no taller than a line together.
  const isOneLine =
    children.length > 1 &&
    children.every((child) => boxOf(child).top < boxOf(children[0] ?? child).bottom - 1);
  if (isOneLine) return [list];
  return body ? linesOf(body) : children;
}

function isNotice(option: Element): boolean {
  const text = joined(piecesOf(option));
  return (
    wordings.emptyNotice.test(text) ||
    wordings.searchNotice.test(text) ||
    hasClass(option, 'groupHeading')
  );
}

export function popUpOptionsOf(widget: SelectWidget): Element[] {
  const { trigger } = widget;
  const isOffered = (each: Element): boolean =>
    isOption(each) && isPainted(each) && !isWithinTrigger(each, trigger);
  const controlled = controlledBy(widget);
  const withoutNotices = (options: Element[]): Element[] =>
    options.filter((option) =>
      options.length > 1 ? !hasClass(option, 'groupHeading') : !isNotice(option),
    );

  // Options may fade in one after another.
  const isDrawn = (each: Element): boolean =>
    isOption(each) && isRendered(each) && boxOf(each).height > 1 && !isWithinTrigger(each, trigger);
  const own = controlled.flatMap((list) => descendants(list, isDrawn, { outermost: true }));
  if (own.some(isPainted)) return withoutNotices(own);

  const fresh = mayBeListed(trigger.ownerDocument).filter((each) => !floatedBefore.has(each));
  const byRole = fresh.filter((each) => isOffered(each) && ancestry(each).some(floats));
  const inFlow = fresh.filter(
    (each) => isOffered(each) && touches(parentOf(each) ?? each, trigger),
  );
  if (byRole.length > 0 || inFlow.length > 0)
    return withoutNotices(byRole.length > 0 ? byRole : inFlow);

  // The element with the role may be a stand-in for screen readers, beside the list that shows.
  const holders = controlled
    .flatMap((list) => ancestry(list).find(floats) ?? [])
    .filter((each) => !contains(each, trigger));
  const list = [...holders, ...fresh.filter((each) => touches(each, trigger))].find(hasWords);
  return list ? withoutNotices(linesOf(list)) : [];
}

/** A field in the list itself gets the focus when that opens. */
export function popUpSearchField(widget: SelectWidget): Element | undefined {
  const own = searchFieldIn(widget.trigger);
  if (own) return own;
  const lists = mayBeListed(widget.trigger.ownerDocument).filter(
    (each) => !isOption(each) && !floatedBefore.has(each) && !contains(each, widget.trigger),
  );
  return lists.map(searchFieldIn).find(Boolean);
}

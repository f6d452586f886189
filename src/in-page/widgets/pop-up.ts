// This file finds the list that a select or a menu button opens, wherever in the page it is drawn.
import { boxOf } from '../dom/boxes.js';
import { matchesCss } from '../dom/properties.js';
import { givenRoleOf, hasRole } from '../dom/roles.js';
import {
  ancestry,
  contains,
  descendants,
  isTag,
  only,
  parentOf,
  referencedBy,
  selfAndDescendants,
} from '../dom/tree.js';
import { wordings } from '../guesses.js';
import { piecesOf } from '../text/pieces.js';
import { joined, showsWords } from '../text/spellings.js';
import { floats, isAnimated, startsOn, touches } from '../visibility/layers.js';
import { isPainted, isRendered } from '../visibility/visibility.js';
import { openListIn, searchFieldIn } from './drop-downs.js';
import { linesOf } from './list-lines.js';
import { isWithinTrigger, openListOf, saysOpen, type SelectWidget } from './select-widget.js';

/** These floated over the page before the control was opened, and so are not its list. */
let floatedBefore = new WeakSet<Element>();
let openedLast: Element | undefined;

const optionRoles = ['option', 'menuitem', 'menuitemradio', 'menuitemcheckbox', 'treeitem'];

const isOption = (element: Element): boolean =>
  hasRole(element, ...optionRoles) && !isTag(element, 'option');
/** A list may be a dialog of radio buttons or check boxes. */
const isTick = (element: Element): boolean =>
  ['radio', 'checkbox'].includes(givenRoleOf(element) ?? '') && showsWords(element);

function mayBeListed(document: Document): Element[] {
  return descendants(document.documentElement, (each) =>
    isOption(each) || isTick(each) ? isPainted(each) : floats(each),
  );
}

function freshIn(document: Document): Element[] {
  return mayBeListed(document).filter((each) => !floatedBefore.has(each));
}

export function noteBeforeOpening(widget: SelectWidget): void {
  const shown = saysOpen(widget) ? [] : mayBeListed(widget.trigger.ownerDocument);
  const isSameControl = openedLast === widget.trigger;
  openedLast = widget.trigger;
  // The control's own list may still be fading after its last use.
  const isOwnAndFading = (each: Element): boolean =>
    isSameControl && !floatedBefore.has(each) && isAnimated(each);
  floatedBefore = new WeakSet(shown.filter((each) => !isOwnAndFading(each)));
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

export function popUpOptionsOf(widget: SelectWidget): Element[] {
  const { trigger } = widget;
  const isOffered = (each: Element): boolean => isPainted(each) && !isWithinTrigger(each, trigger);
  const controlled = controlledBy(widget);

  // Options may fade in one after another.
  const isDrawn = (each: Element): boolean =>
    isOption(each) && isRendered(each) && boxOf(each).height > 1 && !isWithinTrigger(each, trigger);
  const own = controlled.flatMap((list) => descendants(list, isDrawn, { outermost: true }));
  if (own.some(isPainted)) return own;

  const fresh = freshIn(trigger.ownerDocument);
  const withRole = fresh.filter((each) => isOption(each) && isOffered(each));
  const byRole = withRole.filter((each) => ancestry(each).some(floats));
  const inFlow = withRole.filter((each) => touches(parentOf(each) ?? each, trigger));
  if (byRole.length > 0 || inFlow.length > 0) return byRole.length > 0 ? byRole : inFlow;
  const ticks = fresh.filter(
    (each) => isTick(each) && isOffered(each) && ancestry(each).some(floats),
  );
  if (ticks.length > 0) return ticks;

  // The element with the role may be a stand-in for screen readers, beside the list that shows.
  const holders = controlled
    .flatMap((list) => ancestry(list).find(floats) ?? [])
    .filter((each) => !contains(each, trigger));
  const beside = fresh.filter((each) => touches(each, trigger) || startsOn(each, trigger));
  const list = [...holders, openListIn(trigger), openListOf(trigger), ...beside].find(
    (each) => each && showsWords(each),
  );
  return list ? linesOf(list) : [];
}

/** Some lists hand their choice to the app only once a button in them is clicked. */
export function confirmButtonOf(widget: SelectWidget): Element | undefined {
  const [option] = popUpOptionsOf(widget);
  const layers = option
    ? ancestry(option).filter((each) => floats(each) && !floatedBefore.has(each))
    : [];
  const list = layers.findLast((each) => !contains(each, widget.trigger));
  const confirms = (each: Element): boolean =>
    hasRole(each, 'button') &&
    isPainted(each) &&
    wordings.confirmation.test(joined(piecesOf(each)));
  return list && only(descendants(list, confirms));
}

/** A field in the list itself gets the focus when that opens. */
export function popUpSearchField(widget: SelectWidget): Element | undefined {
  const own = searchFieldIn(widget.trigger);
  if (own) return own;
  const lists = freshIn(widget.trigger.ownerDocument).filter(
    (each) => !isOption(each) && !contains(each, widget.trigger),
  );
  return lists.map(searchFieldIn).find(Boolean);
}

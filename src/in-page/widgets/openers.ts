// This file says how a closed list is opened. Nothing is clicked unless it is known to open it.
import type { Opening, Point } from '../../shared/facts.js';
import { boxOf, holdsPoint } from '../dom/boxes.js';
import { matchesCss } from '../dom/properties.js';
import { hasRole, isField, isTickBox } from '../dom/roles.js';
import { descendants, isTag, only } from '../dom/tree.js';
import { openingPlaces, pixels, ratios, selectors } from '../guesses.js';
import { showsWords } from '../text/spellings.js';
import { isFilled, isFramed } from '../visibility/looks.js';
import { isPainted } from '../visibility/visibility.js';
import { hasHiddenListAfter, holdsOwnList, shownInPlace } from './drop-downs.js';
import { declaresPopUp, isPressable, leadsAway, mayBeClickable } from './pressables.js';
import { isCombobox, type SelectWidget } from './select-widget.js';

export interface Opener {
  element: Element;
  by: Opening['by'];
  /** The position is within `element`, and is its centre when left out. */
  position?: Point;
}

/** The point is on the trigger, clear of links, of chips, and of the small buttons that remove a chip or clear the choice. */
function clearPointOn(trigger: Element, avoided: Element[]): Point | undefined {
  const { left, top, width, height } = boxOf(trigger);
  const y = Math.max(height / 2, height - pixels.lastLineOffset);
  const isClearOf = (elements: Element[], x: number): boolean =>
    !elements.some((each) =>
      holdsPoint(boxOf(each), left + x, top + y, pixels.triggerButtonClearance),
    );
  const isSmall = (each: Element): boolean =>
    !isTag(each, 'input') && boxOf(each).width <= pixels.maxTriggerButtonWidth && isPainted(each);

  const isChip = (each: Element): boolean =>
    (isFilled(each) || isFramed(each)) &&
    boxOf(each).width < width * ratios.maxChipShare &&
    showsWords(each);

  const places = openingPlaces.map((share) => share * width);
  const buttons = [...avoided, ...descendants(trigger, isSmall)];
  const chips = descendants(trigger, isChip);
  const edge = pixels.sameEdge;
  const x =
    places.find((each) => isClearOf([...buttons, ...chips], each)) ??
    (isClearOf(avoided, edge) ? edge : places.find((each) => isClearOf(buttons, each)));
  return x === undefined ? undefined : { x, y };
}

const isDangerous = (element: Element): boolean => leadsAway(element) && !declaresPopUp(element);

export function openingPoint(trigger: Element): Point | undefined {
  return clearPointOn(trigger, shownInPlace(trigger, isDangerous));
}

/** A link that leads somewhere may still drop a list under the pointer. */
function openerAt(element: Element): Opener {
  // A navigation bar gives `aria-haspopup` to links that are still links.
  const isLink =
    isTag(element, 'a') && !matchesCss(element, `[aria-expanded], ${selectors.opener}`);
  const opensInstead = declaresPopUp(element) && !isLink;
  return { element, by: leadsAway(element) && !opensInstead ? 'hover' : 'click' };
}

/** A click on it sets a value or picks a file. A style sheet may still show the list after a box that is ticked. */
function isSetByClick(element: Element): boolean {
  const field = isTag(element, 'label') ? element.control : element;
  if (!field || declaresPopUp(field) || isCombobox(field)) return false;
  const isSet =
    isTickBox(field) ||
    hasRole(field, 'slider') ||
    matchesCss(field, '[aria-pressed], input:is([type=file], [type=color])');
  return isSet && !hasHiddenListAfter(field);
}

export function openerOf({ trigger, combobox, native }: SelectWidget): Opener {
  const byKeys: Opener = { element: combobox, by: 'keys' };
  const byHover: Opener = { element: trigger, by: 'hover' };
  if (isSetByClick(combobox)) return byHover;
  if (native || isCombobox(combobox) || isField(combobox)) {
    const position = isPainted(trigger) ? openingPoint(trigger) : undefined;
    return position ? { element: trigger, by: 'click', position } : byKeys;
  }
  if (isPressable(trigger) && !mayBeClickable(trigger)) return openerAt(trigger);

  // A click on a card, a form or a dialog's backdrop could do anything.
  const isLarge = boxOf(trigger).height > pixels.maxTriggerHeight;
  if (isLarge && !declaresPopUp(trigger) && !holdsOwnList(trigger)) return byHover;

  const pressables = shownInPlace(trigger, isPressable);
  const worded = pressables.filter(showsWords);
  const face =
    only(pressables.filter(declaresPopUp)) ?? (declaresPopUp(trigger) ? undefined : only(worded));
  if (face) return openerAt(face);
  const position = clearPointOn(trigger, [...pressables, ...shownInPlace(trigger, isSetByClick)]);
  if (position) return { element: trigger, by: 'click', position };
  const icon = only(pressables);
  return icon ? openerAt(icon) : byHover;
}

/** The markup gives a reason to think that a click opens a list. The step may have another: it names the button. */
export function isKnownToOpen(control: Element): boolean {
  const declares = declaresPopUp(control) || shownInPlace(control, declaresPopUp).length > 0;
  return declares || holdsOwnList(control) || hasRole(control, 'button', 'link');
}

// A select that a library has built is a box that a person sees, and the parts that make it work.
import { areStacked, boxOf } from '../dom/boxes.js';
import { hasClass } from '../dom/classes.js';
import { perReading } from '../dom/memo.js';
import { matchesCss } from '../dom/properties.js';
import { givenRoleOf, isEditingHost } from '../dom/roles.js';
import {
  ancestorsWithin,
  ancestry,
  childrenOf,
  closest,
  contains,
  descendants,
  isTag,
  only,
  parentOf,
  selfAndDescendants,
  styleOf,
} from '../dom/tree.js';
import { depths, pixels } from '../guesses.js';
import { labelsOf } from '../naming/labels.js';
import { floats, touches } from '../visibility/layers.js';
import { isPainted, standInFor } from '../visibility/visibility.js';
import { openListIn, searchFieldIn } from './drop-downs.js';
import { linesOf } from './list-lines.js';

export interface SelectWidget {
  /** The trigger is the box that shows the choice, and that a person clicks. */
  trigger: Element;
  /** This element has the role and the ARIA states. */
  combobox: Element;
  /** The library may keep a hidden native select in step. */
  native?: HTMLSelectElement;
}

/** A style sheet may open a menu when a check box is ticked. That is the menu's button, and no select. */
const inputsWithoutText =
  'input:is([type=checkbox], [type=radio], [type=submit]):not([role=combobox])';

export function isCombobox(element: Element): boolean {
  if (matchesCss(element, `select, textarea, ${inputsWithoutText}`) || isEditingHost(element))
    return false;
  const popUp = element.getAttribute('aria-haspopup');
  if (popUp === 'dialog' || popUp === 'grid') {
    // A button that is only there to take the focus for a labelled box, as Ionic's is, works as a select.
    const worksForLabel = matchesCss(standInFor(element), 'label');
    return worksForLabel || (givenRoleOf(element) === 'combobox' && !isTag(element, 'input'));
  }
  return (
    givenRoleOf(element) === 'combobox' ||
    popUp === 'listbox' ||
    popUp === 'tree' ||
    matchesCss(
      element,
      'input:is([aria-autocomplete=list], [aria-autocomplete=both], [aria-haspopup=true])',
    )
  );
}

function drawsBox(element: Element): boolean {
  const { borderBottomWidth, borderBottomColor, boxShadow } = styleOf(element);
  const hasBorder = parseFloat(borderBottomWidth) > 0 && borderBottomColor !== 'rgba(0, 0, 0, 0)';
  return (hasBorder || boxShadow !== 'none') && isPainted(element);
}

/** An input may be tiny or transparent, with the choice beside it. Its trigger is the box that is drawn around both. */
function triggerAround(input: Element): Element {
  const labels = labelsOf(input);
  const isForeign = (each: Element): boolean =>
    labels.includes(each) ||
    (each !== input &&
      matchesCss(each, 'input, select, textarea') &&
      isPainted(each) &&
      !closest(each, '[aria-hidden=true]'));
  let trigger = input;
  for (const outer of ancestorsWithin(input, depths.selectInput)) {
    const isTooWide =
      matchesCss(outer, 'body, form, main, fieldset, td, li:not(:only-child):not(:last-child)') ||
      boxOf(outer).height > pixels.maxTriggerHeight;
    if (
      drawsBox(trigger) ||
      isTooWide ||
      labels.includes(outer) ||
      descendants(outer, isForeign).length > 0
    )
      break;
    if (styleOf(outer).display !== 'contents') trigger = outer;
  }
  return trigger;
}

export function widgetOfCombobox(combobox: Element): SelectWidget {
  // A search field may stand inside the element that has the role.
  const outer = ancestorsWithin(combobox, depths.selectInput).find(
    (each) => givenRoleOf(each) === 'combobox',
  );
  if (outer) return { trigger: outer, combobox: outer };
  if (matchesCss(combobox, inputsWithoutText)) return { trigger: combobox, combobox };
  const trigger = isTag(combobox, 'input') ? triggerAround(combobox) : standInFor(combobox);
  return { trigger: trigger ?? combobox, combobox };
}

/** A twin is what a library has put in place of a native select, which it hides. */
function twinOf(select: HTMLSelectElement): SelectWidget | undefined {
  if (isPainted(select)) return undefined;
  const around = ancestorsWithin(select, depths.hiddenSelect).find(isCombobox);
  if (around) return { trigger: around, combobox: around, native: select };
  for (const sibling of [select.nextElementSibling, select.previousElementSibling]) {
    const [combobox] = sibling ? selfAndDescendants(sibling, isCombobox) : [];
    const isSomeoneElses =
      combobox &&
      labelsOf(combobox).some(
        (label) => isTag(label, 'label') && !labelsOf(select).includes(label),
      );
    if (combobox && (!isSomeoneElses || labelsOf(select).length === 0))
      return { ...widgetOfCombobox(combobox), native: select };
  }
  const next = select.nextElementSibling;
  const box = next && hasClass(next, 'select') ? next : readOnlyFieldBeside(select);
  return box && { trigger: box, combobox: box, native: select };
}

/** Materialize wraps the select together with a read-only field that shows its choice. */
function readOnlyFieldBeside(select: Element): Element | undefined {
  const wrapper = parentOf(select);
  const fields = wrapper && hasClass(wrapper, 'select') ? childrenOf(wrapper) : [];
  return only(
    fields.filter((each) => matchesCss(each, 'input[readonly], input:disabled') && isPainted(each)),
  );
}

/** The answer is undefined where the element is no part of such a select. */
export const selectWidgetOf = perReading((element: Element): SelectWidget | undefined => {
  if (isTag(element, 'select')) return twinOf(element);
  return isCombobox(element) ? widgetOfCombobox(element) : undefined;
});

/** With no state to go by, a list is open if it floats in or right after its trigger. A hint there has no lines to choose from. */
export function openListOf(trigger: Element): Element | undefined {
  const namesItsList = matchesCss(trigger, '[aria-controls], [aria-owns]');
  const next = trigger.nextElementSibling;
  const after = namesItsList ? [] : [next, next?.nextElementSibling];
  const hanging = after.filter((each) => each && floats(each) && touches(each, trigger));
  const hasChoices = (list: Element): boolean => {
    const lines = linesOf(list);
    return searchFieldIn(list) !== undefined || (lines.length > 1 && areStacked(lines.map(boxOf)));
  };
  return [openListIn(trigger), ...hanging].find((list) => list && hasChoices(list)) ?? undefined;
}

/** The answer is undefined where no part of the select exposes that state. */
export function saysOpen({ trigger, combobox }: SelectWidget): boolean | undefined {
  const states = [combobox, ...selfAndDescendants(trigger, isCombobox)].flatMap(
    (each) => each.getAttribute('aria-expanded') ?? [],
  );
  if (states.length > 0) return states.includes('true');
  return openListOf(trigger) ? true : undefined;
}

export function isWithinTrigger(element: Element, trigger: Element): boolean {
  const boxed = ancestry(element).find((each) => styleOf(each).display !== 'contents') ?? element;
  const [inner, outer] = [boxOf(boxed), boxOf(trigger)];
  const middle = inner.top + inner.height / 2;
  return contains(trigger, element) && middle >= outer.top && middle <= outer.bottom;
}

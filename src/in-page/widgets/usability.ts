// This is the one account of whether a person could use a control.
import type { Hindrance } from '../../shared/facts.js';
import { rolesOfKinds } from '../../shared/kinds.js';
import { hasClass } from '../dom/classes.js';
import { matchesCss } from '../dom/properties.js';
import { hasRole, isControl, isEditingHost, isField } from '../dom/roles.js';
import {
  closest,
  descendants,
  hostOf,
  isTag,
  parentOf,
  selfAndDescendants,
  styleOf,
} from '../dom/tree.js';
import { paintedPartOf } from '../visibility/control-visibility.js';
import { isBehindModal } from '../visibility/layers.js';
import { isFaded } from '../visibility/looks.js';
import { inputOf } from './fields.js';
import { ignoresPointer, pointerTargetOf } from './pointer.js';
import { selectWidgetOf } from './select-widget.js';

function controlOf(element: Element): Element {
  if (isControl(element)) return element;
  return closest(element, 'button, [role=button]') ?? inputOf(element);
}

function saysDisabled(control: Element): boolean {
  // The state also applies to what is inside an element: https://w3c.github.io/aria/#aria-disabled
  const ariaState = closest(control, '[aria-disabled]')?.getAttribute('aria-disabled');
  if (matchesCss(control, ':disabled') || ariaState === 'true') return true;
  const widget = selectWidgetOf(control);
  const parts = widget ? [widget.combobox, widget.trigger, widget.native, hostOf(control)] : [];
  if (parts.some((part) => matchesCss(part, ':disabled, [aria-disabled=true], [disabled]')))
    return true;
  const members = hasRole(control, 'radiogroup', 'group') ? descendants(control, isField) : [];
  return members.length > 0 && members.every(saysDisabled);
}

export function isInert(element: Element): boolean {
  return closest(element, '[inert]') !== undefined;
}

/** The arrow keys reach a member of a group, which the Tab key skips. */
function takesKeys(control: Element): boolean {
  const isMember = hasRole(
    control,
    'tab',
    'radio',
    'option',
    'treeitem',
    ...rolesOfKinds('menuitem'),
  );
  const isLinkToNowhere = matchesCss(control, 'a:not([href], [tabindex])');
  const isTabStop = (each: Element): boolean =>
    (each as HTMLElement).tabIndex >= 0 || isEditingHost(each);
  return isMember || (!isLinkToNowhere && selfAndDescendants(control, isTabStop).length > 0);
}

/** A control is enabled if it is not disabled, not inert, and within reach of the pointer or the keys. */
export function isDisabled(element: Element): boolean | undefined {
  const control = controlOf(element);
  if (saysDisabled(control) || isInert(control)) return true;
  const { element: target } = pointerTargetOf(control);
  // Some dialogs turn the pointer off for the whole page, which says nothing about one control.
  const isOutOfReach = ignoresPointer(target) && !ignoresPointer(control.ownerDocument.body);
  if (isOutOfReach && !takesKeys(control)) return true;

  const line = parentOf(control);
  // The attribute switches off only a form's own controls, but a style sheet may draw any element by it.
  const marked = [control, ...(line && isTag(line, 'li') ? [line] : [])].find(
    (each) => hasClass(each, 'disabled') || matchesCss(each, '[disabled]:not([disabled=false])'),
  );
  if (!marked || matchesCss(control, '[aria-disabled=false]')) return false;
  const looksOff =
    isOutOfReach ||
    ignoresPointer(marked) ||
    isFaded(marked) ||
    styleOf(control).cursor === 'not-allowed';
  return looksOff || undefined;
}

export function hindrancesOf(element: Element): Hindrance[] {
  const painted = paintedPartOf(element);
  const hindrances: Record<Hindrance, boolean> = {
    hidden: painted === undefined,
    behindModal: isBehindModal(painted ?? element),
    disabled: isDisabled(element) === true,
  };
  return (Object.keys(hindrances) as Hindrance[]).filter((name) => hindrances[name]);
}

// Which elements a person would take for one of a kind.
import { hasClass } from '../dom/classes.js';
import { hasRole, isEditingHost, isField, roleOf } from '../dom/roles.js';
import { contains, descendants, isTag, parentOf, styleOf } from '../dom/tree.js';
import { isPainted } from '../visibility/visibility.js';
import { groupOfSegment, isSegmented } from '../widgets/date-segments.js';
import { isMenu, isMenuItem } from '../widgets/menus.js';
import { isCombobox, selectWidgetOf } from '../widgets/select-widget.js';
import { labelsOf } from './labels.js';

type Test = (element: Element) => boolean;

export function isDrawnAsButton(link: Element): boolean {
  if (hasClass(link, 'button')) return true;
  const { backgroundColor, backgroundImage, paddingLeft, borderTopWidth, borderLeftWidth } =
    styleOf(link);
  const isFilled = backgroundColor !== 'rgba(0, 0, 0, 0)' || backgroundImage.includes('gradient');
  const isFramed = parseFloat(borderTopWidth) > 0 && parseFloat(borderLeftWidth) > 0;
  return isFramed || (isFilled && parseFloat(paddingLeft) > 0);
}

function isDrawnAsLink(button: Element): boolean {
  return styleOf(button).textDecorationLine.includes('underline') || button.matches('a');
}

/** A `div` or `span` that a script has made into a button or link. */
function isClickable(element: Element): boolean {
  if (roleOf(element) !== undefined && !hasRole(element, 'img', 'listitem', 'presentation', 'none'))
    return false;
  if (element.matches('label, input, summary') || descendants(element, isField).length > 0)
    return false;
  if (element.hasAttribute('onclick')) return true;
  const parent = parentOf(element);
  return (
    styleOf(element).cursor === 'pointer' &&
    parent !== undefined &&
    styleOf(parent).cursor !== 'pointer'
  );
}

export const mayBeClickable: Test = (element) =>
  (element.hasAttribute('onclick') || styleOf(element).cursor === 'pointer') &&
  isClickable(element);

const isButton: Test = (element) =>
  hasRole(element, 'button', 'menuitem') ||
  element.matches('button[role=tab]') ||
  (element.matches('a') && isDrawnAsButton(element)) ||
  mayBeClickable(element);

const isTextField: Test = (element) =>
  hasRole(element, 'textbox', 'searchbox', 'spinbutton') ||
  isSegmented(element) ||
  isEditingHost(element) ||
  (hasRole(element, 'combobox') && element.matches('input, textarea'));

const isTickable: Test = (element) => hasRole(element, 'checkbox', 'switch', 'menuitemcheckbox');

const testsByKind: Record<string, Test> = {
  button: isButton,
  link: (element) =>
    element.matches('a') ||
    (hasRole(element, 'button') && isDrawnAsLink(element)) ||
    mayBeClickable(element),
  disclosure: (element) => isButton(element) || element.matches('summary, [aria-expanded]'),
  textbox: isTextField,
  textarea: isTextField,
  password: (element) => isTag(element, 'input') && ['password', 'text'].includes(element.type),
  select: (element) =>
    isCombobox(element) ||
    (element.matches('input[readonly], [aria-haspopup]:is([aria-labelledby], [id])') &&
      labelsOf(element).length > 0),
  combobox: (element) =>
    isCombobox(element) || element.matches('input[list], input[autocomplete=off]'),
  menu: isMenu,
  menuitem: isMenuItem,
  checkbox: isTickable,
  switch: isTickable,
  radio: (element) => hasRole(element, 'menuitemradio'),
  file: (element) => element.matches('input[type=file]'),
  image: (element) => element.matches('svg, canvas'),
  frame: (element) => element.matches('iframe, frame'),
  panel: (element) => element.matches('article, main, search'),
};

/** `kinds` are a kind and those that it is like; `roles` are the ones that find it by its exact name. */
export function isOfKind(element: Element, kinds: string[], roles: string[]): boolean {
  return hasRole(element, ...roles) || kinds.some((kind) => testsByKind[kind]?.(element));
}

/** Several parts of one control may bear its name: a hidden native field, a search field, the open list, a date's segments. */
export function oneForEachControl(matches: Element[]): Element[] {
  if (matches.length < 2) return matches;
  const wholes = [...new Set(matches.map((each) => groupOfSegment(each) ?? each))];
  const triggerOf = (each: Element): Element | undefined => selectWidgetOf(each)?.trigger;
  const triggers = wholes.flatMap((each) => triggerOf(each) ?? []);
  if (triggers.length === 0) return wholes;

  const overlaps = (a: Element, b: Element): boolean => contains(a, b) || contains(b, a);
  const widgets = wholes.filter((each) => {
    const trigger = triggerOf(each);
    if (!trigger)
      return (
        !hasRole(each, 'listbox') &&
        !triggers.some((other) => contains(other, each)) &&
        !(isTag(each, 'select') && !isPainted(each))
      );
    return (
      wholes.find((other) => overlaps(triggerOf(other) ?? other, trigger) && triggerOf(other)) ===
      each
    );
  });
  return widgets;
}

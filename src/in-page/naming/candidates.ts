// This file says which elements a person would take for one of a kind.
import { isBuiltInKind, kindTable, type BuiltInKind } from '../../shared/kinds.js';
import type { KindQuery } from '../../shared/protocol.js';
import { hasClass } from '../dom/classes.js';
import { matchesCss } from '../dom/properties.js';
import { hasRole, isEditingHost } from '../dom/roles.js';
import { contains, isTag, styleOf, type Test } from '../dom/tree.js';
import { isFilled, isFramed } from '../visibility/looks.js';
import { isPainted } from '../visibility/visibility.js';
import { groupOfSegment, isSegmented } from '../widgets/date-segments.js';
import { isMenu, isMenuItem } from '../widgets/menus.js';
import { mayBeClickable } from '../widgets/pressables.js';
import { isCombobox, selectWidgetOf } from '../widgets/select-widget.js';
import { labelsOf } from './labels.js';

export function isDrawnAsButton(link: Element): boolean {
  if (hasClass(link, 'button')) return true;
  return isFramed(link) || (isFilled(link) && parseFloat(styleOf(link).paddingLeft) > 0);
}

function isDrawnAsLink(button: Element): boolean {
  return styleOf(button).textDecorationLine.includes('underline') || matchesCss(button, 'a');
}

const actsAsButton: Test = (element) =>
  (matchesCss(element, 'a') && isDrawnAsButton(element)) || mayBeClickable(element);

const takesText: Test = (element) =>
  isSegmented(element) ||
  isEditingHost(element) ||
  (hasRole(element, 'combobox') && matchesCss(element, 'input, textarea'));

/** These add to the table of kinds what neither a role nor a selector can say. */
const testsByKind: Partial<Record<BuiltInKind, Test>> = {
  button: actsAsButton,
  link: (element) =>
    (hasRole(element, 'button') && isDrawnAsLink(element)) || mayBeClickable(element),
  disclosure: actsAsButton,
  textbox: takesText,
  textarea: takesText,
  password: (element) => isTag(element, 'input') && ['password', 'text'].includes(element.type),
  select: (element) =>
    isCombobox(element) ||
    (matchesCss(element, 'input[readonly], [aria-haspopup]:is([aria-labelledby], [id])') &&
      labelsOf(element).length > 0),
  combobox: isCombobox,
  menu: isMenu,
  menuitem: isMenuItem,
};

function passesFor(element: Element, kind: BuiltInKind): boolean {
  const { looseRoles = [], looseSelector } = kindTable[kind];
  if (hasRole(element, ...looseRoles)) return true;
  if (looseSelector !== undefined && matchesCss(element, looseSelector)) return true;
  return testsByKind[kind]?.(element) ?? false;
}

export function isOfKind(element: Element, { kinds, roles }: KindQuery): boolean {
  return (
    hasRole(element, ...roles) ||
    kinds.some((kind) => isBuiltInKind(kind) && passesFor(element, kind))
  );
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

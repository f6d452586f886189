// This file says which elements a person would take for one of a kind.
import { isBuiltInKind, kindTable, type BuiltInKind } from '../../shared/kinds.js';
import type { KindQuery } from '../../shared/protocol.js';
import { areStacked, boxOf } from '../dom/boxes.js';
import { hasClass } from '../dom/classes.js';
import { matchesCss } from '../dom/properties.js';
import { givenRoleOf, hasRole, isEditingHost, isField, roleOf } from '../dom/roles.js';
import {
  ancestorsWithin,
  ancestry,
  childrenOf,
  descendants,
  isTag,
  styleOf,
  type Test,
} from '../dom/tree.js';
import { depths } from '../guesses.js';
import { holdsRepeatedBoxes } from '../rows/layouts.js';
import { phrasesOf } from '../text/phrases.js';
import { showsWords } from '../text/spellings.js';
import { floats, isBoxOverPage, isDrawnAsDialog } from '../visibility/layers.js';
import { hasShadow, isFilled, isFramed } from '../visibility/looks.js';
import { isPainted } from '../visibility/visibility.js';
import { isSegmented } from '../widgets/date-segments.js';
import { entriesShownIn, isListLine, mayDropDown } from '../widgets/drop-downs.js';
import { isDropZone } from '../widgets/drop-zones.js';
import { inputOf } from '../widgets/fields.js';
import { isDrawnAsMenu, isMenu, isMenuItem, isOwnOpener } from '../widgets/menus.js';
import { isPressable, leadsAway, mayBeClickable } from '../widgets/pressables.js';
import { isCombobox } from '../widgets/select-widget.js';
import { stepsIn } from '../widgets/steppers.js';
import { isTagField } from '../widgets/tags.js';
import { labelsOf } from './labels.js';
import { holdsField } from './nearby-labels.js';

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
  icon: (element) =>
    !showsWords(element) &&
    (hasRole(element, 'img') || matchesCss(element, 'svg, [title], [aria-label]')) &&
    !holdsField(element),
  disclosure: actsAsButton,
  textbox: takesText,
  textarea: takesText,
  password: (element) => isTag(element, 'input') && ['password', 'text'].includes(element.type),
  select: (element) =>
    isCombobox(element) ||
    (matchesCss(element, 'input[readonly], [aria-haspopup]:is([aria-labelledby], [id])') &&
      labelsOf(element).length > 0),
  combobox: (element) => isCombobox(element) || (isField(element) && isTagField(inputOf(element))),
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

/** Entries stand side by side, and one of them is marked as the open one. */
export function isDrawnAsTabs(element: Element): boolean {
  const children = childrenOf(element);
  const isMarked = (each: Element): boolean =>
    each.hasAttribute('aria-current') ||
    hasClass(each, 'currentTab') ||
    hasClass(each, 'selectedOption');
  const hasMark = children.some((child) => [child, ...childrenOf(child)].some(isMarked));
  if (children.length < 2 || !hasMark) return false;
  const entries = entriesShownIn(element);
  return entries.length > 1 && !areStacked(entries.map(boxOf));
}

/** This is the smallest element that holds several radio buttons, and no other field. */
function holdsRadios(element: Element): boolean {
  const holders = childrenOf(element).filter(holdsField);
  return (
    holders.length > 1 && descendants(element, isField).every((each) => hasRole(each, 'radio'))
  );
}

/** A tab, or an entry of a tree or a list that is always there, is clicked as a button or a link is. */
function isItemInPlace(element: Element): boolean {
  const isOptionInPlace =
    givenRoleOf(element) === 'option' && !ancestorsWithin(element, depths.menuItem).some(floats);
  return hasRole(element, 'tab', 'treeitem') || isOptionInPlace;
}

/** A label that is drawn as a button stands for a field that does not show, such as a file field. */
export function isLabelAsButton(element: Element): boolean {
  if (!isTag(element, 'label')) return false;
  return !(element.control && isPainted(element.control)) && isDrawnAsButton(element);
}

/** A `div` that is switched off no longer shows the hand that made it a button. */
function isSwitchedOffButton(element: Element): boolean {
  return !roleOf(element) && hasClass(element, 'button') && hasClass(element, 'disabled');
}

/** Parts of a layout may be built alike too, and then hold lists or tables of their own. */
function isListOfBoxes(element: Element): boolean {
  const holdsRows = (): boolean =>
    descendants(element, (each) => hasRole(each, 'list', 'table', 'grid')).length > 0;
  return !roleOf(element) && holdsRepeatedBoxes(element) && !holdsRows();
}

function isListOfLists(element: Element): boolean {
  const isList = (each: Element): boolean => hasRole(each, 'list');
  return (
    isList(element) &&
    !ancestry(element).slice(1).some(isList) &&
    descendants(element, isList).length > 0
  );
}

/** A drawer or a popover needs no backdrop. It floats with a shadow, starts with a heading, and has something to click. */
export function isDrawer(element: Element): boolean {
  if (!hasShadow(element) || !isBoxOverPage(element)) return false;
  const title = phrasesOf(element)[0]?.holder;
  const startsWithHeading =
    title !== undefined && ancestry(title).some((each) => hasRole(each, 'heading'));
  return startsWithHeading && descendants(element, (each) => hasRole(each, 'button')).length > 0;
}

/** These are tried only where nothing that is plainly of the kind has the name. */
const lesserTestsByKind: Partial<Record<BuiltInKind, Test>> = {
  link: isItemInPlace,
  disclosure: (element) => isPressable(element) && !leadsAway(element),
  button: (element) =>
    isItemInPlace(element) ||
    matchesCss(element, 'button[role=link]') ||
    isLabelAsButton(element) ||
    isSwitchedOffButton(element) ||
    (isMenu(element) && isOwnOpener(element)),
  select: mayDropDown,
  dialog: (element) => isDrawnAsDialog(element) || isDrawer(element),
  list: isListOfBoxes,
  tree: isListOfLists,
  file: isDropZone,
  menu: isDrawnAsMenu,
  menuitem: (element) =>
    (isPressable(element) || isListLine(element)) &&
    ancestorsWithin(element, depths.menuItem).some(isDrawnAsMenu),
  tabs: (element) => isDrawnAsTabs(element) || stepsIn(element).length > 0,
  radiogroup: holdsRadios,
};

export function mayBeOfKind(element: Element, { kinds }: KindQuery): boolean {
  return kinds.some((kind) => isBuiltInKind(kind) && lesserTestsByKind[kind]?.(element));
}

// This file finds menus and their items.
import { rolesOfKinds } from '../../shared/kinds.js';
import { areStacked, boxOf } from '../dom/boxes.js';
import { hasClass } from '../dom/classes.js';
import { perReading } from '../dom/memo.js';
import { idOf, matchesCss } from '../dom/properties.js';
import { givenRoleOf, hasRole } from '../dom/roles.js';
import {
  ancestorsWithin,
  contains,
  descendants,
  only,
  selfAndAncestorsWithin,
  styleOf,
} from '../dom/tree.js';
import { depths, pixels } from '../guesses.js';
import { namesInPieces } from '../naming/labels.js';
import { hasContent } from '../rows/non-data-rows.js';
import { floats, isClearOfEdges, isDrawnAsDialog, touches } from '../visibility/layers.js';
import { isPainted, isVisible } from '../visibility/visibility.js';
import { entriesShownIn, facePiecesOf, holdsOwnList, shownInPlace } from './drop-downs.js';
import { declaresPopUp, isPressable } from './pressables.js';

const openersIn = perReading((document: Document) =>
  descendants(
    document.documentElement,
    (each) => declaresPopUp(each) || each.hasAttribute('aria-controls'),
  ),
);

/** This gives the button that has opened the menu. */
function buttonOf(menu: Element): Element | undefined {
  const wrappers = selfAndAncestorsWithin(menu, depths.menuWrapper);
  const ids = wrappers.flatMap((each) => idOf(each) || []);
  const openers = openersIn(menu.ownerDocument).filter((each) => !contains(menu, each));
  const controlling = openers.find((each) =>
    ids.includes(each.getAttribute('aria-controls') ?? ''),
  );
  const before = menu.previousElementSibling;
  const beside = before && matchesCss(before, '[aria-expanded], button') ? before : undefined;
  const open = openers.filter((each) => matchesCss(each, '[aria-haspopup][aria-expanded=true]'));
  return controlling ?? beside ?? only(open) ?? unmarkedButtonOf(wrappers, openers);
}

/** With no state to go by, a menu that floats hangs from what stands before it, or from the one opener that it touches. */
function unmarkedButtonOf(wrappers: Element[], openers: Element[]): Element | undefined {
  const floating = wrappers.find(floats);
  if (!floating) return undefined;
  const before = floating.previousElementSibling;
  if (before && isPressable(before) && touches(floating, before)) return before;
  const touching = openers.filter(
    (each) => !matchesCss(each, '[aria-expanded=false]') && touches(floating, each),
  );
  const isAligned = (each: Element): boolean =>
    Math.abs(boxOf(each).left - boxOf(floating).left) <= pixels.maxListDistance;
  return only(touching) ?? only(touching.filter(isAligned));
}

/** With no role, a menu is a list of entries that floats, and is no dialog or part of the page's frame. */
export const isDrawnAsMenu = perReading((element: Element): boolean => {
  if (!floats(element) || givenRoleOf(element) || isDrawnAsDialog(element)) return false;
  const isBar = styleOf(element).position === 'fixed' && !isClearOfEdges(element);
  const hasRoles =
    descendants(element, (each) => hasRole(each, 'menu', 'listbox', 'heading')).length > 0;
  const entries = isBar || hasRoles ? [] : entriesShownIn(element);
  return entries.length > 1 && areStacked(entries.map(boxOf));
});

export function isMenu(element: Element): boolean {
  return (
    hasRole(element, ...rolesOfKinds('menu')) ||
    (!givenRoleOf(element) && hasClass(element, 'menu'))
  );
}

export function namesOfMenu(menu: Element): string[] {
  const button = isPainted(menu) ? buttonOf(menu) : undefined;
  return button ? namesInPieces(facePiecesOf(button)) : [];
}

export function isMenuItem(element: Element): boolean {
  if (hasRole(element, ...rolesOfKinds('menuitem'))) return true;
  return (
    hasRole(element, 'link', 'button', 'listitem') &&
    ancestorsWithin(element, depths.menuItem).some(isMenu)
  );
}

export function itemsOfMenu(menu: Element): Element[] {
  return descendants(menu, (each) => isMenuItem(each) && isVisible(each) && hasContent(each), {
    outermost: true,
  });
}

/** A menu may be its own button, and show only its name until it is clicked. */
export function isOwnOpener(menu: Element): boolean {
  return declaresPopUp(menu) && shownInPlace(menu, isMenuItem).length === 0 && holdsOwnList(menu);
}

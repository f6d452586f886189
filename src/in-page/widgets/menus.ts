// This file finds menus and their items.
import { rolesOfKinds } from '../../shared/kinds.js';
import { hasClass } from '../dom/classes.js';
import { idOf, matchesCss } from '../dom/properties.js';
import { givenRoleOf, hasRole } from '../dom/roles.js';
import { ancestorsWithin, descendants, only, selfAndAncestorsWithin } from '../dom/tree.js';
import { depths } from '../guesses.js';
import { namesInPieces } from '../naming/labels.js';
import { hasContent } from '../rows/non-data-rows.js';
import { piecesOf } from '../text/pieces.js';
import { isPainted, isVisible } from '../visibility/visibility.js';

/** This gives the button that has opened the menu. */
function buttonOf(menu: Element): Element | undefined {
  const ids = selfAndAncestorsWithin(menu, depths.menuWrapper).flatMap((each) => idOf(each) || []);
  const root = menu.ownerDocument.documentElement;
  const controlling = descendants(root, (each) =>
    ids.includes(each.getAttribute('aria-controls') ?? ''),
  );
  const before = menu.previousElementSibling;
  const open = descendants(root, (each) => matchesCss(each, '[aria-haspopup][aria-expanded=true]'));
  return (
    controlling[0] ??
    (before && matchesCss(before, '[aria-expanded], button') ? before : only(open))
  );
}

export function isMenu(element: Element): boolean {
  return (
    hasRole(element, ...rolesOfKinds('menu')) ||
    (!givenRoleOf(element) && hasClass(element, 'menu'))
  );
}

export function namesOfMenu(menu: Element): string[] {
  const button = isPainted(menu) ? buttonOf(menu) : undefined;
  return button ? namesInPieces(piecesOf(button)) : [];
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

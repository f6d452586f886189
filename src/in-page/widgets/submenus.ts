// This file finds the items of the submenu that a menu's item opens, whether that is in the item or elsewhere in the page.
import { rolesOfKinds } from '../../shared/kinds.js';
import { spells } from '../../shared/plain-text.js';
import { hasRole } from '../dom/roles.js';
import { contains, descendants, isTag, outermost, parentOf, referencedBy } from '../dom/tree.js';
import { showsWords } from '../text/spellings.js';
import { floats } from '../visibility/layers.js';
import { isPainted } from '../visibility/visibility.js';
import { hasHiddenListAfter, holdsOwnList, isListLine, pressableIn } from './drop-downs.js';
import { linesOf } from './list-lines.js';
import { labelsOfOption } from './option-facts.js';
import { declaresPopUp, isPressable, leadsAway } from './pressables.js';

/** This item is being opened. What showed before that is not its submenu, unless the markup says so. */
let opening: { item: Element; shownBefore: Set<Element> } | undefined;

const isItem = (element: Element): boolean => hasRole(element, ...rolesOfKinds('menuitem'));

function itemsAndListsIn({ documentElement }: Document): Element[] {
  return descendants(documentElement, (each) => (isItem(each) || floats(each)) && isPainted(each));
}

/** In `<li><a>Print</a><ul>…</ul></li>`, the submenu stands beside the item. */
function lineOf(item: Element): Element {
  const parent = parentOf(item);
  const isOwnLine = parent && (isTag(parent, 'li') || hasRole(parent, 'none', 'presentation'));
  return isOwnLine && !isListLine(item) ? parent : item;
}

/** The result says whether a click is known to open the item, and to do nothing else. */
export function noteBeforeSubmenu(item: Element): boolean {
  opening = { item, shownBefore: new Set(itemsAndListsIn(item.ownerDocument)) };
  const hasList = hasHiddenListAfter(item) || (isListLine(item) && holdsOwnList(item));
  return declaresPopUp(item) || (hasList && !leadsAway(item));
}

function entriesIn(holder: Element, item: Element): Element[] {
  const isEntry = (each: Element): boolean =>
    (isItem(each) || isListLine(each) || isPressable(each)) &&
    !contains(each, item) &&
    isPainted(each) &&
    showsWords(each);
  const lists = descendants(holder, (each) => hasRole(each, 'menu', 'list', 'group'), {
    outermost: true,
  });
  const entries = (holder === lineOf(item) ? lists : [holder]).flatMap((list) =>
    descendants(list, isEntry, { outermost: true }),
  );
  return entries.map(pressableIn);
}

export function submenuItems(): Element[] {
  if (!opening) return [];
  const { item, shownBefore } = opening;
  const holders = item.isConnected ? [lineOf(item), ...referencedBy(item, 'aria-controls')] : [];
  const own = holders.flatMap((holder) => entriesIn(holder, item));
  if (own.length > 0) return own;
  const fresh = itemsAndListsIn(item.ownerDocument).filter((each) => !shownBefore.has(each));
  const withRoles = outermost(fresh.filter(isItem));
  // A tooltip floats too, and has one line.
  const lists = outermost(fresh.filter(showsWords))
    .map(linesOf)
    .filter(({ length }) => length > 1);
  return withRoles.length > 0 ? withRoles : lists.flat();
}

export function submenuItemNamed(label: string): Element | undefined {
  return submenuItems().find((each) => spells(labelsOfOption(each), label));
}

// Some tables and lists only lay a page out, and some `div`s hold rows of data.
import { areOnOneLine, boxOf } from '../dom/boxes.js';
import { matchesCss } from '../dom/properties.js';
import { givenRoleOf, hasRole, isField, isTickBox } from '../dom/roles.js';
import { childrenOf, descendants, isTag, selfAndDescendants } from '../dom/tree.js';
import { phrasesOf } from '../text/phrases.js';
import { showsWords } from '../text/spellings.js';
import { areBuiltAlike } from '../visibility/looks.js';
import { isPainted } from '../visibility/visibility.js';
import { isPressable } from '../widgets/pressables.js';
import { columnsOf } from './table.js';

/** A table with no headers and with fields in it lays out a form. */
export function isLayoutTable(table: Element): boolean {
  return (
    isTag(table, 'table') && columnsOf(table).length === 0 && descendants(table, isField).length > 0
  );
}

/** Tabs, crumbs and page numbers are a list whose items stand on one line and lead somewhere. */
export function isLinkBar(list: Element): boolean {
  const items = childrenOf(list).filter(isPainted);
  const [first] = items;
  if (!first || items.length < 2 || !hasRole(list, 'list')) return false;
  const links = items.filter((item) => selfAndDescendants(item, isPressable).length > 0);
  const isOneLine = items.every(
    (item) => areOnOneLine(boxOf(item), boxOf(first)) && phrasesOf(item).length <= 2,
  );
  return isOneLine && links.length >= items.length - 1;
}

/** A list box whose options have no words switches something, such as the kind of field beside it. */
export function isRowOfIcons(element: Element): boolean {
  return (
    givenRoleOf(element) === 'listbox' && childrenOf(element).length > 0 && !showsWords(element)
  );
}

export function isLayout(container: Element): boolean {
  return isLayoutTable(container) || isRowOfIcons(container) || isLinkBar(container);
}

/** Several of its children are built alike, and are neither paragraphs, buttons nor parts of a form. */
export function holdsRepeatedBoxes(element: Element): boolean {
  const boxes = childrenOf(element).filter((child) => isPainted(child) && showsWords(child));
  const last = boxes.at(-1);
  if (!last || matchesCss(last, 'p, span, label, button, tr, td, li') || hasRole(last, 'heading'))
    return false;
  const holdsInput = descendants(last, (each) => isField(each) && !isTickBox(each)).length > 0;
  return !holdsInput && boxes.filter((box) => areBuiltAlike(box, last)).length > 1;
}

// This file finds the virtual lists of a page where no page file says where they are.
import { matchesCss } from '../dom/properties.js';
import { childrenOf, contains, selfAndDescendants } from '../dom/tree.js';
import { counts } from '../guesses.js';
import { isPainted } from '../visibility/visibility.js';
import { hasContent } from './non-data-rows.js';
import { inShownOrder, type RowSet } from './rows.js';
import type { Row } from './table.js';
import { hasSetHeight, windowOn } from './virtual-window.js';

/** Several rows of one make stand in the element. */
function rowsIn(holder: Element): Element[] {
  const children = childrenOf(holder);
  const middle = children[Math.floor(children.length / 2)];
  if (!middle || children.length < counts.minDrawnRows) return [];
  const rows = children.filter(
    (child) => child.localName === middle.localName && isPainted(child) && hasContent(child),
  );
  return rows.length >= counts.minDrawnRows && !matchesCss(middle, 'option, td, th, span')
    ? rows
    : [];
}

export function virtualListsIn(scope: Element): RowSet[] {
  const sets = selfAndDescendants(
    scope,
    (each) => childrenOf(each).length >= counts.minDrawnRows,
  ).flatMap((container) => {
    const isCandidate = hasSetHeight(container) && !(container as HTMLElement).isContentEditable;
    const rows = isCandidate ? inShownOrder(rowsIn(container), (row) => row) : [];
    const set = { container, isTable: false, rows: rows.map((row): Row => ({ parts: [row] })) };
    return windowOn(rows) ? [set] : [];
  });
  return sets.filter(
    ({ container }) =>
      !sets.some((other) => other.container !== container && contains(other.container, container)),
  );
}

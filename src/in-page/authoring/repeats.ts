// This file finds the lists and tables that hold rows of data. In a toolbar or a menu, each control has a name of its own.
import { rolesOfKinds } from '../../shared/kinds.js';
import { perReading } from '../dom/memo.js';
import { markupChildrenOf, matchesCss } from '../dom/properties.js';
import { hasRole } from '../dom/roles.js';
import { ancestorsInside, ancestry, closest, contains, only } from '../dom/tree.js';
import { counts } from '../guesses.js';
import { isStable } from '../naming/spoken-names.js';
import { readRowSet } from '../rows/rows.js';
import { columnsOf, isHeaderOnly, isTableRow } from '../rows/table.js';
import { isVisible } from '../visibility/visibility.js';
import { controlsIn } from './control-parts.js';
import { holdData, sampleSize } from './data-rows.js';
import { isDataLink } from './names/data-links.js';
import { meaningfulClassesOf } from './names/markup-names.js';

export interface Repeat {
  container: Element;
  isTable: boolean;
  /** This is given where the rows are neither `li`s nor a table's. */
  rowCss?: string;
  rows: Element[];
}

function tableRepeat(table: Element): Repeat | undefined {
  if (isHeaderOnly(table)) return undefined;
  const rows = readRowSet(table, true, undefined).rows.flatMap(({ parts }) => parts);
  const columns = columnsOf(table);
  const hasHeaders = columns.length > 1 && new Set(columns.map(({ name }) => name)).size > 1;
  return hasHeaders || holdData(rows, { isList: false })
    ? { container: table, isTable: true, rows }
    : undefined;
}

/** This gives a CSS selector for the shape that most of an element's children have. */
function sharedShapeIn(children: Element[]): string | undefined {
  const [first] = children;
  const middle = children[Math.floor(children.length / 2)];
  if (!first || !middle || children.length < 2) return undefined;
  const classes = [...meaningfulClassesOf(middle), ...[...middle.classList].filter(isStable)].map(
    (name) => `${middle.localName}.${CSS.escape(name)}`,
  );
  const fitsMost = (shape: string): boolean =>
    children.filter((child) => matchesCss(child, shape)).length > Math.max(1, children.length / 2);
  return [...classes, middle.localName].find(fitsMost);
}

function areBuiltAlike(rows: Element[]): boolean {
  const sample = rows.slice(0, sampleSize);
  const skeletons = sample.map((row) =>
    markupChildrenOf(row)
      .map((child) => `${child.localName}.${child.classList[0]}`)
      .join(),
  );
  const isUsual = (skeleton: string): boolean =>
    skeletons.filter((each) => each === skeleton).length > Math.max(1, sample.length / 2);
  return (
    skeletons.some(isUsual) &&
    sample.every((row) => controlsIn(row).length <= counts.maxControlsInRow)
  );
}

/** One box alone shows no pattern, so only its holder's class can say that it is a row. */
function loneRowIn(container: Element): Repeat | undefined {
  const row = only(markupChildrenOf(container).filter(isVisible));
  const saysList = [...container.classList].some((name) => /[-_]list$/.test(name));
  const isRow =
    row &&
    saysList &&
    !hasRole(row, 'list', 'table') &&
    controlsIn(row).some(isDataLink) &&
    !repeatOf(row) &&
    holdData([row], { isList: true });
  return isRow
    ? { container, isTable: false, rows: [row], rowCss: `:scope > ${row.localName}` }
    : undefined;
}

export const repeatOf = perReading((container: Element): Repeat | undefined => {
  if (hasRole(container, ...rolesOfKinds('table'))) return tableRepeat(container);
  const navigationAndWidgets =
    'nav, [role=navigation], [role=toolbar], [role=menu], [role=menubar], [role=tree], [role=tablist], [role=radiogroup], [role=listbox]';
  if (
    matchesCss(container, 'body, html, tbody, thead, tr, td, th, [role=row], [role=rowgroup]') ||
    container.childElementCount === 0 ||
    closest(container, navigationAndWidgets)
  )
    return undefined;
  if (hasRole(container, 'list')) {
    const rows = readRowSet(container, false, undefined).rows.flatMap(({ parts }) => parts);
    const isOutline = rows.some((row) => row.querySelector(':scope li a'));
    return !isOutline && holdData(rows, { isList: true })
      ? { container, isTable: false, rows }
      : undefined;
  }
  const lone = loneRowIn(container);
  if (lone) return lone;
  const shape = sharedShapeIn(markupChildrenOf(container));
  const rows = shape
    ? markupChildrenOf(container).filter((child) => matchesCss(child, shape) && isVisible(child))
    : [];
  if (
    rows.length < 2 ||
    rows.some(isTableRow) ||
    !areBuiltAlike(rows) ||
    !holdData(rows, { isList: false })
  )
    return undefined;
  const isEnough = shape?.includes('.') && container.querySelectorAll(shape).length === rows.length;
  return { container, isTable: false, rows, rowCss: isEnough ? shape : `:scope > ${shape}` };
});

/** This gives the innermost list or table inside `scope` that has the element in one of its rows. */
export function repeatAround(element: Element, scope: Element): Repeat | undefined {
  const line = ancestry(element);
  const inScope = line.slice(1, line.includes(scope) ? line.indexOf(scope) : undefined);
  for (const holder of inScope) {
    const repeat = repeatOf(holder);
    if (repeat?.rows.some((row) => line.includes(row))) return repeat;
  }
  return undefined;
}

/** This gives the table inside `scope` that has the element anywhere in it, as in its header. */
export function tableAround(element: Element, scope: Element): Repeat | undefined {
  return ancestorsInside(element, scope)
    .map(repeatOf)
    .find((repeat) => repeat?.isTable);
}

export function dataRowAround(element: Element): Element | undefined {
  const repeat = repeatAround(element, document.documentElement);
  return repeat?.rows.find((row) => contains(row, element));
}

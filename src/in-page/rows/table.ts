// This file lays out the rows and columns of a table, native or ARIA.
import { nameForms } from '../../shared/name-forms.js';
import { cleaned, comparable } from '../../shared/plain-text.js';
import { perReading } from '../dom/memo.js';
import { matchesCss } from '../dom/properties.js';
import { givenRoleOf } from '../dom/roles.js';
import {
  ancestorsWithin,
  childNodesOf,
  childrenOf,
  descendants,
  isElement,
  isTag,
  isTextNode,
  parentOf,
} from '../dom/tree.js';
import { depths, wordings } from '../guesses.js';
import { piecesOf } from '../text/pieces.js';
import { joined, wordPieces } from '../text/spellings.js';
import { isVisible } from '../visibility/visibility.js';

/** A row is one line as it is shown. A grid with pinned columns draws it in several parts. */
export interface Row {
  parts: [Element, ...Element[]];
}

/** A slot is one column of one row. */
export interface TableSlot {
  cell: Element;
  /** The cell belongs to a row above, and spans down to this one. */
  isFromAbove: boolean;
}

export interface Column {
  /** The name is the column's lowest header. Where two columns share that, it is all of its headers, as in "Q1 Plan". */
  name: string;
  /** These are other spellings of the name. */
  aliases: string[];
  /** This is the lowest header cell that has words. */
  header: Element | undefined;
}

const maxSpan = 1000;

export const isTableRow = (element: Element): boolean =>
  element.localName === 'tr' || givenRoleOf(element) === 'row';

const isCell = (element: Element): boolean =>
  matchesCss(
    element,
    'td, th, [role=cell], [role=gridcell], [role=rowheader], [role=columnheader]',
  );

export const cellsOf = perReading((row: Element) => descendants(row, isCell, { outermost: true }));

export function spanOf(cell: Element, name: 'colspan' | 'rowspan'): number {
  return Math.min(
    maxSpan,
    Number(cell.getAttribute(name) ?? cell.getAttribute(`aria-${name}`)) || 1,
  );
}

export function isHeaderRow(row: Element): boolean {
  if (row.parentElement?.localName === 'thead') return true;
  const cells = cellsOf(row);
  if (cells.some((cell) => matchesCss(cell, 'th[scope=col], [role=columnheader]'))) return true;
  if (!cells.every((cell) => matchesCss(cell, 'th:not([scope^=row])'))) return false;
  if (cells.length > 1) return true;
  // `rowIndex` is asked last, because the browser counts all rows for it.
  return (
    cells.some((cell) => spanOf(cell, 'colspan') === 1) && isTag(row, 'tr') && row.rowIndex === 0
  );
}

export function isFooterRow(row: Element): boolean {
  return row.parentElement?.localName === 'tfoot';
}

const rowsIn = perReading((container: Element) =>
  descendants(container, isTableRow, { outermost: true }),
);

/** A fixed header is often a table of its own, above the table with the rows. */
export function isHeaderOnly(table: Element): boolean {
  return (
    isTag(table, 'table') &&
    table.tBodies.length === 0 &&
    rowsIn(table).length > 0 &&
    rowsIn(table).every(isHeaderRow)
  );
}

export function otherHalfOf(table: Element): Element | undefined {
  if (!isTag(table, 'table')) return undefined;
  const isBodyOnly = (each: Element): boolean =>
    !rowsIn(each).some((row) => isHeaderRow(row) && isVisible(row));
  if (!isHeaderOnly(table) && !isBodyOnly(table)) return undefined;
  for (const wrapper of ancestorsWithin(table, depths.splitTable)) {
    const tables = descendants(wrapper, (each) => each.localName === 'table', { outermost: true });
    const [header, body, third] = tables;
    if (!header || !body) continue;
    const isPair = !third && isHeaderOnly(header) && isBodyOnly(body);
    if (isPair) return header === table ? body : header;
    break;
  }
  return undefined;
}

/** These rows include headers and footers, but not the rows of a table inside the container. */
export function allRowsOf(container: Element): Element[] {
  const otherHalf = otherHalfOf(container);
  return otherHalf ? [...rowsIn(otherHalf), ...rowsIn(container)] : rowsIn(container);
}

/** This lays out the rows of one group by column, with a merged cell in every slot that it covers. */
const gridOfGroup = perReading((group: Element): Map<Element, (TableSlot | undefined)[]> => {
  const siblings = childrenOf(group);
  const grid = new Map(siblings.map((row): [Element, (TableSlot | undefined)[]] => [row, []]));
  for (const [line, row] of siblings.entries()) {
    let column = 0;
    for (const cell of cellsOf(row)) {
      while (grid.get(row)?.[column]) column++;
      column = Number(cell.getAttribute('aria-colindex') ?? column + 1) - 1;
      const width = spanOf(cell, 'colspan');
      // A span of 0 reaches to the end of its group.
      const height = cell.getAttribute('rowspan') === '0' ? maxSpan : spanOf(cell, 'rowspan');
      for (const covered of siblings.slice(line, line + height)) {
        const slots = grid.get(covered) ?? [];
        for (let across = 0; across < width; across++)
          slots[column + across] = { cell, isFromAbove: covered !== row };
      }
      column += width;
    }
  }
  return grid;
});

export function slotsOf({ parts }: Row): (TableSlot | undefined)[] {
  const slotsOfPart = (part: Element): (TableSlot | undefined)[] =>
    gridOfGroup(parentOf(part) ?? part).get(part) ?? [];
  // Each part has holes where the others have their cells.
  return parts.length === 1 ? slotsOfPart(parts[0]) : Object.assign([], ...parts.map(slotsOfPart));
}

/** Elements with one `aria-rowindex` in different containers are parts of one row. */
export function joinParts(elements: Element[]): Row[] {
  const rows: Row[] = [];
  const byIndex = new Map<string, Row>();
  for (const element of elements) {
    const index = element.getAttribute('aria-rowindex');
    const known = index === null ? undefined : byIndex.get(index);
    if (known && known.parts.every((part) => part.parentNode !== element.parentNode)) {
      known.parts.push(element);
      continue;
    }
    const row: Row = { parts: [element] };
    if (index !== null) byIndex.set(index, row);
    rows.push(row);
  }
  return rows;
}

/** A header's written label leaves out its icons and filters, and keeps words that do not show. */
function writtenLabelOf(node: Node): string {
  if (!isElement(node)) return isTextNode(node) ? node.data : '';
  if (matchesCss(node, '[aria-hidden=true], [hidden], select, svg, style')) return '';
  return childNodesOf(node).map(writtenLabelOf).join('') || ' ';
}

function labelsOfHeader(cell: Element): string[] {
  const withoutArrows = (text: string): string => cleaned(text.replace(wordings.sortArrows, ''));
  const spoken = wordPieces(piecesOf(cell)).filter(
    ({ holder }) => !matchesCss(holder, '[aria-hidden=true]'),
  );
  const labels = [joined(spoken, 'written'), writtenLabelOf(cell), joined(spoken)].map(
    withoutArrows,
  );
  return [...new Set(labels.filter(Boolean))];
}

/** A row of `th`s below the data holds totals, and names no columns. */
function headerRowsOf(container: Element): Element[] {
  const rows = allRowsOf(container).filter((row) => !isFooterRow(row));
  const firstData = rows.findIndex((row) => !isHeaderRow(row) && cellsOf(row).length > 1);
  const above = rows.slice(0, firstData < 0 ? undefined : firstData).filter(isHeaderRow);
  return above.length > 0 ? above : rows.filter(isHeaderRow);
}

export const columnsOf = perReading((container: Element): Column[] => {
  const grid = joinParts(headerRowsOf(container)).map(slotsOf);
  const width = Math.max(0, ...grid.map((slots) => slots.length));
  const stacks = Array.from({ length: width }, (_, column) => {
    const cells = new Set(grid.flatMap((slots) => slots[column]?.cell ?? []));
    const headers = [...cells].map((cell) => ({ cell, labels: labelsOfHeader(cell) }));
    return headers.filter(({ labels }) => labels.length > 0);
  });
  const lowest = stacks.map((stack) => stack.at(-1)?.labels[0] ?? '');
  return stacks.map((stack, column) => {
    const header = stack.at(-1)?.cell;
    const isShared = lowest.some((name, other) => other !== column && name === lowest[column]);
    if (isShared)
      return {
        name: [...new Set(stack.map(({ labels }) => labels[0]))].join(' '),
        aliases: [],
        header,
      };
    const [name = '', ...aliases] = stack.at(-1)?.labels ?? [];
    return { name, aliases, header };
  });
});

/** The index is -1 where there is no such column. Letter case does not count. */
export function columnIndex(columns: Column[], wanted: string): number {
  const key = comparable(wanted).toLowerCase();
  const isWanted = (name: string): boolean => comparable(name).toLowerCase() === key;
  const exact = columns.findIndex(({ name, aliases }) => [name, ...aliases].some(isWanted));
  return exact >= 0 ? exact : columns.findIndex(({ name }) => nameForms(name).some(isWanted));
}

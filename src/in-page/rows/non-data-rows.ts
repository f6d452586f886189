// Some rows hold no data, such as an empty state, a spacer, a group's heading or a "Load more".
import { boxOf } from '../dom/boxes.js';
import { hasClass } from '../dom/classes.js';
import { matchesCss } from '../dom/properties.js';
import { hasRole, isControl, isField } from '../dom/roles.js';
import { descendants, only, styleOf } from '../dom/tree.js';
import { pixels, wordings } from '../guesses.js';
import { piecesOf } from '../text/pieces.js';
import { sourceTextOf } from '../text/source-text.js';
import { joined, showsWords } from '../text/spellings.js';
import { cellsOf, isTableRow, spanOf, type Row } from './table.js';

export function hasContent(element: Element): boolean {
  if (sourceTextOf(element).trim() !== '') return true;
  return (
    descendants(element, (each) => isControl(each) || matchesCss(each, 'img, svg, canvas, video'))
      .length > 0
  );
}

/** `columns` is how many the table has. */
function spansTheTable({ parts }: Row, columns: number): boolean {
  const cells = parts.flatMap(cellsOf);
  if (cells.length >= columns && columns > 1) return false;
  const filled = only(cells.length === 1 ? cells : cells.filter(hasContent));
  if (!filled) return cells.length === 0 || (cells.length < columns && !cells.some(hasContent));
  const span = spanOf(filled, 'colspan');
  // In a grid of divs, one wide cell needs no colspan.
  const isWideDiv = !matchesCss(filled, 'td') && cells.length === 1 && columns > 1;
  return isWideDiv || (span > 1 && span * 2 >= columns);
}

function isSpacer({ parts: [element] }: Row): boolean {
  if (hasRole(element, 'separator', 'presentation', 'none') && !isTableRow(element)) return true;
  const isThin =
    boxOf(element).height <= pixels.maxSpacerHeight && styleOf(element).display !== 'contents';
  return (isThin || element.getAttribute('aria-hidden') === 'true') && !hasContent(element);
}

/** An empty state is a lone row which says that there are none. */
function isEmptyState({ parts: [element] }: Row): boolean {
  if (cellsOf(element).filter(hasContent).length > 1 || descendants(element, isField).length > 0)
    return false;
  const hasButtons = descendants(element, isControl).length > 0;
  return (
    hasClass(element, 'emptyState') ||
    (!hasButtons && wordings.emptyNotice.test(joined(piecesOf(element))))
  );
}

export function dataRowsAmong(rows: Row[], headerColumns: number): Row[] {
  const widest = rows.reduce((most, { parts }) => Math.max(most, parts.flatMap(cellsOf).length), 0);
  // A wide grid draws only some of its columns.
  const columns = widest > 1 ? widest : Math.max(headerColumns, widest);
  const isHeading = ({ parts: [element] }: Row): boolean =>
    hasClass(element, 'groupHeading') || (hasClass(element, 'divider') && !showsWords(element));
  const data = rows.filter(
    (row) =>
      !isSpacer(row) &&
      !isHeading(row) &&
      !(isTableRow(row.parts[0]) && spansTheTable(row, columns)),
  );
  const single = only(data);
  return single && isEmptyState(single) ? [] : data;
}

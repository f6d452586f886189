// Some rows hold no data, such as an empty state, a spacer, a group's heading or a "Load more".
// Structure shows that for a fact. A class or a wording only suggests it, and never drops a row alone.
import { boxOf } from '../dom/boxes.js';
import { hasClass } from '../dom/classes.js';
import { matchesCss } from '../dom/properties.js';
import { givenRoleOf, hasRole, isControl, isField } from '../dom/roles.js';
import { descendants, only, parentOf, selfAndDescendants, styleOf } from '../dom/tree.js';
import { pixels, wordings } from '../guesses.js';
import { piecesOf } from '../text/pieces.js';
import { sourceTextOf } from '../text/source-text.js';
import { joined, showsWords } from '../text/spellings.js';
import { areBuiltAlike, isBolderThan, isDimmerThan, isSmallerThan } from '../visibility/looks.js';
import { cellsOf, isTableRow, slotsOf, spanOf, type Row } from './table.js';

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
  // A cell that is alone under several columns needs no colspan, unless cells from above stand beside it.
  const isAlone =
    cells.length === 1 && columns > 1 && !slotsOf({ parts }).some((slot) => slot?.isFromAbove);
  return isAlone || (span > 1 && span * 2 >= columns);
}

function isSpacer({ parts: [element] }: Row): boolean {
  if (hasRole(element, 'separator', 'presentation', 'none') && !isTableRow(element)) return true;
  const isThin =
    boxOf(element).height <= pixels.maxSpacerHeight && styleOf(element).display !== 'contents';
  return (isThin || element.getAttribute('aria-hidden') === 'true') && !hasContent(element);
}

/** This is the element that the row's first words stand in. */
function firstWordsOf(row: Element): Element {
  return piecesOf(row).find(({ source }) => source === 'text')?.holder ?? row;
}

/** These are the signs that a lone row only says that there are none. Its look counts only beside another sign. */
function signsOfEmptyState({ parts: [element] }: Row): number {
  if (cellsOf(element).filter(hasContent).length > 1 || descendants(element, isField).length > 0)
    return 0;
  const hasButtons = descendants(element, isControl).length > 0;
  const guesses = [
    selfAndDescendants(element, (each) => hasClass(each, 'emptyState') && showsWords(each)).length >
      0,
    !hasButtons && wordings.emptyNotice.test(joined(piecesOf(element))),
  ].filter(Boolean).length;

  const words = firstWordsOf(element);
  const { fontStyle, textAlign } = styleOf(words);
  const isLive =
    selfAndDescendants(element, (each) =>
      matchesCss(each, '[role=status], [role=alert], [aria-live]'),
    ).length > 0;
  const looksApart =
    isLive ||
    fontStyle === 'italic' ||
    textAlign.includes('center') ||
    isDimmerThan(words, parentOf(element) ?? element);
  return guesses + Number(guesses > 0 && looksApart);
}

/** These are the signs that a row only heads the rows after it. */
function signsOfHeading({ parts: [element] }: Row, next: Row | undefined): number {
  const isCalledHeading = hasClass(element, 'groupHeading');
  if (givenRoleOf(element) || !(isCalledHeading || hasClass(element, 'divider'))) return 0;
  if (!showsWords(element) && descendants(element, isControl).length === 0) return 2;

  const [own, usual] = [firstWordsOf(element), next && firstWordsOf(next.parts[0])];
  const looksApart =
    usual !== undefined &&
    [isBolderThan, isSmallerThan, isDimmerThan].some((differs) => differs(own, usual));
  if (isCalledHeading) return 1 + Number(looksApart);
  // A divider is more often a row with a line under it, which is built as the next one is.
  return looksApart && next && !areBuiltAlike(element, next.parts[0]) ? 2 : 0;
}

/** The `unsure` rows are among the `rows`: one guess says that they hold no data. With `isSpecified`, the page file has said that they do. */
export function dataRowsAmong(
  rows: Row[],
  headerColumns: number,
  isSpecified: boolean,
): { rows: Row[]; unsure: Row[] } {
  const widest = rows.reduce((most, { parts }) => Math.max(most, parts.flatMap(cellsOf).length), 0);
  // A wide grid draws only some of its columns.
  const columns = widest > 1 ? widest : Math.max(headerColumns, widest);
  const built = rows.filter(
    (row) => !isSpacer(row) && !(isTableRow(row.parts[0]) && spansTheTable(row, columns)),
  );

  const signs = built.map((row, index) => {
    const asHeading = signsOfHeading(row, built[index + 1]);
    return built.length === 1 ? Math.max(asHeading, signsOfEmptyState(row)) : asHeading;
  });
  return {
    rows: built.filter((_, index) => (signs[index] ?? 0) < 2),
    unsure: isSpecified ? [] : built.filter((_, index) => signs[index] === 1),
  };
}

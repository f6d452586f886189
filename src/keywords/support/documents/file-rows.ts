// This file reads the rows of a downloaded CSV file or workbook, for comparing with a step's table.
import { nameKey, suggest } from '../../../base/names.js';
import { ProblemError } from '../../../base/problem.js';
import { translate } from '../../../base/reasons.js';
import { quoted } from '../../../base/text.js';
import { Unanswerable } from '../../../page/unknown.js';
import type { Spellings } from '../../../shared/plain-text.js';
import { csvCells } from '../../../source/data/csv.js';
import type { DocumentText, Sheet } from './document-text.js';

/** A file that is no workbook is read as CSV. */
function sheetsIn({ sheets, readings: [text = ''], isPlain }: DocumentText, name: string): Sheet[] {
  if (sheets) return sheets();
  if (!isPlain)
    throw new Unanswerable(translate`${quoted(name)} is neither CSV nor XLSX, so it has no rows.`);
  try {
    return [csvCells(text, name).map((row) => row.map((cell): Spellings => [cell]))];
  } catch (error) {
    if (!(error instanceof ProblemError)) throw error;
    throw new Unanswerable(translate`${quoted(name)} cannot be read. ${error.problem.message}`);
  }
}

function positionsOf(column: string, header: Spellings[]): number[] {
  const isNamed = (cell: Spellings): boolean =>
    cell.some((text) => nameKey(text) === nameKey(column));
  return header.flatMap((cell, position) => (isNamed(cell) ? position : []));
}

/** A sheet's header is its first row that has all the columns, since titles may stand above it. */
export function rowsInFile(text: DocumentText, name: string, columns: string[]): Spellings[][] {
  const sheets = sheetsIn(text, name);
  const columnsIn = (row: Spellings[]): number =>
    columns.filter((column) => positionsOf(column, row).length > 0).length;
  const tables = sheets.flatMap((sheet) => {
    const headerAt = sheet.findIndex((row) => columnsIn(row) === columns.length);
    return headerAt < 0 ? [] : [sheet.slice(headerAt)];
  });
  if (tables.length === 0) {
    const [likeliest = []] = sheets.flat().sort((a, b) => columnsIn(b) - columnsIn(a));
    const missing = columns.find((column) => positionsOf(column, likeliest).length === 0) ?? '';
    const known = likeliest.map(([shown]) => shown).filter(Boolean);
    throw new Unanswerable(
      translate`${quoted(name)} has no column ${quoted(missing)}.${suggest(missing, known)}`,
    );
  }

  return tables.flatMap(([header = [], ...rows]) => {
    const positions = columns.map((column) => {
      const [position = 0, other] = positionsOf(column, header);
      if (other === undefined) return position;
      throw new Unanswerable(translate`${quoted(name)} has several columns ${quoted(column)}.`);
    });
    return rows.map((row) => positions.map((position): Spellings => row[position] ?? ['']));
  });
}

import { lazy } from '../../base/library.js';
import { messageOf, ProblemError } from '../../base/problem.js';
import { restOfLine, startOf, type Range } from '../../base/range.js';
import type { List, Mapping, Scalar } from '../tree.js';

const csv = lazy<typeof import('csv-parse/sync')>('csv-parse/sync');

interface Row {
  cells: string[];
  at: Range;
}

const delimiters = [',', ';', '\t', '|'];

/** A list with one mapping per row, keyed by the header. Every cell is text. */
export function parseCsv(original: string, file: string): List {
  const declared = /^"?sep=(.)"?\n/i.exec(original);
  const text = declared ? original.slice(declared[0].length - 1) : original;
  const rows = declared?.[1] ? split(text, declared[1], file) : splitByLikeliestDelimiter(text, file);
  const width = commonWidth(rows);
  // Spreadsheets put titles above the header; they fill one cell.
  const start = width > 1 ? rows.findIndex((row) => filled(row) > 1) : 0;
  const [header, ...body] = rows.slice(Math.max(start, 0));
  const names = header?.cells.map((name) => name.trim()) ?? [];
  const repeated = names.find((name, index) => name !== '' && names.indexOf(name) !== index);
  if (header && repeated) {
    throw new ProblemError(
      'duplicate-name',
      header.at,
      `Two columns are named "${repeated}". Rename one.`,
    );
  }
  const records = body.filter((row) => row.cells.join('\0') !== header?.cells.join('\0'));
  return { type: 'list', items: records.map((row) => toMapping(row, names)), at: startOf(file) };
}

function toMapping({ cells, at }: Row, names: string[]): Mapping {
  const expected = names.findLastIndex(Boolean) + 1;
  if (cells.length < expected || cells.slice(expected).some((cell) => cell.trim())) {
    const message = `This row has ${cells.length} cells, but the header has ${expected}. Put quotes around a cell that holds the separator, and remove notes from the table.`;
    throw new ProblemError('invalid-data', at, message);
  }
  const scalar = (text: string): Scalar => ({ type: 'scalar', text, plain: false, at });
  const entries = names.flatMap((name, index) =>
    name ? [{ key: scalar(name), value: scalar(cells[index] ?? '') }] : [],
  );
  return { type: 'map', entries, at };
}

function split(text: string, delimiter: string, file: string): Row[] {
  const lines = text.split('\n');
  const rangeOf = (line: number): Range => restOfLine({ file, line, column: 1 }, lines[line - 1]);
  try {
    const options = { delimiter, info: true, relax_column_count: true, relax_quotes: true, trim: true };
    const records = csv().parse(text, options) as unknown as { record: string[]; info: { lines: number } }[];
    return records.map(({ record, info }) => ({ cells: record, at: rangeOf(info.lines) })).filter((row) => filled(row) > 0);
  } catch (error) {
    const line = Math.max(1, Number((error as { lines?: number }).lines) || 1);
    throw new ProblemError(
      'invalid-data',
      rangeOf(line),
      `This is not valid CSV. ${messageOf(error)}. Check the quotes.`,
    );
  }
}

/** The delimiter under which the most rows are as wide as the header. */
function splitByLikeliestDelimiter(text: string, file: string): Row[] {
  let best: { rows: Row[]; score: number } | undefined;
  for (const delimiter of delimiters.filter((candidate) => text.includes(candidate))) {
    try {
      const rows = split(text, delimiter, file);
      const width = rows.find((row) => filled(row) > 1)?.cells.length ?? 0;
      const score = width && rows.filter((row) => row.cells.length === width).length + width / 1000;
      if (score > (best?.score ?? 0)) best = { rows, score };
    } catch (error) {
      if (!(error instanceof ProblemError)) throw error;
    }
  }
  // With one column, a semicolon or a bar in a few cells is text.
  return best && commonWidth(best.rows) > 1 ? best.rows : split(text, ',', file);
}

function filled(row: Row): number {
  return row.cells.filter((cell) => cell.trim()).length;
}

/** More than 1 when at least two rows, or the only row, have several cells and the last row is one of them. */
function commonWidth(rows: Row[]): number {
  const wide = rows.filter((row) => row.cells.length > 1);
  return wide.length >= Math.min(2, rows.length) || rows[0] === wide[0] ? (wide[0]?.cells.length ?? 1) : 1;
}

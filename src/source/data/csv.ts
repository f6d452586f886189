import { lazy } from '../../base/library.js';
import { messageOf, ProblemError } from '../../base/problem.js';
import { rangeInText, restOfLine, startOf, type Range } from '../../base/range.js';
import { openingFenceProblem } from '../markdown-fence.js';
import type { List, Mapping, Scalar } from '../tree.js';

const csv = lazy<typeof import('csv-parse/sync')>('csv-parse/sync');

interface Row {
  cells: string[];
  at: Range;
}

const delimiters = [',', ';', '\t', '|'];
/** Excel names the delimiter in a first line such as `sep=;`. */
const delimiterLine = /^"?sep=(.)"?\n/i;

/** Each row becomes a mapping that is keyed by the header. Every cell is text. */
export function parseCsv(text: string, file: string): List {
  const pasted = openingFenceProblem('invalid-data', text, file);
  if (pasted) throw pasted;
  const [header, ...body] = withoutTitles(rowsOf(text, file));
  if (!header) return { type: 'list', items: [], at: startOf(file) };
  const names = columnNames(header);
  const headerText = header.cells.join('\0');
  const repeatsHeader = (row: Row): boolean => row.cells.join('\0') === headerText;
  const records = body.filter((row) => !repeatsHeader(row));
  return { type: 'list', items: records.map((row) => toMapping(row, names)), at: startOf(file) };
}

/** These are the cells as they stand, with any titles and the header, and without blank rows. */
export function csvCells(text: string, file: string): string[][] {
  return rowsOf(text, file).map(({ cells }) => cells);
}

const quotedCells = /"[^"]*"/g;
const filledLines = /^[^\n]*?[^\s,;|][^\n]*/gm;

/** The rows are counted whatever their delimiter is. A line break inside quotes starts no row. */
export function hasMoreRowsThan(limit: number, text: string): boolean {
  const lines = text.replaceAll('""', '').replace(quotedCells, 'text').matchAll(filledLines);
  let count = 0;
  while (count <= limit && !lines.next().done) count++;
  return count > limit;
}

/** Each row's line maps to where its named columns' cells are written, inside any quotes. */
export function cellRangesIn(text: string, file: string): Map<number, Range[]> {
  const [header, ...body] = withoutTitles(rowsOf(text, file));
  const names = header ? columnNames(header) : [];
  const lines = text.split('\n');
  const named = (row: Row): Range[] => rangesOfCells(row, lines).filter((_, index) => names[index]);
  return new Map(body.map((row) => [row.at.line, named(row)]));
}

/** Only separators and quotes stand between the cells, so each is found by looking on from the last. */
function rangesOfCells({ cells, at }: Row, lines: string[]): Range[] {
  const linesAbove = at.line - cells.join('').split('\n').length;
  const written = lines.slice(linesAbove, at.line).join('\n');
  let end = 0;
  return cells.map((cell) => {
    const forms = [cell.replaceAll('"', '""'), cell];
    const form = forms.find((each) => written.includes(each, end)) ?? '';
    const start = written.indexOf(form, end);
    end = start + form.length;
    const range = rangeInText(written, start, at.file, form.length);
    return { ...range, line: range.line + linesAbove, endLine: range.endLine + linesAbove };
  });
}

function rowsOf(text: string, file: string): Row[] {
  const [declaration = '', delimiter] = delimiterLine.exec(text) ?? [];
  if (!delimiter) return splitByLikeliestDelimiter(text, file);
  // The declaration's line break stays, so that rows keep their line numbers.
  return split(text.slice(declaration.length - 1), delimiter, file);
}

/** Spreadsheets put titles above the header; they fill one cell. */
function withoutTitles(rows: Row[]): Row[] {
  if (!hasSeveralColumns(rows)) return rows;
  const headerIndex = rows.findIndex((row) => filledCells(row) > 1);
  return rows.slice(Math.max(headerIndex, 0));
}

function columnNames(header: Row): string[] {
  const names = header.cells.map((name) => name.trim());
  const repeated = names.find((name, index) => name !== '' && names.indexOf(name) !== index);
  if (repeated) {
    const message = `Two columns are named "${repeated}". Rename one.`;
    throw new ProblemError('duplicate-name', header.at, message);
  }
  return names;
}

function toMapping({ cells, at }: Row, names: string[]): Mapping {
  const expected = names.findLastIndex(Boolean) + 1;
  const hasExtraText = cells.slice(expected).some((cell) => cell.trim());
  if (cells.length < expected || hasExtraText) {
    const message =
      `This row has ${cells.length} cells, but the header has ${expected}. ` +
      'Put quotes around a cell that holds the separator, and remove notes from the table.';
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
  const rows: Row[] = [];
  const keep = (cells: string[], { lines: line }: { lines: number }): null => {
    if (cells.some((cell) => cell.trim())) rows.push({ cells, at: rangeOf(line) });
    return null;
  };
  const options = { delimiter, relax_column_count: true, relax_quotes: true, trim: true };
  try {
    csv().parse(text, { ...options, on_record: keep });
    return rows;
  } catch (error) {
    const message = `This is not valid CSV. ${messageOf(error)}. Check the quotes.`;
    throw new ProblemError('invalid-data', rangeOf(lineOfError(error)), message);
  }
}

function lineOfError(error: unknown): number {
  const line = error instanceof Error && 'lines' in error ? Number(error.lines) : 1;
  return line > 1 ? line : 1;
}

function splitByLikeliestDelimiter(text: string, file: string): Row[] {
  let best: Row[] = [];
  let bestScore = 0;
  for (const delimiter of delimiters.filter((candidate) => text.includes(candidate))) {
    try {
      const rows = split(text, delimiter, file);
      const score = evenness(rows);
      if (score > bestScore) {
        best = rows;
        bestScore = score;
      }
    } catch (error) {
      if (!(error instanceof ProblemError)) throw error;
    }
  }
  // With one column, a semicolon or a bar in a few cells is text.
  return hasSeveralColumns(best) ? best : split(text, ',', file);
}

/** The score is the number of rows that are as wide as the header. In a tie, the wider header wins. */
function evenness(rows: Row[]): number {
  const header = rows.find((row) => filledCells(row) > 1);
  if (!header) return 0;
  const width = header.cells.length;
  return rows.filter((row) => row.cells.length === width).length + width / 1000;
}

function filledCells(row: Row): number {
  return row.cells.filter((cell) => cell.trim()).length;
}

/** A table has several columns if its first row has several cells, or if at least two other rows do. */
function hasSeveralColumns(rows: Row[]): boolean {
  const wide = rows.filter((row) => row.cells.length > 1);
  return wide.length >= 2 || (wide.length === 1 && wide[0] === rows[0]);
}

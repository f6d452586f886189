import { nameKey } from '../../base/names.js';
import { ProblemError, type Problems } from '../../base/problem.js';
import { dataFile } from '../files.js';
import { readText } from '../read-text.js';
import { farTooManyRows, tooManyRows } from '../row-limit.js';
import type { Definition, ExamplesBlock } from '../scenario.js';
import type { Texts } from '../texts.js';
import { child, entriesOf, itemsOf, type Node } from '../tree.js';
import { hasMoreRecordsThan, isCsv, parseData } from './read-data.js';
import { warnOfSummaryRows } from './summary-rows.js';

type Rows = Pick<ExamplesBlock, 'columns' | 'rows'>;

/** Each row is a mapping, and must have the same columns as the first. */
export function rowsOfMappings(nodes: Node[]): Rows {
  const columns = entriesOf(nodes[0]).map(({ key }) => key.text);
  const rows = nodes.map((node) => ({ cells: cellsOf(node, columns), at: node.at }));
  return { columns, rows };
}

function cellsOf(row: Node, columns: string[]): string[] {
  if (row.type !== 'map') {
    const message = 'An Examples row is a mapping of column names to values.';
    throw new ProblemError('invalid-data', row.at, message);
  }
  const extra = row.entries.find(({ key }) => !columns.includes(key.text))?.key;
  if (extra) {
    const message = `The first row has no "${extra.text}". Give every row the same columns.`;
    throw new ProblemError('invalid-data', extra.at, message);
  }
  return columns.map((column) => cellOf(row, column));
}

function cellOf(row: Node, column: string): string {
  const cell = child(row, column);
  if (!cell) {
    const message = `This row has no "${column}". Give every row the same columns.`;
    throw new ProblemError('invalid-data', row.at, message);
  }
  if (cell.type !== 'scalar') {
    const message = `"${column}" must be text. If it is, put it in quotes.`;
    throw new ProblemError('invalid-data', cell.at, message);
  }
  return cell.text;
}

/** A block that names a data file gets its columns and rows from that file. */
export function loadExamplesFile(
  block: ExamplesBlock,
  definition: Definition,
  { texts, dataFolder }: { texts: Texts; dataFolder: string },
  problems: Problems,
): void {
  if (!block.file) return;
  const file = dataFile(texts, dataFolder, block.file.text, block.file.at);
  const text = readText(texts, file, problems);
  if (hasMoreRecordsThan(farTooManyRows, text, file)) throw tooManyRows(definition.at);
  const tree = parseData(text, file);
  const records = tree.type === 'map' ? tree.entries.map(({ value }) => value) : itemsOf(tree);
  Object.assign(block, rowsOfMappings(records));
  if (!isCsv(file)) return;
  block.columns = spelledAsPlaceholders(block.columns, definition);
  warnOfSummaryRows(block, problems);
}

/** A column takes the spelling of its placeholder, so that a spreadsheet's "Price" fills `<price>`. */
function spelledAsPlaceholders(columns: string[], { name, steps }: Definition): string[] {
  const texts = steps.flatMap(({ text, table, docString }) => [
    text,
    ...(table?.flat().map((cell) => cell.text) ?? []),
    docString?.content ?? '',
  ]);
  const placeholders = [...[name, ...texts].join('\n').matchAll(/<([^<>\n]+)>/g)].map(
    ([, inside = '']) => inside,
  );
  return columns.map((column) => {
    const isMeant = (placeholder: string): boolean =>
      !columns.includes(placeholder) && nameKey(placeholder) === nameKey(column);
    return placeholders.includes(column) ? column : (placeholders.find(isMeant) ?? column);
  });
}

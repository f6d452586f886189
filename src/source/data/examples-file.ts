import { ProblemError, type Problems } from '../../base/problem.js';
import { dataFile } from '../files.js';
import type { ExamplesBlock } from '../scenario.js';
import type { Texts } from '../texts.js';
import { child, entriesOf, itemsOf, type Node } from '../tree.js';
import { readData } from './read-data.js';

type Rows = Pick<ExamplesBlock, 'columns' | 'rows'>;

/** Rows written as mappings, which must all have the first row's columns. */
export function rowsOfMappings(nodes: Node[]): Rows {
  const columns = entriesOf(nodes[0]).map(({ key }) => key.text);
  const rows = nodes.map((node) => {
    const { at } = node;
    if (node.type !== 'map')
      throw new ProblemError('invalid-data', at, 'An Examples row is a mapping of column names to values.');
    const extra = node.entries.find(({ key }) => !columns.includes(key.text))?.key;
    if (extra)
      throw new ProblemError(
        'invalid-data',
        extra.at,
        `The first row has no "${extra.text}". Give every row the same columns.`,
      );
    const cells = columns.map((column) => {
      const cell = child(node, column);
      if (cell?.type === 'scalar') return cell.text;
      const message = cell
        ? `"${column}" must be text. If it is, put it in quotes.`
        : `This row has no "${column}". Give every row the same columns.`;
      throw new ProblemError('invalid-data', cell?.at ?? at, message);
    });
    return { cells, at };
  });
  return { columns, rows };
}

export function loadExamplesFile(block: ExamplesBlock, texts: Texts, dataFolder: string, problems: Problems): void {
  if (!block.file) return;
  const tree = readData(texts, dataFile(texts, dataFolder, block.file.text, block.file.at), problems);
  Object.assign(block, rowsOfMappings(tree.type === 'map' ? tree.entries.map(({ value }) => value) : itemsOf(tree)));
}

// This file reads rows for comparing with a step's table. A row's key is read as it is where a step names the row.
import { translate } from '../../base/reasons.js';
import { rowsOf } from '../../page/controls/rows.js';
import type { Target } from '../../page/target.js';
import type { CellFacts } from '../../shared/facts.js';
import type { Spellings } from '../../shared/plain-text.js';
import type { Finding } from './assertion.js';

export interface ShownRows {
  isTable: boolean;
  rows: Spellings[][];
  /** Here every cell may be read by its link or its first line, as only a key is in `rows`. */
  loosely: Spellings[][];
}

/** A table's row gives its cells in the named columns. A list's row gives the texts that name it. */
export async function cellsIn(
  list: Target,
  table: string[][],
  { takesUnsure = false } = {},
): Promise<ShownRows> {
  const isTable = list.is('table');
  const columns = isTable ? (table[0] ?? []) : undefined;
  const calledAny = isTable ? [] : [...new Set(table.flat())];
  const { rows } = await rowsOf(list, {
    columns,
    calledAny,
    names: true,
    isEnough: () => takesUnsure,
  });

  const read = (takesTitles: (cell: CellFacts) => boolean): Spellings[][] =>
    rows.map(({ cells, name = [''], calledBy = [] }) =>
      isTable
        ? cells.map((cell): Spellings => [
            ...cell.spellings,
            ...(takesTitles(cell) ? (cell.titles ?? []) : []),
          ])
        : [[...name, ...calledBy]],
    );
  return { isTable, rows: read(({ isKey }) => isKey === true), loosely: read(() => true) };
}

/** Rows that differ only in a badge or a second line are not known to be missing. */
export function judgeBothWays(
  { rows, loosely }: ShownRows,
  judge: (rows: Spellings[][]) => Finding,
): Finding {
  const [strict, loose] = [judge(rows), judge(loosely)];
  const fails = (each: Finding): each is Extract<Finding, { holds: boolean }> =>
    'holds' in each && !each.holds;
  if (!fails(strict) || fails(loose)) return strict;
  return {
    unknown: translate`The rows are there, but a cell shows more than the step says. ${strict.details}`,
  };
}

// This file compares the rows on the page with a step's table, and shows how they differ.
import { lazy } from '../../base/library.js';
import { translate } from '../../base/reasons.js';
import { spells, type Spellings } from '../../shared/plain-text.js';

const diff = lazy<typeof import('diff')>('diff');

export function isSameRow(actual: Spellings[], expected: string[]): boolean {
  return (
    actual.length === expected.length &&
    actual.every((cell, column) => spells(cell, expected[column] ?? ''))
  );
}

export function rowDifference(
  header: string[] | undefined,
  expected: string[][],
  actual: Spellings[][],
): string {
  // A row that is right is shown as the step spells it.
  const shown = actual.map(
    (row) => expected.find((each) => isSameRow(row, each)) ?? row.map(([text]) => text),
  );
  const headers = header ? [header] : [];
  const all = [...headers, ...expected, ...shown];
  const widths = (all[0] ?? []).map((_, column) =>
    all.reduce((most, row) => Math.max(most, row[column]?.length ?? 0), 0),
  );
  const line = (row: string[]): string =>
    `| ${row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join(' | ')} |`;

  const changes = diff().diffArrays(expected.map(line), shown.map(line));
  const lines = changes.flatMap(({ added, removed, value }) => {
    const sign = (added && '+') || (removed && '-') || ' ';
    return value.map((row) => `${sign} ${row}`);
  });
  return [
    translate`The rows differ (- expected, + on the page):`,
    ...headers.map((row) => `  ${line(row)}`),
    ...lines,
  ].join('\n');
}

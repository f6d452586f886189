// This file warns of spreadsheet rows that are plainly not examples: totals, and a line of units.
import type { Problems } from '../../base/problem.js';
import type { ExamplesBlock } from '../scenario.js';

const totalsLabel =
  /^(?:(?:grand |sub-?)?totals?|sum|average|summe|gesamt|insgesamt|totaal|totale|итого|合計|合计|总计|小計):?$/i;
const unit =
  /^(?:[([].{1,12}[)\]]|(?:in )?(?:[%€$£¥]|eur|usd|gbp|jpy|chf|[mk]?g|[mck]?m[²³]?|m?l|m?s|min|h|pcs|°[cf]|円|個))$/i;
const figure = /^[-+]?[€$£¥]? ?\d[\d.,' ]*(?: ?[%€$£¥])?$/;

export function warnOfSummaryRows({ columns, rows }: ExamplesBlock, problems: Problems): void {
  const fix = 'It would run as an example. Remove it from the file.';
  for (const [index, { cells, at }] of rows.entries()) {
    const filled = cells.map((cell) => cell.trim()).filter(Boolean);
    const [label = '', ...others] = filled;
    const isTotals =
      index > 0 &&
      totalsLabel.test(label) &&
      others.length > 0 &&
      others.every((cell) => figure.test(cell));
    const isLastOrSparse =
      index === rows.length - 1 || filled.length < columns.length || label !== label.toLowerCase();
    if (isTotals && isLastOrSparse)
      problems.warn('summary-row', at, `This row holds totals. ${fix}`);

    const holdsFigures = (column: number): boolean =>
      rows.length > 1 && rows.slice(1).every((row) => figure.test(row.cells[column]?.trim() ?? ''));
    const isUnits =
      index === 0 &&
      cells.some((cell, column) => unit.test(cell.trim()) && holdsFigures(column)) &&
      !filled.some((cell) => figure.test(cell));
    if (isUnits) problems.warn('summary-row', at, `This row holds units. ${fix}`);
  }
}

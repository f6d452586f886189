import type { Locator } from '@playwright/test';
import { counted, translate } from '../base/reasons.js';
import { defineAssertion, defineKeyword } from '../catalog/define.js';
import { readings } from '../catalog/questions.js';
import { isInOrder, type Order } from '../compare/order.js';
import { rowsOf, turnPagesTo } from '../page/controls/rows.js';
import { diagnose } from '../page/diagnose.js';
import { targetOf } from '../page/target.js';
import type { RowFacts } from '../shared/facts.js';
import { withRows } from '../shared/kinds.js';
import type { Spellings } from '../shared/plain-text.js';
import {
  finding,
  quotedList,
  refuseEmpty,
  requireText,
  type Finding,
} from './support/assertion.js';
import { cellsIn, judgeBothWays } from './support/row-cells.js';
import { isSameRow, rowDifference } from './support/row-difference.js';
import { judgeEveryRow, judgeSomeRows } from './support/some-rows.js';

function checkCount({ count = '0' }: { count?: string }): string | undefined {
  return /^\d+$/.test(count.trim()) ? undefined : translate`A count is a whole number from 0.`;
}

/** A finding rests on absence if nothing was found, or if a count above 0 was not met. */
function countFinding(found: number, count: number, noun: 'row' | 'time'): Finding {
  const holds = found === count;
  return {
    ...finding(holds, counted(count, noun), counted(found, noun)),
    absent: found === 0 || (!holds && count > 0),
  };
}

/** The verdict is known where it is the same with and without the rows that may hold no data. */
function rowCount(holds: (found: number, count: number) => boolean) {
  return async (
    _: unknown,
    { element, count }: { element: Locator; count: number },
  ): Promise<number> => {
    const isEnough = (sure: RowFacts[], all: RowFacts[]): boolean => {
      const between = Array.from(
        { length: all.length - sure.length + 1 },
        (_, more) => sure.length + more,
      );
      return new Set(between.map((found) => holds(found, count))).size === 1;
    };
    return (await rowsOf(targetOf(element), { isEnough })).rows.length;
  };
}

function judgeAllRows(actual: Spellings[][], table: string[][], isTable: boolean): Finding {
  const [header, expected] = isTable ? [table[0], table.slice(1)] : [undefined, table];
  if (!isTable && table.some((row) => row.length !== 1))
    throw new Error(translate`A list has no columns. Write one cell per row.`);
  const holds =
    actual.length === expected.length &&
    actual.every((row, index) => isSameRow(row, expected[index] ?? []));
  return {
    ...finding(
      holds,
      translate`these ${counted(expected.length, 'row')}`,
      counted(actual.length, 'row'),
    ),
    details: holds ? '' : rowDifference(header, expected, actual),
    absent: !holds || actual.length === 0,
  };
}

export const rows = [
  defineAssertion({
    name: 'expectRows',
    phrase: '{element} should have {count} row(s)',
    says: 'Expects {element} to have {count} {count, plural, one {row} other {rows}}',
    saysNot: 'Expects {element} not to have {count} {count, plural, one {row} other {rows}}',
    example: '"Users" should have 2 rows',
    kinds: withRows,
    absence: true,
    traits: { asks: { reads: readings.rows, expects: { count: 'exact count' } } },
    check: checkCount,
    observe: rowCount((found, count) => found === count),
    judge: (found, { count }) => countFinding(found, count, 'row'),
  }),
  defineAssertion({
    name: 'expectRowsAtLeast',
    phrase: '{element} should have at least {count} row(s)',
    says: 'Expects {element} to have at least {count} {count, plural, one {row} other {rows}}',
    saysNot:
      'Expects {element} not to have at least {count} {count, plural, one {row} other {rows}}',
    example: '"Users" should have at least 2 rows',
    kinds: withRows,
    traits: { asks: { reads: readings.rows, expects: { count: 'least count' } } },
    check: (known) =>
      checkCount(known) ??
      (Number(known.count) === 0
        ? 'Every list has at least 0 rows, so this step could not fail.'
        : undefined),
    observe: rowCount((found, count) => found >= count),
    judge: (found, { count }) =>
      finding(found >= count, translate`at least ${counted(count, 'row')}`, counted(found, 'row')),
  }),
  defineAssertion({
    name: 'expectRowsAtMost',
    phrase: '{element} should have at most {count} row(s)',
    says: 'Expects {element} to have at most {count} {count, plural, one {row} other {rows}}',
    saysNot:
      'Expects {element} not to have at most {count} {count, plural, one {row} other {rows}}',
    example: '"Users" should have at most 20 rows',
    kinds: withRows,
    absence: true,
    traits: { asks: { reads: readings.rows, expects: { count: 'greatest count' } } },
    check: checkCount,
    observe: rowCount((found, count) => found <= count),
    judge: (found, { count }) => ({
      ...finding(
        found <= count,
        translate`at most ${counted(count, 'row')}`,
        counted(found, 'row'),
      ),
      absent: found <= count,
    }),
  }),
  defineAssertion({
    name: 'expectSomeRows',
    phrase: '{element} should contain these rows',
    says: 'Expects {element} to contain these rows',
    saysNot: 'Expects {element} not to contain these rows',
    description:
      'The rows of your table must be among its rows, in any order. With `should not`, every one of them must be missing.',
    example: '"Users" should contain these rows',
    kinds: withRows,
    table: 'required',
    traits: {
      shownWords: { table: 'text' },
      namesColumns: 'table',
      asks: { reads: readings.rows, expects: { table: 'some rows' } },
    },
    observe: ({ table = [] }, { element }) =>
      cellsIn(targetOf(element), table, { takesUnsure: true }),
    judge: (shown, _, { table = [] }) =>
      judgeBothWays(shown, (actual) =>
        judgeSomeRows(actual, shown.isTable ? table.slice(1) : table, shown.isTable),
      ),
  }),
  defineAssertion({
    name: 'expectEveryRow',
    phrase: 'every row of {element} should contain text {value}',
    says: 'Expects every row of {element} to contain text {value}',
    saysNot: 'Expects no row of {element} to contain text {value}',
    description: 'With `should not`, no row may contain it. Both fail where there are no rows.',
    example: 'every row of "Results" should contain text "tea"',
    kinds: withRows,
    traits: { shownWords: { value: 'text' }, asks: { expects: { value: 'part' } } },
    check: ({ value }) => refuseEmpty(value),
    async observe(_, { element }) {
      const target = targetOf(element);
      await target.context.settle();
      return (await rowsOf(target, { texts: true })).rows.map(({ text = [''] }) => text);
    },
    judge: (texts, { value }) => judgeEveryRow(texts, requireText(value)),
  }),
  defineAssertion({
    name: 'expectCount',
    phrase: '{element} should appear {count} time(s)',
    says: 'Expects {element} to be shown {count} {count, plural, one {time} other {times}}',
    saysNot: 'Expects {element} not to be shown {count} {count, plural, one {time} other {times}}',
    description: 'Counts the visible elements that have this name.',
    example: '"Star" should appear 5 times',
    absence: true,
    traits: { asks: { reads: readings.appearances, expects: { count: 'exact count' } } },
    check: checkCount,
    observe: async (_, { element }) =>
      (await targetOf(element).presence({ counts: true })).appearances,
    judge: (found, { count }) => countFinding(found, count, 'time'),
  }),
  defineAssertion({
    name: 'expectTable',
    phrase: '{element} should have these rows',
    says: 'Expects {element} to have these rows',
    saysNot: 'Expects {element} not to have these rows',
    description:
      'Give all of its rows, in order. For a table, start with a row that names the columns to compare. For a list, give the text or the `key` of each row.',
    example: '"Users" should have these rows',
    kinds: withRows,
    table: 'required',
    absence: true,
    traits: {
      shownWords: { table: 'text' },
      namesColumns: 'table',
      asks: { reads: readings.rows, expects: { table: 'all rows' } },
    },
    observe: ({ table = [] }, { element }) => cellsIn(targetOf(element), table),
    judge: (shown, _, { table = [] }) =>
      judgeBothWays(shown, (actual) => judgeAllRows(actual, table, shown.isTable)),
  }),
  defineAssertion({
    name: 'expectSorted',
    phrase: [
      '{element} should be sorted by {column} {order}',
      '{element} should be sorted by {column}',
    ],
    says: [
      'Expects {element} to be sorted by {column}, {order}',
      'Expects {element} to be sorted by {column}',
    ],
    saysNot: [
      'Expects {element} not to be sorted by {column}, {order}',
      'Expects {element} not to be sorted by {column}',
    ],
    example: '"Products" should be sorted by "Price" descending',
    kinds: ['table'],
    choices: { order: ['ascending', 'descending'] },
    description:
      'Compares as numbers, or as dates and times, if every cell holds one. Cells with no value may come first or last. The step fails with fewer than two rows, with mixed units, and where the order depends on whether 03/04/2025 is in March or April.',
    traits: {
      shownWords: { column: 'text' },
      namesColumns: 'column',
      asks: { defaults: () => ({ order: 'ascending' }) },
    },
    observe: (_, { element, column }) => rowsOf(targetOf(element), { columns: [column] }),
    judge({ rows: all, language }, { order = 'ascending' }) {
      const texts = all.map(({ cells: [cell] }) => cell?.figures ?? '');
      const isSorted = isInOrder(texts, order as Order, language);
      const shown = all.map(({ cells: [cell] }) => cell?.spellings[0] ?? '');
      return typeof isSorted === 'boolean'
        ? finding(isSorted, order, quotedList(shown, ''))
        : isSorted;
    },
  }),
  defineKeyword({
    name: 'findRow',
    phrase: 'I find {element} by clicking {next:element}',
    says: 'Finds {element} by clicking {next}',
    description: 'Turns pages, or loads more, until the row is there.',
    example: 'I find the "Zoe" row of "Users" by clicking "Next page"',
    kinds: ['row'],
    run: (_, { element, next }) =>
      turnPagesTo(
        targetOf(element),
        targetOf(next),
        async (missing) => (await diagnose(missing, false))?.text,
      ),
  }),
];

import { lazy } from '../base/library.js';
import { nameKey, suggest } from '../base/names.js';
import { plural, quoted, tidy } from '../base/text.js';
import type { ElementFacts } from '../catalog/context.js';
import { defineKeyword } from '../catalog/define.js';
import { gapsBetween } from '../page/order.js';
import { languageOf } from '../page/reading.js';
import { eventually, waitFor } from '../page/waiting.js';
import { withRows } from './support/kinds.js';

const diff = lazy<typeof import('diff')>('diff');

const maxPages = 200;
const checkCount = ({ count }: { count?: string }): string | undefined =>
  /^\d+$/.test(count?.trim() ?? '0') ? undefined : 'A count is a whole number from 0.';

/** The named columns of every row; without names, the text that names each row. */
async function readRows(
  { texts, columns, rowNames }: ElementFacts,
  names: string[] | undefined,
): Promise<string[][] | string> {
  if (!names) return (await rowNames()).map((name) => [name]);
  const headers = await columns();
  const positions = names.map((name) =>
    headers.findIndex((header) => nameKey(header) === nameKey(name)),
  );
  const unknown = names[positions.indexOf(-1)];
  if (unknown !== undefined)
    return `no column "${unknown}".${suggest(unknown, headers.filter(Boolean))}`;
  return (await texts()).map((row) => positions.map((position) => row[position] ?? ''));
}

function difference(
  header: string[] | undefined,
  expected: string[][],
  actual: string[][],
): string {
  const all = [...(header ? [header] : []), ...expected, ...actual];
  const line = (row: string[]): string =>
    `| ${row.map((cell, column) => cell.padEnd(Math.max(...all.map((other) => other[column]?.length ?? 0)))).join(' | ')} |`;
  const changes = diff().diffArrays(expected.map(line), actual.map(line));
  const lines = changes.flatMap(({ added, removed, value }) =>
    value.map((row) => `${added ? '+' : removed ? '-' : ' '} ${row}`),
  );
  return [
    'The rows differ (- expected, + on the page):',
    ...(header ? [`  ${line(header)}`] : []),
    ...lines,
  ].join('\n');
}

export const rows = [
  defineKeyword({
    name: 'expectRows',
    phrase: '{element} should have {count} row(s)',
    says: 'Expects {element} to have {count} {count, plural, one {row} other {rows}}',
    saysNot: 'Expects {element} not to have {count} {count, plural, one {row} other {rows}}',
    assertion: true,
    example: '"Users" should have 2 rows',
    kinds: withRows,
    absence: true,
    check: checkCount,
    async run(context, { element, count }) {
      await eventually(context, plural(count, 'row'), async () => {
        const found = await context.about(element).rows().count();
        // A missing list has no rows either.
        if (found === 0) await context.expect(element).toBeAttached();
        return { holds: found === count, actual: plural(found, 'row') };
      });
    },
  }),
  defineKeyword({
    name: 'expectCount',
    phrase: '{element} should appear {count} time(s)',
    says: 'Expects {element} to be shown {count} {count, plural, one {time} other {times}}',
    saysNot: 'Expects {element} not to be shown {count} {count, plural, one {time} other {times}}',
    assertion: true,
    description: 'Counts visible matches.',
    example: '"Star" should appear 5 times',
    absence: true,
    check: checkCount,
    run: (context, { element, count }) =>
      eventually(context, plural(count, 'time'), async () => {
        const found = await element.visible().count();
        return { holds: found === count, actual: plural(found, 'time') };
      }),
  }),
  defineKeyword({
    name: 'expectTable',
    phrase: '{element} should have these rows',
    says: 'Expects {element} to have these rows',
    saysNot: 'Expects {element} not to have these rows',
    assertion: true,
    description:
      "All rows, in order. For a table, the first row names the columns to compare; for a list, each row is a row's text or `key`.",
    example: '"Users" should have these rows',
    kinds: withRows,
    table: 'required',
    absence: true,
    async run(context, { element }) {
      const facts = context.about(element);
      const table = context.table?.map((row) => row.map(tidy)) ?? [];
      const header = facts.is('table') ? table.shift() : undefined;
      if (!header && table.some((row) => row.length !== 1))
        throw new Error('A list has no columns. Write one cell per row.');
      await context.expect(element).toBeAttached();
      await eventually(context, `these ${plural(table.length, 'row')}`, async () => {
        const actual = await readRows(facts, header);
        if (typeof actual === 'string') return { holds: false, missing: true, actual };
        const holds = JSON.stringify(actual) === JSON.stringify(table);
        return {
          holds,
          actual: plural(actual.length, 'row'),
          message: holds ? '' : difference(header, table, actual),
        };
      });
    },
  }),
  defineKeyword({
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
    assertion: true,
    description:
      'As numbers where every cell holds one. It needs two rows, and refuses mixed units and dates other than 2025-03-01.',
    example: '"Products" should be sorted by "Price" descending',
    kinds: ['table'],
    choices: { order: ['ascending', 'descending'] },
    async run(context, { element, column, order = 'ascending' }) {
      const language = await languageOf(element, context.timeout);
      await eventually(context, order, async () => {
        const grid = await readRows(context.about(element), [column]);
        if (typeof grid === 'string' || grid.length < 2)
          return {
            holds: false,
            missing: true,
            actual: typeof grid === 'string' ? grid : 'fewer than two rows',
          };
        const texts = grid.flat();
        const gaps = gapsBetween(texts, language);
        if (!gaps)
          throw new Error(
            `The order of dates or mixed units, such as ${quoted(texts[0]!)}, cannot be told. Use "should have these rows".`,
          );
        const holds = gaps.every((gap) => (order === 'ascending' ? gap <= 0 : gap >= 0));
        return { holds, actual: texts.map(quoted).join(', ') };
      });
    },
  }),
  defineKeyword({
    name: 'findRow',
    phrase: 'I find {element} by clicking {next:element}',
    says: 'Finds {element} by clicking {next}',
    description: 'Turns pages, or loads more, until the row is there.',
    example: 'I find the "Zoe" row of "Users" by clicking "Next page"',
    kinds: ['row'],
    async run(context, { element, next }) {
      const { container, again, rows: all } = context.about(element);
      const content = (): Promise<string> => container!.innerText({ timeout: context.timeout });
      await all().first().waitFor({ timeout: context.timeout });
      for (let page = 1; (await (await again()).count()) === 0; page++) {
        if (page === maxPages || !(await next.isVisible()) || !(await next.isEnabled()))
          throw new Error(`The row is on none of the ${plural(page, 'page')}.`);
        const before = await content();
        await next.click();
        await waitFor(
          context,
          `The row is not on page ${page}, and the rows did not change after the click.`,
          async () =>
            (await content()) !== before && (await all().count()) > 0 ? true : undefined,
        );
      }
    },
  }),
];

import { expect, test } from 'vitest';
import { inPage } from '../harness.js';

const gridOf = (html) =>
  inPage(html, (reader, it) => [
    reader.columnsOf(it).map(({ name }) => name),
    ...reader
      .readRowSet(it, true, undefined)
      .rows.map((row) => reader.slotsOf(row).map((slot) => slot?.cell.textContent)),
  ]);
const ariaRow = (index, role, column, text) =>
  `<div role=row aria-rowindex=${index}><span role=${role} aria-colindex=${column}>${text}</span></div>`;

test.each([
  ['a header row with no thead', '<table id=it><tr><th>Name<th>Town<tr><td>Ada<td>Bath</table>'],
  [
    'a footer',
    '<table id=it><thead><tr><td>Name<td>Town<tbody><tr><td>Ada<td>Bath<tfoot><tr><td>All<td>1</table>',
  ],
  [
    'a header in a table of its own',
    '<div><table><thead><tr><th>Name<th>Town</table><div><table id=it><tr><td>Ada<td>Bath</table></div></div>',
  ],
  [
    'icons and filters in its headers',
    '<table id=it><tr><th>Name <i aria-hidden=true>sort</i><th>Town <select><option>All</select><tr><td>Ada<td>Bath</table>',
  ],
  [
    'pinned columns that aria-rowindex joins',
    `<div id=it role=grid><div>${ariaRow(1, 'columnheader', 1, 'Name')}${ariaRow(2, 'gridcell', 1, 'Ada')}</div>
      <div>${ariaRow(1, 'columnheader', 2, 'Town')}${ariaRow(2, 'gridcell', 2, 'Bath')}</div></div>`,
  ],
  ...[...'▲▼△▽▴▾↑↓↕⇅'].map((arrow) => [
    `the sort arrow ${arrow}`,
    `<table id=it><tr><th>Name ${arrow}<th>Town<tr><td>Ada<td>Bath</table>`,
  ]),
])('a table with %s', async (_, html) => {
  expect(await gridOf(html)).toEqual([
    ['Name', 'Town'],
    ['Ada', 'Bath'],
  ]);
});

test('rows with one aria-rowindex in one container stay apart', async () => {
  const html = `<div id=it role=grid>${ariaRow(1, 'gridcell', 1, 'Ada')}${ariaRow(1, 'gridcell', 1, 'Bob')}</div>`;
  expect(await gridOf(html)).toEqual([[], ['Ada'], ['Bob']]);
});

test.each([
  [2, ['Name', 'Town']],
  [3, []],
])('a body %i wrappers from its header has the columns %j', async (levels, columns) => {
  const html = `<div><table><thead><tr><th>Name<th>Town</table>${'<div>'.repeat(levels)}<table id=it><tr><td>Ada<td>Bath</table>`;
  expect((await gridOf(html))[0]).toEqual(columns);
});

test('a merged cell stands in every slot that it covers', async () => {
  const html = '<table id=it><tr><td rowspan=2>Ada<td>1<td>2<tr><td>3<td>4</table>';
  expect(await gridOf(html)).toEqual([[], ['Ada', '1', '2'], ['Ada', '3', '4']]);
});

test('a span is cut off at 1000', async () => {
  expect(
    await inPage('<div id=it aria-colspan=99999999></div>', ({ spanOf }, it) =>
      spanOf(it, 'colspan'),
    ),
  ).toBe(1000);
});

test('columns that share their lowest header are named by all of theirs', async () => {
  const html = '<table id=it><thead><tr><th>Q1<th colspan=2>Q2<tr><th>Plan<th>Plan<th>Real</table>';
  expect(await gridOf(html)).toEqual([['Q1 Plan', 'Q2 Plan', 'Real']]);
});

test.each([
  ['town', 1],
  ['Name', 0],
  ['Age', -1],
])('the column "%s" is number %i', async (name, index) => {
  const html = '<table id=it><tr><th>Name *<th>Town</table>';
  expect(
    await inPage(
      html,
      ({ columnIndex, columnsOf }, it, wanted) => columnIndex(columnsOf(it), wanted),
      name,
    ),
  ).toBe(index);
});

test.each(['<tfoot>', '<tbody>'])('totals in %s name no columns', async (group) => {
  const html = `<table id=it><tr><th>Name<th>Rows<tr><td>Ada<td>2${group}<tr><th>Sum<th>2</table>`;
  expect(await inPage(html, ({ columnsOf }, it) => columnsOf(it).map(({ name }) => name))).toEqual([
    'Name',
    'Rows',
  ]);
});

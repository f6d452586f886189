import { expect, test } from 'vitest';
import { inPage } from '../harness.js';

const read = (html, request) =>
  inPage(
    html,
    ({ readRows, readRowSet }, it, asked) =>
      readRows([{ elements: [], set: readRowSet(it, true, undefined) }], asked),
    request,
  );
const people =
  '<table id=it lang=de><tr><th>Name<th>Town<tr><td>Ada<td>Bath<tr><td>Bob<td><input placeholder=Town></table>';

test('the cells that are asked for are read without their placeholders', async () => {
  const { rows, columns, language } = await read(people, { columns: ['Town'] });
  expect(rows.map(({ cells }) => cells[0].spellings)).toEqual([['Bath'], ['']]);
  expect([columns, language]).toEqual([['Name', 'Town'], 'de']);
});

test('a column that does not exist gives no rows, and says why', async () => {
  expect(await read(people, { columns: ['Age'] })).toMatchObject({
    rows: [],
    obstacle: { type: 'noColumn', name: 'Age' },
  });
});

test('the rows of a virtual grid are told apart by aria-rowindex, or else by place and text', async () => {
  const row = (attribute) =>
    `<div role=row ${attribute} style=height:60px><b role=cell>Ada</b></div>`;
  const html = `<div id=it role=grid style=height:100px;overflow:auto><div style=height:900px>${row('aria-rowindex=2')}${row('')}</div></div>`;
  const { rows, window } = await read(html, {});
  expect(rows.map(({ position, content }) => [position, content])).toEqual([
    [2, undefined],
    [60, 'Ada'],
  ]);
  expect(window).toMatchObject({ view: [0, 100], extent: [0, 900], isAtBottom: false });
});

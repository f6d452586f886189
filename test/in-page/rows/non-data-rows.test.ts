import { expect, test } from 'vitest';
import { inPage } from '../harness.js';

/** A row that may hold no data ends in a question mark. */
const rowsOf = (html) =>
  inPage(html, ({ readRowSet }, it) => {
    const { rows, unsure } = readRowSet(it, !it.matches('ul'), undefined);
    return rows.map((row) => row.parts[0].textContent + (unsure.includes(row) ? '?' : ''));
  });
const list = (items) => `<ul id=it style=list-style:none>${items}</ul>`;
const table = (rows) => `<table id=it><thead><tr><th>A<th>B<th>C<th>D<tbody>${rows}</table>`;

test.each([
  'No records found',
  'No rows to show',
  'No data available in table',
  'Nothing here yet',
  'There are no items',
  'There is no data',
  'No matches',
  'No entries',
  'Nothing to display',
  'Keine Einträge vorhanden',
  'Keine Daten',
  'Aucun résultat',
  'Aucune donnée disponible',
])('the lone row "%s" is an empty state if it looks like one too', async (text) => {
  expect(await rowsOf(list(`<li>${text}`))).toEqual([`${text}?`]);
  expect(await rowsOf(list(`<li style=font-style:italic>${text}`))).toEqual([]);
});

test.each([
  'dt-empty',
  'ant-table-placeholder',
  'no-data',
  'noResults',
  'list_no-items',
  'no-records',
  'no-rows',
])('a lone row with the class "%s" is an empty state if its words agree', async (name) => {
  expect(await rowsOf(list(`<li class=${name}>Add one`))).toEqual(['Add one?']);
  expect(await rowsOf(list(`<li class=${name}>No data`))).toEqual([]);
});

test.each([
  ['words that only start as a notice does', '<li>No smoking', ['No smoking']],
  ["a notice's words among other rows", '<li>No data<li>Some data', ['No data', 'Some data']],
  ["a notice's words beside a button", '<li>No data<button>x</button>', ['No datax']],
  [
    "a notice's words in a long sentence",
    `<li>No data ${'x'.repeat(55)}`,
    [`No data ${'x'.repeat(55)}`],
  ],
  ["an empty state's class beside a field", '<li class=empty>Milk<input>', ['Milk']],
  ['a class that only holds the letters', '<li class=nonempty>Milk', ['Milk']],
  ["MUI's dividers", '<li class="item item-divider">Milk<li class=item>Tea', ['Milk', 'Tea']],
  ['a utility class', '<li class=empty:hidden>Milk', ['Milk']],
  [
    "a heading's class on a real role",
    '<li role=listitem class=subheader><b>Milk</b><li>Tea',
    ['Milk', 'Tea'],
  ],
  ['a blank row of 3 px', '<li style=height:3px></li>', ['']],
])('%s make a row of data', async (_, items, rows) => {
  expect(await rowsOf(list(items))).toEqual(rows);
});

test.each([
  ['a divider', '<li class=dropdown-divider>—'],
  ['a subheader', '<li class=v-list-subheader><b>Fruit</b>'],
  ['a sub-header', '<li class=sub-header><b>Fruit</b>'],
  ['a group header', '<li class=group-header><b>Fruit</b>'],
  ['a group heading', '<li class=groupHeading><b>Fruit</b>'],
  ['a blank row of 2 px', '<li style=height:2px>'],
  ['a blank row under aria-hidden', '<li aria-hidden=true style=height:90px>'],
  ['a separator', '<li role=separator>or'],
])('%s is no row of a list', async (_, item) => {
  expect(await rowsOf(list(`${item}<li>Pear`))).toEqual(['Pear']);
});

test.each([
  ['a cell over all columns', '<tr><td colspan=4>Fruit', []],
  ['a lone cell over half of them', '<tr><td colspan=2>Fruit', []],
  ['a lone cell that spans nothing', '<tr><td>Fruit', []],
  ['a short row', '<tr><td>Fruit<td>3', ['Fruit3']],
])('%s in a table', async (_, row, kept) => {
  expect(await rowsOf(table(`${row}<tr><td>1<td>2<td>3<td>4`))).toEqual([...kept, '1234']);
});

test('in a grid of divs, a lone cell needs no colspan to be a heading', async () => {
  const html =
    '<div id=it role=grid><div role=row><b role=cell>Fruit</b></div><div role=row><b role=cell>1</b><b role=cell>2</b></div></div>';
  expect(await rowsOf(html)).toEqual(['12']);
});

test("a row that has only a heading's class may be one", async () => {
  expect(await rowsOf(list('<li class=subheader>Fruit<li>Pear'))).toEqual(['Fruit?', 'Pear']);
});

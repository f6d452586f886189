import { describe, expect, test } from 'vitest';
import { inPage } from '../harness.js';

const lookFor = (name, html, key = { by: 'default' }) =>
  inPage(
    html,
    ({ RowNames, readRowSet }, it, asked) => {
      const set = readRowSet(it, it.matches('table'), undefined);
      const names = new RowNames(set, asked.key, []);
      const numbers = names.named(asked.name).map((row) => set.rows.indexOf(row) + 1);
      return {
        numbers,
        obstacle: names.obstacle,
        doubt: numbers.length === 0 ? names.doubtAbout(asked.name) : undefined,
      };
    },
    { name, key },
  );
const table = (headers, ...rows) =>
  `<table id=it><tr><th>${headers.join('<th>')}${rows.map((cells) => `<tr><td>${cells.join('<td>')}`).join('')}</table>`;

test.each([
  [
    'the first column with words',
    table(['', 'Who'], ['<input type=checkbox>', 'Ada'], ['<input type=checkbox>', 'Bob']),
  ],
  ['its row header', '<table id=it><tr><td>1<th scope=row>Ada<tr><td>2<th scope=row>Bob</table>'],
  [
    'a field, where no cell has words',
    table(['A', 'B'], ['<input value=Ada>', ''], ['<input value=Bob>', '']),
  ],
  ['any text in a list', '<ul id=it><li><b>1</b> <i>Ada</i><li><b>2</b> <i>Bob</i></ul>'],
  [
    'words beside a button',
    '<ul id=it><li>Ada <button>Edit</button><li>Bob <button>Edit</button></ul>',
  ],
  [
    'a name that is hidden while it is edited',
    '<ul id=it><li>Ada<li><b hidden>Bob</b><input value=Bobby></ul>',
  ],
])('a row is named by %s', async (_, html) => {
  expect((await lookFor('Bob', html)).numbers).toEqual([2]);
});

test('in a table of over 200 rows, a name that only CSS draws is still found', async () => {
  const rows = Array.from({ length: 201 }, (_, index) => [`Row ${index}`, '']);
  const html = `<style>b::after{content:"Bob"}</style>${table(['A', 'B'], ...rows, ['<b></b>', 'x'])}`;
  expect((await lookFor('Bob', html)).numbers).toEqual([202]);
});

test.each([
  ['besideOtherText', '<ul id=it><li>Bob <b>(admin)</b></ul>'],
  ['nearMiss', '<ul id=it><li>BOB</ul>'],
  ['inOtherColumn', table(['Id', 'Who'], ['17', 'Bob'])],
  ['inOtherColumn', table(['Mail', 'Who'], ['b@example.org', 'Bob'])],
  ['inOtherColumn', table(['Initials', 'Who'], ['BB', 'Bob'])],
  ['inOtherColumn', table(['Town', 'First name'], ['Bath', 'Bob'])],
  ['inOtherColumn', table(['Town', 'Title'], ['Bath', 'Bob'])],
  [undefined, table(['Town', 'Mayor'], ['Bath', 'Bob'])],
  [undefined, table(['Name', 'Boss'], ['R2', 'Bob'])],
])('finding no row raises the doubt %s in %s', async (type, html) => {
  const { numbers, doubt } = await lookFor('Bob', html);
  expect([numbers, doubt?.type]).toEqual([[], type]);
});

test('a key column that does not exist is an obstacle', async () => {
  const { obstacle } = await lookFor('Bob', table(['A', 'B'], ['1', '2']), {
    by: 'column',
    name: 'Who',
  });
  expect(obstacle).toEqual({ type: 'noColumn', name: 'Who', columns: ['A', 'B'] });
});

describe('under a merged cell', () => {
  const grouped = (span) =>
    `<table id=it><tr><th>Team<th>Name<tr><td rowspan=${span}>Ops<td>Ada<tr><td>Bob</table>`;

  test.each([2, 0])(
    'a row is named by the first column that is not merged: rowspan=%s',
    async (span) => {
      expect((await lookFor('Bob', grouped(span))).numbers).toEqual([2]);
    },
  );

  test("the merged cell's words are in doubt, and never absent", async () => {
    const { doubt } = await lookFor('Ops', grouped(2));
    expect(doubt).toEqual({ type: 'inOtherColumn', name: 'Ops', column: 'Team' });
  });

  test('as the key, the merged cell names each of its rows', async () => {
    const { numbers } = await lookFor('Ops', grouped(2), { by: 'column', name: 'Team' });
    expect(numbers).toEqual([1, 2]);
  });

  test('rows with no other words cannot be named', async () => {
    const { obstacle } = await lookFor(
      'Bob',
      '<table id=it><tr><td rowspan=2>Bob<td><hr><tr><td><hr></table>',
    );
    expect(obstacle).toEqual({ type: 'mergedKeyCells' });
  });
});

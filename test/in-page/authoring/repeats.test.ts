import { expect, test } from 'vitest';
import { inPage } from '../harness.js';

const repeatIn = (html) =>
  inPage(html, ({ repeatOf }, it) => {
    const repeat = repeatOf(it);
    return repeat && { rows: repeat.rows.length, rowCss: repeat.rowCss };
  });
const cards = (controls) =>
  `<div id=it>${['Ada', 'Bob'].map((name) => `<div class=card><b>${name}</b>${controls(name)}</div>`).join('')}</div>`;
const items = '<li>Ada <button>Edit</button><li>Bob <button>Edit</button>';

test.each([
  ['a list whose items share a button', `<ul id=it>${items}</ul>`, undefined],
  [
    'a table with headers',
    '<table id=it><tr><th>A<th>B<tr><td>1<td>2<tr><td>3<td>4</table>',
    undefined,
  ],
  ['cards', cards(() => '<button>Edit</button>'), 'div.card'],
  [
    'cards whose buttons share a verb',
    cards((name) => `<button aria-label="Delete ${name}"></button>`),
    'div.card',
  ],
  ['cards with 10 controls', cards(() => '<button>Edit</button>'.repeat(10)), 'div.card'],
])('%s holds rows of data', async (_, html, rowCss) => {
  expect(await repeatIn(html)).toEqual({ rows: 2, rowCss });
});

test.each([
  ['a list in the navigation', `<nav><ul id=it>${items}</ul></nav>`],
  ['a list of links', '<ul id=it><li><a href=/a>Ada</a><li><a href=/b>Bob</a></ul>'],
  ['a layout table', '<table id=it><tr><td>Name<td><input><tr><td>Town<td><input></table>'],
  ['a group of checkboxes', cards(() => '<input type=checkbox>')],
  ['cards with 11 controls', cards(() => '<button>Edit</button>'.repeat(11))],
])('%s holds no rows of data', async (_, html) => {
  expect(await repeatIn(html)).toBeUndefined();
});

test.each([
  [3, true],
  [4, false],
])(
  'only the first 8 rows are compared: with %i odd ones first, they repeat: %s',
  async (odd, expected) => {
    const rows = Array.from(
      { length: 20 },
      (_, index) => `<li>Row ${index} ${index < odd ? '' : '<button>Edit</button>'}`,
    );
    expect((await repeatIn(`<ul id=it>${rows.join('')}</ul>`)) !== undefined).toBe(expected);
  },
);

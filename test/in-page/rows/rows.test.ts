import { expect, test } from 'vitest';
import { inPage } from '../harness.js';

const orderOf = (html) =>
  inPage(html, ({ readRowSet }, it) =>
    readRowSet(it, false, undefined)
      .rows.map(({ parts }) => parts[0].textContent)
      .join(''),
  );

test.each([
  [
    'a reversed flex box',
    '<ul id=it style=display:flex;flex-direction:column-reverse><li>B<li>A</ul>',
  ],
  ['order', '<ul id=it style=display:flex><li style=order:2>B<li>A</ul>'],
  ['transforms', '<ul id=it><li style=transform:translateY(50px)>B<li>A</ul>'],
  ['right-to-left lines', '<ul id=it dir=rtl style=display:flex><li style=order:2>B<li>A</ul>'],
  [
    'positioned wrappers',
    '<div id=it><div style=position:absolute;top:50px><p role=listitem>B</p></div><div style=position:absolute;top:0><p role=listitem>A</p></div></div>',
  ],
  ['newspaper columns', '<ul id=it style=columns:2><li style=margin-top:30px>A<li>B</ul>'],
  ['a hidden row', '<ul id=it><li>A<li hidden>X<li>B</ul>'],
])('rows are in the order shown, with %s', async (_, html) => {
  expect(await orderOf(html)).toBe('AB');
});

test.each([
  ['cards with no roles', '<div id=it><div>Ada</div></div>', true],
  ['a list of divs', '<ul id=it><div>Ada</div><div>Bob</div></ul>', true],
  ['a notice', '<div id=it>No results</div>', false],
  ['nothing', '<div id=it></div>', false],
])('a list with no known rows that shows %s', async (_, html, expected) => {
  expect(
    await inPage(html, (reader, it) =>
      reader.showsOtherRows(reader.readRowSet(it, false, undefined), false),
    ),
  ).toBe(expected);
});

test.each([
  ['transform:translateY(9px)', '', true],
  ['transform:translateY(9px)', 'infinite', false],
  ['color:red', '', false],
])('a row that is animated to %s %s is moving: %s', async (end, count, expected) => {
  const html = `<style>@keyframes go { to { ${end} } }</style><ul id=it><li style="animation:go 1000s ${count}">A</ul>`;
  expect(
    await inPage(html, (reader, it) => reader.areMoving(reader.readRowSet(it, false, undefined))),
  ).toBe(expected);
});

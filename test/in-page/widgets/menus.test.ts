import { expect, test } from 'vitest';
import { inPage } from '../harness.js';

test.each([
  ['<ul id=it class="dropdown-menu show"></ul>', true],
  ['<ul id=it class=dropdown-menu-end></ul>', false],
  ['<ul id=it class=dropdown-menu role=listbox></ul>', false],
])('%s is a menu: %s', async (html, expected) => {
  expect(await inPage(html, ({ isMenu }, it) => isMenu(it))).toBe(expected);
});

test.each([
  [3, true],
  [4, false],
])('a link %i wrappers deep in a menu is an item: %s', async (levels, expected) => {
  const html = `<div role=menu>${'<div>'.repeat(levels)}<a id=it href=/>Print</a>`;
  expect(await inPage(html, ({ isMenuItem }, it) => isMenuItem(it))).toBe(expected);
});

const menu = '<ul id=it role=menu><li>Print</ul>';

test.each([
  ['the button before it', `<button>More</button>${menu}`, ['More']],
  [
    'the button that controls its wrapper',
    `<button aria-controls=box>More</button><div id=box><div>${menu}</div></div>`,
    ['More'],
  ],
  [
    'no button that controls a far ancestor',
    `<button aria-controls=box>More</button><div id=box><div><div>${menu}</div></div></div>`,
    [],
  ],
  [
    'the one open button',
    `<b aria-haspopup=menu aria-expanded=true>More</b><div>${menu}</div>`,
    ['More'],
  ],
])('a menu is named by %s', async (_, html, names) => {
  expect(await inPage(html, ({ namesOfMenu }, it) => namesOfMenu(it))).toEqual(names);
});

import { expect, test } from 'vitest';
import { inPage } from '../harness.js';

const namesOf = (html) => inPage(html, ({ spokenNamesOf }, it) => spokenNamesOf(it));

test.each([
  ['<label>Email *: <input id=it></label>', 'Email'],
  ['<button id=it style=text-transform:uppercase>Save</button>', 'Save'],
  ['<button id=it title=Close>×</button>', 'Close'],
  ['<h2>Shop</h2><input id=it placeholder=Search>', 'Search'],
  ['<b>Town:</b><input id=it placeholder=Bath>', 'Town'],
  [`<p>${'a'.repeat(29)}:</p><input id=it placeholder=Search>`, 'a'.repeat(29)],
  [`<p>${'a'.repeat(30)}:</p><input id=it placeholder=Search>`, 'Search'],
  ['<h2>Editing Ada</h2><input id=it value=Ada>', undefined],
  [`<h2>${'a'.repeat(40)}</h2><ul id=it><li>1</ul>`, 'a'.repeat(40)],
  [`<h2>${'a'.repeat(41)}</h2><ul id=it><li>1</ul>`, undefined],
  [`<button id=it>${'a'.repeat(100)}</button>`, 'a'.repeat(100)],
  [`<button id=it>${'a'.repeat(101)}</button>`, undefined],
])('the first name of %s', async (html, name) => {
  expect((await namesOf(html))[0]).toBe(name);
});

const stableOf = (words) => inPage('', ({ isStable }, _, all) => all.filter(isStable), words);

test('what a build tool or a counter made up is not stable', async () => {
  const generated = [
    'css-a',
    'sc-a',
    'jsx-a',
    'svelte-a',
    'ng-a',
    'radix-a',
    'rc_a',
    'mui-a',
    'headlessui-a',
    ':r1:',
    '_a',
    '«r1»',
    'a123',
    'xabcdef',
    'row-7',
    'Card__x1',
  ];
  expect(await stableOf([...generated, 'order-total', 'h2'])).toEqual(['order-total', 'h2']);
});

test('a class for a state is not stable', async () => {
  const states =
    'active selected hover hovered focus focused open checked disabled odd even completed editing dirty valid invalid empty'.split(
      ' ',
    );
  expect(await stableOf([...states, 'is-open', 'opener'])).toEqual(['opener']);
});

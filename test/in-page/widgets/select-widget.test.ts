import { expect, test } from 'vitest';
import { inPage } from '../harness.js';

const triggerOf = (html) =>
  inPage(html, ({ selectWidgetOf }, it) => selectWidgetOf(it)?.trigger.id);
const input = '<input id=it role=combobox style=border:0>';

test.each([
  ['a button with a list box', '<button id=it aria-haspopup=listbox>Red</button>', 'it'],
  ['a button with a tree', '<button id=it aria-haspopup=tree>Red</button>', 'it'],
  ['an autocomplete', '<input id=it aria-autocomplete=list>', 'it'],
  [
    'an input in a drawn box',
    `<div><div id=box style="border:1px solid"><div>Red ${input}</div></div></div>`,
    'box',
  ],
  [
    'an input in a box with a shadow',
    `<div><div id=box style="box-shadow:0 0 1px">${input}</div></div>`,
    'box',
  ],
  [
    'an input beside its label',
    `<div><label for=it>Colour</label><div id=box>${input}</div></div>`,
    'box',
  ],
  [
    'a search field in a combobox',
    `<div id=box role=combobox><input id=it aria-autocomplete=list></div>`,
    'box',
  ],
  [
    'a hidden select before a combobox',
    '<select id=it hidden></select><span><b id=box role=combobox>Red</b></span>',
    'box',
  ],
  [
    'a hidden select inside a combobox',
    '<div id=box role=combobox>Red<select id=it hidden></select></div>',
    'box',
  ],
  [
    'Select2 with no role',
    '<select id=it hidden></select><span id=box class=select2-container>Red</span>',
    'box',
  ],
  ['Chosen', '<select id=it hidden></select><div id=box class=chosen-container>Red</div>', 'box'],
  [
    'a drop-down with no role',
    '<select id=it hidden></select><div id=box class=dropdown>Red</div>',
    'box',
  ],
])('the trigger of %s', async (_, html, id) => {
  expect(await triggerOf(html)).toBe(id);
});

test.each([
  ['a native select', '<select id=it></select><div role=combobox>Red</div>'],
  ['a hidden select before a paragraph', '<select id=it hidden></select><p>Red</p>'],
  [
    "a hidden select before another's combobox",
    '<label for=it>A</label><label for=b>B</label><select id=it hidden></select><input id=b role=combobox>',
  ],
  ['a date field with a calendar', '<input id=it role=combobox aria-haspopup=dialog>'],
  ['a menu button', '<button id=it aria-haspopup=menu>More</button>'],
])('%s is no select widget', async (_, html) => {
  expect(await triggerOf(html)).toBeUndefined();
});

test.each([
  [160, 'box'],
  [161, 'it'],
])('a box of %i px around an input gives the trigger %s', async (height, id) => {
  expect(await triggerOf(`<div id=box style=height:${height}px>${input}</div>`)).toBe(id);
});

test.each([
  [4, 'box'],
  [5, ''],
])('with %i wrappers in between, the trigger is "%s"', async (levels, id) => {
  expect(
    await triggerOf(`<div id=box style="border:1px solid">${'<div>'.repeat(levels)}${input}`),
  ).toBe(id);
});

test.each([
  [32, 100],
  [33, 140],
])('with a part of %i px at 70%%, a click opens the select at %i px', async (width, x) => {
  const html = `<div id=it style=position:relative;width:200px;height:60px><b style=position:absolute;left:130px;height:60px;width:${width}px></b></div>`;
  expect(await inPage(html, ({ openingPoint }, it) => openingPoint(it))).toEqual({ x, y: 40 });
});

test.each([
  ['<input>', true],
  ['<input readonly>', false],
  ['<input inputmode=none>', false],
  ['<input aria-hidden=true>', false],
])('%s takes a search: %s', async (html, expected) => {
  expect(
    await inPage(html, ({ searchFieldIn }) => searchFieldIn(document.body) !== undefined),
  ).toBe(expected);
});

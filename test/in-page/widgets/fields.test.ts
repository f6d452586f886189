import { expect, test } from 'vitest';
import { inPage } from '../harness.js';

const read = (name, html) => inPage(html, (reader, it, wanted) => reader[wanted](it), name);

test.each([
  ['<label id=it>Name <input value=Ada></label>', { values: ['Ada'], isEmpty: false }],
  ['<div id=it><input value=Ada><input hidden></div>', { values: ['Ada'] }],
  ['<select id=it><option value=de>Germany</select>', { values: ['Germany', 'de'] }],
  ['<select id=it><option value="">Choose</select>', { isEmpty: true }],
  ['<input id=it type=password value=x>', { isPassword: true }],
  ['<div id=it role=slider aria-valuenow=3 aria-valuetext=Warm></div>', { values: ['3', 'Warm'] }],
])('the value of %s', async (html, value) => {
  expect(await read('fieldValueOf', html)).toMatchObject(value);
});

test.each([
  '<div id=it><input><input></div>',
  '<div id=it role=slider aria-valuenow=60 aria-valuemax=5></div>',
])('%s has no one value', async (html) => {
  expect(await read('fieldValueOf', html)).toBeUndefined();
});

test.each([
  ['isDisabled', '<fieldset disabled><input id=it></fieldset>', true],
  ['isDisabled', '<div aria-disabled=true><button id=it>Go</button></div>', true],
  [
    'isDisabled',
    '<div aria-disabled=true><button id=it aria-disabled=false>Go</button></div>',
    false,
  ],
  ['isDisabled', '<button disabled><b id=it>Go</b></button>', true],
  [
    'isDisabled',
    '<select id=it hidden></select><div role=combobox aria-disabled=true>Red</div>',
    true,
  ],
  [
    'isDisabled',
    '<fieldset id=it><input type=radio disabled><input type=radio disabled></fieldset>',
    true,
  ],
  ['isDisabled', '<fieldset id=it><input type=radio disabled><input type=radio></fieldset>', false],
  ['isReadOnly', '<input id=it readonly>', true],
  ['isReadOnly', '<div id=it contenteditable=false></div>', true],
  ['isReadOnly', '<input id=it>', false],
  ['isReadOnly', '<p id=it>Text</p>', undefined],
  ['checkedStateOf', '<label id=it><input type=checkbox checked> Gift</label>', 'checked'],
  [
    'checkedStateOf',
    '<input id=it type=checkbox role=switch checked aria-checked=false>',
    'unchecked',
  ],
  ['checkedStateOf', '<div id=it role=checkbox aria-checked=mixed></div>', 'partly checked'],
  ['checkedStateOf', '<button id=it aria-pressed=true>Bold</button>', 'checked'],
  ['checkedStateOf', '<button id=it>Bold</button>', undefined],
  ['isExpanded', '<details open><summary><b id=it>More</b></summary></details>', true],
  ['isExpanded', '<h3 id=it><button aria-expanded=false>More</button></h3>', false],
  ['isExpanded', '<div aria-expanded=true><div><b id=it>More</b></div></div>', true],
  [
    'isExpanded',
    '<div aria-expanded=true><div><div><b id=it>More</b></div></div></div>',
    undefined,
  ],
])('%s of %s is %s', async (name, html, expected) => {
  expect(await read(name, html)).toBe(expected);
});

test.each([
  [50, true],
  [51, false],
])('a wrapper of %i px has the focus of its 20 px field: %s', async (height, expected) => {
  const html = `<div id=it style=height:${height}px><input style=box-sizing:border-box;height:20px></div>`;
  const hasFocus = await inPage(html, (reader, it) => {
    it.firstChild.focus();
    return reader.hasFocus(it);
  });
  expect(hasFocus).toBe(expected);
});

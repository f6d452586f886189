import { expect, test } from 'vitest';
import { inPage } from '../harness.js';

test.each([
  ['<a id=it href=/x>x</a>', 'link'],
  ['<a id=it>x</a>', undefined],
  ['<input id=it type=submit>', 'button'],
  ['<input id=it type=email>', 'textbox'],
  ['<input id=it type=number>', 'spinbutton'],
  ['<input id=it type=file>', undefined],
  ['<select id=it></select>', 'combobox'],
  ['<select id=it multiple></select>', 'listbox'],
  ['<select id=it size=3></select>', 'listbox'],
  ['<h3 id=it>x</h3>', 'heading'],
  ['<table><thead><tr><th id=it>x</table>', 'columnheader'],
  ['<table><tr><th id=it>x</table>', 'rowheader'],
  ['<button id=it role=" switch checkbox">x</button>', 'switch'],
  ['<button id=it aria-hidden=true>x</button>', 'button'],
])('the role of %s is %s', async (html, role) => {
  expect(await inPage(html, ({ roleOf }, it) => roleOf(it))).toBe(role);
});

test.each([
  ['<input id=it type=file>', true],
  ['<button id=it aria-haspopup=listbox>x</button>', true],
  ['<div id=it contenteditable></div>', true],
  ['<div contenteditable><p id=it contenteditable></p></div>', false],
  ['<button id=it>x</button>', false],
])('%s holds a value: %s', async (html, expected) => {
  expect(await inPage(html, ({ isField }, it) => isField(it))).toBe(expected);
});

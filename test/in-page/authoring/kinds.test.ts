import { expect, test } from 'vitest';
import { inPage } from '../harness.js';

test.each([
  ['<input id=it type=password>', 'password'],
  ['<input id=it type=file>', 'file'],
  ['<input id=it list=towns>', 'combobox'],
  ['<input id=it role=combobox>', 'combobox'],
  [
    '<div style="border:1px solid">Red <input id=it role=combobox style=border:0;width:9px></div>',
    'select',
  ],
  ['<select id=it multiple></select>', 'select'],
  ['<button id=it aria-haspopup=listbox aria-expanded=false>Red</button>', 'select'],
  ['<button id=it aria-haspopup=menu aria-expanded=false>More</button>', 'button'],
  ['<button id=it aria-expanded=false>More</button>', 'disclosure'],
  ['<details><summary id=it>More</summary></details>', 'disclosure'],
  ['<div id=it contenteditable></div>', 'textarea'],
  ['<input id=it type=search>', 'textbox'],
  ['<input id=it type=number>', 'textbox'],
  ['<input id=it type=range>', 'slider'],
  ['<b id=it role=switch></b>', 'switch'],
  ['<b id=it role=menuitemcheckbox></b>', 'menuitem'],
  ['<b id=it role=tab></b>', 'button'],
  ['<b id=it role=treeitem></b>', 'button'],
  ['<a id=it style=cursor:pointer>Go</a>', 'link'],
  ['<b id=it style=cursor:pointer>Go</b>', 'button'],
  ['<div id=it role=alertdialog></div>', 'dialog'],
  ['<div id=it role=tablist></div>', 'tabs'],
  ['<div id=it role=radiogroup></div>', 'radiogroup'],
  ['<fieldset id=it><input type=radio><input type=radio></fieldset>', 'radiogroup'],
  ['<fieldset id=it><input type=radio><input></fieldset>', 'panel'],
  ['<article id=it></article>', 'panel'],
  ['<div id=it role=treegrid></div>', 'table'],
  ['<ol id=it></ol>', 'list'],
  ['<iframe id=it></iframe>', 'frame'],
  ['<h2 id=it>Shop</h2>', 'heading'],
  ['<img id=it alt=Logo>', 'image'],
  ['<output id=it>3</output>', 'text'],
  ['<div id=it role=menu></div>', 'text'],
  ['<table><tr><td id=it>1</table>', 'text'],
])('%s is a %s', async (html, kind) => {
  expect(await inPage(html, ({ kindOf }, it) => kindOf(it))).toBe(kind);
});

test.each([
  ['an icon in a button', '<button id=control><b id=it>×</b></button>'],
  ['a label', '<label for=control><b id=it>Gift</b></label><input id=control type=checkbox>'],
  [
    "a select's choice",
    '<div style="border:1px solid"><b id=it>Red</b><input id=control role=combobox style=border:0></div>',
  ],
  [
    "an editor's line",
    '<div class=ace_editor><textarea id=control></textarea><p id=it>code</p></div>',
  ],
])('pointing at %s uses its control', async (_, html) => {
  expect(await inPage(html, ({ controlAt }, it) => controlAt(it)?.id)).toBe('control');
});

test.each([
  [4, 'control'],
  [5, undefined],
])('a line %i wrappers deep in an editor belongs to %s', async (levels, id) => {
  const html = `<div class=ace_editor><textarea id=control></textarea>${'<div>'.repeat(levels)}<p id=it>code</p>`;
  expect(await inPage(html, ({ controlAt }, it) => controlAt(it)?.id)).toBe(id);
});

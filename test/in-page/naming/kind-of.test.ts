import { expect, test } from 'vitest';
import { contradicts } from '../../../src/author/verify/other-kind.js';
import { builtInKinds } from '../../../src/catalog/kinds.js';
import { inPage } from '../harness.js';

/** Says whether `verify` takes the element for the kind that a page file lists it as. */
async function isVerifiedAs(kind, html) {
  const listed = builtInKinds().get(kind);
  const query = { kinds: [kind], roles: listed.roles };
  const actual = await inPage(
    html,
    ({ callReader }, it, asked) => callReader('kinds', [{ elements: [it] }], asked),
    query,
  );
  return !contradicts(actual, listed);
}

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
])('%s is a %s, to generate and to verify alike', async (html, kind) => {
  expect(await inPage(html, ({ kindOf }, it) => kindOf(it))).toBe(kind);
  expect(await isVerifiedAs(kind, html)).toBe(true);
});

test.each([
  ['<button id=it aria-haspopup=listbox aria-expanded=false>Red</button>', 'button'],
  ['<button id=it aria-haspopup=listbox aria-expanded=false>Red</button>', 'disclosure'],
  [
    '<div style="border:1px solid">Red <input id=it role=combobox style=border:0;width:9px></div>',
    'textbox',
  ],
  ['<b id=it role=menuitemcheckbox>Bold</b>', 'checkbox'],
  ['<b id=it role=tab>Red</b>', 'link'],
  ['<b id=it style=cursor:pointer>Shop</b>', 'heading'],
  ['<p id=it>Go</p>', 'button'],
  ['<button id=it>Go</button>', 'text'],
])('verify also takes %s for a %s', async (html, kind) => {
  expect(await isVerifiedAs(kind, html)).toBe(true);
});

test.each([
  ['<a id=it href=/>Go</a>', 'button'],
  ['<button id=it>Go</button>', 'link'],
  ['<select id=it></select>', 'textbox'],
  ['<input id=it>', 'select'],
  ['<input id=it type=radio>', 'checkbox'],
  ['<p id=it>Gift</p>', 'checkbox'],
  ['<iframe id=it></iframe>', 'image'],
])('verify does not take %s for a %s', async (html, kind) => {
  expect(await isVerifiedAs(kind, html)).toBe(false);
});

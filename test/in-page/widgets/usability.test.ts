import { expect, test } from 'vitest';
import { inPage } from '../harness.js';

test.each([
  ['<div inert><button id=it>Go</button></div>', true],
  ['<a id=it style=pointer-events:none>Go</a>', true],
  ['<button id=it tabindex=-1 style=pointer-events:none>Go</button>', true],
  ['<button id=it style=pointer-events:none>Go</button>', false],
  ['<body style=pointer-events:none><button id=it tabindex=-1>Go</button>', false],
  ['<a id=it href=/ class=disabled style=pointer-events:none>Go</a>', true],
  ['<li class=disabled style=opacity:.5><a id=it href=/>Go</a>', true],
  ['<a id=it href=/ class=disabled>Go</a>', undefined],
  ['<button id=it class=disabled:opacity-50>Go</button>', false],
])('%s is disabled: %s', async (html, expected) => {
  expect(await inPage(html, ({ isDisabled }, it) => isDisabled(it))).toBe(expected);
});

const cover = (style, content = '') =>
  `<div style="position:fixed;inset:0;${style}">${content}</div>`;
const veil = 'background:#0008';
const field = '<input id=it>';

test.each([
  ['under a veil', field + cover(veil), ['behindModal']],
  ['far down under a veil', `<p style=height:3000px></p>${field}${cover(veil)}`, ['behindModal']],
  [
    'under a modal dialog',
    `${field}<dialog id=d>Hi</dialog><script>d.showModal()</script>`,
    ['behindModal'],
  ],
  [
    'under a clear layer with a dialog',
    field + cover('', '<div role=dialog style=height:100%>Hi</div>'),
    ['behindModal'],
  ],
  ['on a veil', cover(veil, field), []],
  ['in a box above a veil', `${cover(veil)}<div style=position:absolute>${field}</div>`, []],
  ['above a tinted background', cover(`${veil};z-index:-1`) + field, []],
  ['under a layer that only hears a click', field + cover(''), []],
  [
    'beside a banner that calls itself modal',
    `${field}<div role=dialog aria-modal=true style=position:fixed;bottom:0>Cookies</div>`,
    [],
  ],
  ['that is transparent', '<input id=it style=opacity:0>', ['hidden']],
])('a field %s', async (_, html, expected) => {
  expect(await inPage(html, ({ hindrancesOf }, it) => hindrancesOf(it))).toEqual(expected);
});

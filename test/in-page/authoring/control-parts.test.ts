import { expect, test } from 'vitest';
import { inPage } from '../harness.js';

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

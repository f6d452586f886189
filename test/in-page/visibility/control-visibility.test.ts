import { expect, test } from 'vitest';
import { inPage } from '../harness.js';

test.each([
  [
    'a hidden select beside its trigger',
    '<select id=it hidden></select><div role=combobox>Red</div>',
    true,
  ],
  [
    'a hidden select beside a hidden trigger',
    '<select id=it hidden></select><div role=combobox hidden>Red</div>',
    false,
  ],
  [
    'a transparent input in its trigger',
    '<div style="border:1px solid">Red<input id=it role=combobox style=opacity:0></div>',
    true,
  ],
  [
    'an input that was removed from its trigger',
    '<div style="border:1px solid">Red<input id=it role=combobox hidden></div>',
    false,
  ],
  [
    "an editor's hidden text area",
    '<div class=monaco-editor><textarea id=it style=opacity:0></textarea>code</div>',
    true,
  ],
])('a control shows where its widget does: %s', async (_, html, expected) => {
  expect(await inPage(html, ({ isControlVisible }, it) => isControlVisible(it))).toBe(expected);
});

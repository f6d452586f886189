import { expect, test } from 'vitest';
import { inPage } from '../harness.js';

test.each([
  ['a button', '<button id=it>Go</button>', 'it'],
  ['details', '<details id=it><summary id=target>More</summary></details>', 'target'],
  [
    'a hidden checkbox',
    '<input id=it type=checkbox hidden><label id=target for=it>Gift</label>',
    'target',
  ],
  [
    'a transparent checkbox on top',
    '<label><input id=it type=checkbox style=opacity:0> Gift</label>',
    'it',
  ],
  [
    'a hidden select',
    '<select id=it hidden></select><div id=target role=combobox>Red</div>',
    'target',
  ],
  [
    "an editor's text area",
    '<div id=target class=ace_editor><textarea id=it></textarea>code</div>',
    'target',
  ],
  [
    'words that let clicks through',
    '<div id=target><b id=it style=pointer-events:none>Go</b></div>',
    'target',
  ],
  [
    'a button that is switched off',
    '<div><button id=it style=pointer-events:none>Go</button></div>',
    'it',
  ],
])('a click on %s goes where a person would click', async (_, html, id) => {
  expect(await inPage(html, ({ pointerTargetOf }, it) => pointerTargetOf(it).element.id)).toBe(id);
});

test("a hover over a row whose middle lies between two cells aims at the row's words", async () => {
  const html =
    '<table style=border-spacing:8px><tr id=it><td style=width:60px>Ada<td style=width:60px>York</table>';
  const hit = await inPage(html, ({ pointerTargetOf }, it) => {
    const { x, y } = pointerTargetOf(it, { gesture: 'hover' }, true).position;
    const { left, top } = it.getBoundingClientRect();
    return document.elementFromPoint(left + x, top + y).textContent;
  });
  expect(hit).toBe('Ada');
});

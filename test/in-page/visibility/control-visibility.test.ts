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

const unseen = 'position:absolute;opacity:0';

test.each([
  [
    'a switch of one pixel',
    '<button id=it role=switch style=width:1px;height:1px;padding:0;border:0></button><label id=part for=it>Express</label>',
  ],
  [
    'a transparent button in a label',
    `<label id=part>Country <button id=it style=${unseen}></button></label>`,
  ],
  [
    'a transparent button over a card',
    `<p id=part style=position:relative><b>Tea</b><button id=it style=${unseen};inset:0></button></p>`,
  ],
  [
    'a transparent field over its digits',
    `<p id=part style=position:relative><b>1 2</b><input id=it style=${unseen};inset:0></p>`,
  ],
  [
    'a text area beside an editor',
    '<textarea id=it hidden></textarea><div id=part><p contenteditable>Hi</p></div>',
  ],
  [
    'a text area beside a frame',
    '<textarea id=it hidden></textarea><div id=part><iframe srcdoc="<body contenteditable>"></iframe></div>',
  ],
])('%s is seen as what stands in for it', async (_, html) => {
  expect(await inPage(html, ({ paintedPartOf }, it) => paintedPartOf(it)?.id)).toBe('part');
});

test.each([
  [
    'a button that waits for the pointer',
    '<p>Tea <button id=it style=opacity:0>Delete</button></p>',
  ],
  [
    'an icon that waits for the pointer',
    '<p><b>Tea</b> <button id=it style=opacity:0;width:20px;height:20px></button></p>',
  ],
  ['a transparent field with a label', '<label>Name <input id=it style=opacity:0></label>'],
  [
    'a text area beside a plain frame',
    '<textarea id=it hidden></textarea><iframe srcdoc=Hi></iframe>',
  ],
])('nothing stands in for %s', async (_, html) => {
  expect(await inPage(html, ({ isControlVisible }, it) => isControlVisible(it))).toBe(false);
});

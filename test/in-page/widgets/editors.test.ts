import { expect, test } from 'vitest';
import { inPage } from '../harness.js';

const valueOf = (html) => inPage(html, ({ fieldValueOf }, it) => fieldValueOf(it)?.values[0]);

test.each([
  [
    'Monaco, whose lines are out of order in the markup',
    `<div class=monaco-editor style=position:relative;height:60px><textarea id=it>b</textarea><div class=margin>1 2</div><div class=view-lines>
      <div style=position:absolute;top:20px>let&nbsp;b</div><div style=position:absolute;top:0>let&nbsp;a</div></div></div>`,
  ],
  [
    'Ace',
    `<div id=it class=ace_editor><textarea style=opacity:0></textarea><div class=ace_gutter>1 2</div>
      <div class="ace_layer ace_text-layer"><div>let a</div><div>let b</div></div></div>`,
  ],
  [
    'CodeMirror 5, whose line numbers are in its lines',
    `<div class=CodeMirror><div><textarea id=it></textarea></div><div class=CodeMirror-code>
      <div><div class=CodeMirror-linenumber>1</div><pre>let a</pre></div><div><div class=CodeMirror-gutter-elt>2</div><pre>let b</pre></div></div></div>`,
  ],
  ['an editable area', '<div id=it contenteditable><div>let a</div><div>let b</div></div>'],
  [
    'an unknown editor with a transparent text area',
    '<div><textarea id=it style=opacity:0></textarea><div>let a</div><div>let b</div></div>',
  ],
])('the text of %s', async (_, html) => {
  expect(await valueOf(html)).toBe('let a\nlet b');
});

test.each([
  [
    'an uneditable placeholder is no text',
    '<span class=cm-placeholder contenteditable=false>Type here</span>',
    '',
  ],
  ["a paragraph with a placeholder's class is text", '<p class=has-placeholder>Hello</p>', 'Hello'],
])('%s', async (_, content, text) => {
  expect(await valueOf(`<div id=it contenteditable>${content}</div>`)).toBe(text);
});

test.each([
  [4, 'drawn'],
  [5, 'own'],
])('a text area of %i px has the %s text', async (size, text) => {
  const style = `box-sizing:border-box;padding:0;border:0;width:${size}px;height:${size}px`;
  expect(
    await valueOf(`<div><textarea id=it style="${style}">own</textarea><p>drawn</p></div>`),
  ).toBe(text);
});

test.each([
  [2, 'drawn'],
  [3, 'own'],
])('a visible text area %i wrappers deep in Monaco has the %s text', async (levels, text) => {
  const field = `${'<div>'.repeat(levels)}<textarea id=it>own</textarea>${'</div>'.repeat(levels)}`;
  expect(await valueOf(`<div class=monaco-editor>${field}<p>drawn</p></div>`)).toBe(text);
});

test('a hidden text area beside other fields is no editor', async () => {
  expect(
    await valueOf('<div><textarea id=it style=opacity:0>own</textarea><input><p>drawn</p></div>'),
  ).toBe('own');
});

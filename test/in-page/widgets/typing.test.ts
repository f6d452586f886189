import { expect, test } from 'vitest';
import { inPage } from '../harness.js';

test.each([
  ['<input id=it type=date>', { method: 'field', type: 'date' }],
  ['<div id=it class=ace_editor><textarea></textarea>code</div>', { method: 'keyCatcher' }],
])('how text is entered into %s', async (html, facts) => {
  expect(await inPage(html, ({ entryFactsOf }, it) => entryFactsOf(it))).toMatchObject(facts);
});

test.each([
  ['text', [true, 3]],
  ['email', [false, null]],
])('the caret of a %s field', async (type, expected) => {
  const caret = await inPage(`<input id=it type=${type} value=Ada>`, ({ moveCaretToEnd }, it) => [
    moveCaretToEnd(it),
    it.selectionStart,
  ]);
  expect(caret).toEqual(expected);
});

test.each([
  ['a', 'a'],
  ['/', 'Unidentified'],
])('after "%s" no key goes down that a shortcut answers to', async (character, released) => {
  const keys = await inPage(
    '<input id=it>',
    ({ sendKeyEvents }, it, last) => {
      const heard = [];
      it.onkeydown = it.onkeyup = ({ key }) => void heard.push(key);
      sendKeyEvents(it, last);
      return heard;
    },
    character,
  );
  expect(keys).toEqual(['Unidentified', released]);
});

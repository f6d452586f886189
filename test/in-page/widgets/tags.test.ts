import { expect, test } from 'vitest';
import { inPage } from '../harness.js';

test.each([
  ['a box that is marked so', '<div class=p-chips><input id=it></div>', true],
  ['a box that denies it', '<div class=q-select--without-chips><input id=it></div>', false],
  [
    'an input that takes no text',
    '<div class=q-select--with-chips><input id=it readonly></div>',
    false,
  ],
  ['a plain input', '<input id=it>', false],
])('Enter is taken to make a tag, or not, in %s', async (_, html, makesTags) => {
  expect(await inPage(html, ({ isTagField }, it) => isTagField(it))).toBe(makesTags);
});

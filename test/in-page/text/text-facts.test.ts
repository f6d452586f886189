import { expect, test } from 'vitest';
import { inPage } from '../harness.js';

test.each([
  ['<input id=it value=" Ada ">', { spellings: ['Ada'], isEmpty: false }],
  ['<input id=it placeholder=Name>', { spellings: [''], isEmpty: true }],
  ['<p id=it></p>', { spellings: [''], isEmpty: true }],
  ['<p id=it hidden>Ada</p>', { spellings: undefined, isEmpty: false }],
  ['<input id=it type=number value=1.5>', { figures: '1.5', isPlain: true }],
  ['<div id=it role=slider aria-valuenow=3>three</div>', { figures: '3', isPlain: true }],
])('the text of %s', async (html, facts) => {
  expect(await inPage(html, ({ textFactsOf }, it) => textFactsOf(it))).toMatchObject(facts);
});

import { expect, test } from 'vitest';
import { inPage } from '../harness.js';

test.each([
  ['an id of its own', '<p id=note><b></b>', '#note > b'],
  ['an id that is given twice', '<p id=note><b></b><p id=note>', 'body > p:nth-of-type(1) > b'],
])('a path starts at %s only if that is unique', async (_, html, path) => {
  const read = ({ cssPathOf }) => cssPathOf(document.querySelector('b'), document.documentElement);
  expect(await inPage(html, read)).toBe(path);
});

test('in a row, every step has its number', async () => {
  const read = ({ cssPathOf }, it) => cssPathOf(it.querySelector('b'), it, true);
  expect(await inPage('<li id=it><p><b></b>', read)).toBe(
    ':scope > p:nth-of-type(1) > b:nth-of-type(1)',
  );
});

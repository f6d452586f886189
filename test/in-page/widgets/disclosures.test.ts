import { expect, test } from 'vitest';
import { inPage, readAgain } from '../harness.js';

const stateOf = ({ isExpanded }, it) => isExpanded(it);

test.each([
  ['<fieldset><legend id=it>More</legend><p hidden>Text</p></fieldset>', false],
  ['<fieldset><legend><a id=it>More</a></legend><p>Text</p></fieldset>', true],
  ['<button id=it aria-controls=rest>More</button><hr><p id=rest>Text</p>', true],
  ['<h3 id=it>More</h3><p hidden>Text</p><h3>Other</h3><p>Text</p>', false],
  ['<h3 id=it>More</h3><p>Text</p>', undefined],
  ['<h3 id=it>More</h3><h3>Other</h3>', undefined],
])('with no ARIA state, %s is expanded: %s', async (html, expected) => {
  expect(await inPage(html, stateOf)).toBe(expected);
});

test('what was hidden after a header is its section once it shows', async () => {
  await inPage('<h3 id=it>More</h3><p hidden>Text</p>', stateOf);
  await readAgain(() => (document.querySelector('p').hidden = false));
  expect(await readAgain(stateOf)).toBe(true);
});

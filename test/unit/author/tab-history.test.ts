import { expect, test } from 'vitest';
import { TabHistory } from '../../../src/author/record/tab-history.js';

/** A browser that gives these answers in turn: its place among the addresses, or an error's text. */
function historyOf(addresses, answers) {
  const send = async () => {
    const answer = answers.shift();
    if (typeof answer === 'string') throw new Error(answer);
    return { entries: addresses.map((url) => ({ url })), currentIndex: answer };
  };
  return new TabHistory({ send });
}

const refusal = 'Protocol error (Page.getNavigationHistory): Not attached to an active page';
const closed = 'Target page, context or browser has been closed';

test.each([
  ['a step back', ['a', 'b', 'c'], [1, 0], 'a', 'back'],
  ['a step forward', ['a', 'b', 'c'], [1, 2], 'c', 'forward'],
  ['a jump', ['a', 'c', 'b'], [2, 0], 'a', undefined],
  ['back, between two visits to one page', ['a', 'b', 'a'], [1, 0], 'a', 'back'],
  ['forward, between two visits to one page', ['a', 'b', 'a'], [1, 2], 'a', 'forward'],
  ['back, when the browser refuses at first', ['a', 'b'], [refusal, refusal, 1, 0], 'a', 'back'],
  ['back, when the browser answers only afterwards', ['a', 'b'], [0, 0], 'a', 'back'],
  ['back, when the browser closes at once', ['a', 'b'], [1, closed], 'a', 'back'],
  ['a move in a browser that never answers', ['a', 'b'], [closed, closed], 'a', undefined],
])('the way from b is told for %s', async (_, addresses, answers, destination, way) => {
  const history = historyOf(addresses, answers);
  await history.noteArrival('b');
  expect(await history.wayTo(destination)).toBe(way);
});

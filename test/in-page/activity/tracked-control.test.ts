import { expect, test } from 'vitest';
import { inPage, page, readAgain } from '../harness.js';

const form = '<input id=it><input id=next><div id=room></div>';

async function outcomeAfter(change) {
  await inPage(form, ({ track }, it) => track(it));
  await page.evaluate(change);
  return readAgain((reader) => ({
    isThere: reader.trackedControl() !== undefined,
    hasFocusMoved: reader.hasFocusMoved(),
    hasNewText: reader.hasNewText(),
  }));
}

const addNodes = (count) =>
  `for (let n = 0; n < ${count}; n++) room.append(document.createElement('i'))`;

test.each([
  ['a tag appears', "room.innerHTML = '<b>red</b>'", { hasNewText: true }],
  ['an alert appears', "room.innerHTML = '<b role=alert>Too long</b>'", { hasNewText: false }],
  [
    'the field turns invalid',
    "room.innerHTML = '<b>Too long</b>'; it.ariaInvalid = true",
    { hasNewText: false },
  ],
  ['the focus goes to the next field', 'next.focus()', { hasFocusMoved: true }],
  ['the focus stays', 'it.focus()', { hasFocusMoved: false, isThere: true }],
  ['the field is removed', 'it.remove()', { isThere: false }],
])('the outcome when %s', async (_, change, outcome) => {
  expect(await outcomeAfter(change)).toMatchObject(outcome);
});

test.each([
  [100, true],
  [101, false],
])('after %i changes, a further one is still heard: %s', async (count, hasNewText) => {
  const change = `${addNodes(count)}; Promise.resolve().then(() => { room.innerHTML = '<b>red</b>'; })`;
  expect(await outcomeAfter(change)).toMatchObject({ hasNewText });
});

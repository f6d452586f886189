import { expect, test, vi } from 'vitest';
import { confirm, outcomeOf } from '../../../src/page/controls/confirming.js';
import { NoAnswer, Unconfirmed, Unknown } from '../../../src/page/unknown.js';
import { changing, timed, useFakeClock } from '../support/fake-clock.js';
import { fakePage } from '../support/fake-network.js';

useFakeClock();

const targetWith = (context = {}) => ({
  page: fakePage(),
  name: () => 'Town',
  context: { timeout: 2_000, ...context },
});
const confirmed = (complain, target = targetWith(), timeout = undefined) =>
  timed(() => confirm(target, async () => complain(), timeout));

test('an action is confirmed at once where the control holds what was asked', async () => {
  expect(await confirmed(() => undefined)).toEqual({ value: undefined, took: 0 });
});

test('a control may take a while to hold it', async () => {
  const { error, took } = await confirmed(changing('It is empty.', 700, undefined));
  expect(error).toBeUndefined();
  expect(took).toBeGreaterThanOrEqual(700);
  expect(took).toBeLessThanOrEqual(900);
});

test('the last complaint fails the action at its time limit', async () => {
  const { error, took } = await confirmed(changing('It is empty.', 700, 'It holds "A".'));
  expect(error).toBeInstanceOf(Unconfirmed);
  expect([error.message, took]).toEqual(['It holds "A".', 2_000]);
});

test('a shorter limit can be given', async () => {
  const { error, took } = await confirmed(() => 'It is empty.', targetWith(), 300);
  expect([error.message, took]).toEqual(['It is empty.', 300]);
});

test('a control that a later step checks is left to that step', async () => {
  const complain = vi.fn(() => 'It is empty.');
  const { error } = await confirmed(complain, targetWith({ isJudgedLater: true }));
  expect([error, complain.mock.calls]).toEqual([undefined, []]);
});

test('a control that has gone, or whose tab has closed, took the action', async () => {
  expect((await confirmed(() => Promise.reject(new Unknown('Gone.')))).error).toBeUndefined();

  const target = targetWith();
  target.page.isOpen = false;
  const { error } = await confirmed(() => Promise.reject(new Error('Closed.')), target);
  expect(error).toBeUndefined();
});

test('a page that does not answer confirms nothing', async () => {
  const { error } = await confirmed(() => Promise.reject(new NoAnswer('It is busy.')));
  expect(error).toEqual(new Unconfirmed('Town could not be confirmed. It is busy.'));
});

test('any other error is not taken for a confirmation', async () => {
  const { error, took } = await confirmed(() => Promise.reject(new TypeError('Broken.')));
  expect([error.message, took]).toEqual(['Broken.', 0]);
});

test.each([
  ['row', true, true],
  ['firstRow', false, true],
  ['firstRow', true, false],
  ['lastRow', true, false],
  ['rowNumber', true, false],
])('in a %s, with isReplaced = %s, the outcome counts: %s', async (type, isReplaced, counts) => {
  const target = { segments: [{ type }], askAgain: async () => ({ value: { isReplaced } }) };
  expect(await outcomeOf(target)).toEqual(counts ? { isReplaced } : undefined);
});

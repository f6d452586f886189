import { beforeEach, describe, expect, test } from 'vitest';
import { Mismatch } from '../../../src/page/mismatch.js';
import { Unanswerable, Unknown } from '../../../src/page/unknown.js';
import { awaitVerdict, holdsNow, Undetermined } from '../../../src/run/judging.js';
import { changing, timed, useFakeClock } from '../support/fake-clock.js';
import { watchedPage } from '../support/fake-network.js';

useFakeClock();
let activity, page, send;
beforeEach(() => void ({ activity, page, send } = watchedPage()));

/** By default the question is whether something shows, and `observe` gives the answer. */
const question = (fields) => ({
  judge: (shows) => ({ holds: shows, expected: 'visible', actual: shows ? 'visible' : 'hidden' }),
  not: false,
  absence: false,
  timeout: 2_000,
  page,
  activity,
  ...fields,
});
const judged = (fields) => timed(() => awaitVerdict(question(fields)));
const throwing = (error) => () => Promise.reject(error);

/** A wait looks again at least every 200 ms. */
function expectSoonAfter(took, milliseconds) {
  expect(took).toBeGreaterThanOrEqual(milliseconds);
  expect(took).toBeLessThanOrEqual(milliseconds + 200);
}

describe('should', () => {
  test('passes at once on what is true, though the page is busy', async () => {
    send('/api/rows');
    expect(await judged({ observe: () => true })).toEqual({ value: { wasAbsent: false }, took: 0 });
  });

  test('passes soon after it becomes true', async () => {
    const { value, took } = await judged({ observe: changing(false, 900, true) });
    expect(value).toEqual({ wasAbsent: false });
    expectSoonAfter(took, 900);
  });

  test('reads once more at its time limit', async () => {
    const { value, took } = await judged({ observe: changing(false, 2_000, true) });
    expect([value, took]).toEqual([{ wasAbsent: false }, 2_000]);
  });

  test('fails at its time limit with what it expected and what it saw', async () => {
    const { error, took } = await judged({ observe: () => false });
    expect(error).toEqual(new Mismatch('visible', 'hidden', undefined));
    expect(took).toBe(2_000);
  });
});

describe.each([false, true])('an unknown verdict fails, with not = %s,', (not) => {
  test.each([
    ['observe throws', { observe: throwing(new Unknown('Two match.')) }, 'Two match.'],
    ['observe gives nothing', { observe: () => undefined }, 'There was nothing to read.'],
    ['judge says so', { observe: () => 1, judge: () => ({ unknown: 'No unit.' }) }, 'No unit.'],
  ])('where %s', async (_, fields, message) => {
    const { error, took } = await judged({ ...fields, not });
    expect(error).toBeInstanceOf(Undetermined);
    expect([error.message, took]).toEqual([message, 2_000]);
  });

  test('at once where waiting cannot help', async () => {
    const { error, took } = await judged({ observe: throwing(new Unanswerable('No.')), not });
    expect([error.message, took]).toEqual(['No.', 0]);
  });

  test('where the tab has closed', async () => {
    page.isOpen = false;
    const { error } = await judged({ observe: () => !not, not });
    expect(error.message).toMatch(/^The tab in use has been closed/);
  });

  test.each([undefined, null, 0, 'yes', {}])('where judge returns %j', async (verdict) => {
    const { error } = await judged({ observe: () => 1, judge: () => verdict, not });
    expect(error.message).toMatch(/^"judge" must return true, false or a verdict/);
  });
});

describe('absence', () => {
  const absent = { observe: () => false, not: true };

  test('passes at once on a quiet page', async () => {
    expect(await judged(absent)).toEqual({ value: { wasAbsent: true }, took: 0 });
  });

  test('waits for an open request, and for the page to act on the answer', async () => {
    setTimeout(send('/api/rows').finish, 600);
    const { value, took } = await judged(absent);
    expect(value).toEqual({ wasAbsent: true });
    expectSoonAfter(took, 650);
  });

  test('fails on what that request brings', async () => {
    setTimeout(send('/api/rows').finish, 600);
    const { error } = await judged({ ...absent, observe: changing(false, 620, true) });
    expect(error).toEqual(new Mismatch('not visible', 'visible', undefined));
  });

  test('is also waited for where the "should" form says that something is missing', async () => {
    setTimeout(send('/api/rows').finish, 600);
    const { value, took } = await judged({ observe: () => true, absence: true });
    expect(value).toEqual({ wasAbsent: true });
    expectSoonAfter(took, 650);
  });

  test('is not waited for where a false verdict is about a state', async () => {
    send('/api/rows');
    const outcome = await judged({ ...absent, judge: () => ({ holds: false, absent: false }) });
    expect(outcome).toEqual({ value: { wasAbsent: false }, took: 0 });
  });

  test('passes after 5 s on a page that polls without a pause, and at once from then on', async () => {
    const poll = () => {
      const request = send('/api/poll');
      setTimeout(() => [request.finish(), poll()], 300);
    };
    poll();
    const { value, took } = await judged(absent);
    expect([value, took]).toEqual([{ wasAbsent: true }, 5_000]);
    expect((await judged(absent)).took).toBe(0);
  });

  test('is unknown while the page is on its way elsewhere', async () => {
    send('/next', { type: 'document' });
    const { error, took } = await judged(absent);
    expect(error).toBeInstanceOf(Undetermined);
    expect([error.message, took]).toEqual(['The page is still on its way to /next.', 5_000]);
  });

  test('passes under a delayed request only after a check has seen something', async () => {
    activity.noteDelay(send('/api/rows'), true);
    expect((await judged(absent)).error.message).toMatch(/is still being delayed/);
    await judged({ observe: () => true });
    expect(await judged(absent)).toEqual({ value: { wasAbsent: true }, took: 0 });
  });
});

describe('timing', () => {
  test('"once" fails without a second reading', async () => {
    const { error, took } = await judged({ observe: changing(false, 10, true), timing: 'once' });
    expect([error.constructor, took]).toEqual([Mismatch, 0]);
  });

  test.each([
    [undefined, 500],
    [1_500, 1_500],
  ])('with within = %s, an event is watched for %s ms', async (within, watched) => {
    const fields = { observe: () => false, not: true, timing: 'event', within };
    const { value, took } = await judged(fields);
    expect(value).toEqual({ wasAbsent: true });
    expectSoonAfter(took, watched);
  });

  test('an event that comes while it is watched for fails without more waiting', async () => {
    const fields = { observe: changing(false, 200, true), not: true, timing: 'event' };
    const { error, took } = await judged(fields);
    expect(error).toBeInstanceOf(Mismatch);
    expectSoonAfter(took, 200);
  });
});

test.each([
  [true, false, true],
  [true, true, false],
  [false, true, true],
  [undefined, false, false],
  [undefined, true, false],
])('holdsNow, on seeing %s with not = %s, is %s', async (seen, not, holds) => {
  expect(await holdsNow(question({ observe: () => seen, not }))).toBe(holds);
});

import { beforeEach, describe, expect, test } from 'vitest';
import { Mismatch } from '../../../src/page/mismatch.js';
import { Unanswerable, Undetermined, Unknown } from '../../../src/page/unknown.js';
import { adviceOn } from '../../../src/run/advice.js';
import { awaitVerdict, holdsNow } from '../../../src/run/judging.js';
import { CheckTiming } from '../../../src/run/timing/check-timing.js';
import { changing, timed, useFakeClock } from '../support/fake-clock.js';
import { watchedPage } from '../support/fake-network.js';

useFakeClock();
let activity, page, send, begin, notes;
beforeEach(() => {
  ({ activity, page, send, begin } = watchedPage());
  notes = [];
  activity.onGiveUp = (note) => notes.push(note);
});

/** By default the check has become true since the last action, and is not the last one. */
function timingOf({ isChange = true, isLast = false, isMessage = false, delayed = true }) {
  const history = {
    need: (restsOnAbsence) => ({ of: restsOnAbsence ? 'absence' : 'check', delayed }),
    hasBecomeTrue: async () => isChange,
    refusesMessages: isMessage,
    isUnexpectedMessage: async () => true,
    notePass() {},
  };
  return new CheckTiming(activity.settling(page, 2_000), history, { isRepeatable: true, isLast });
}

/** By default the question is whether something shows, and `observe` gives the answer. */
const question = (fields) => ({
  judge: (shows) => ({ holds: shows, expected: 'visible', actual: shows ? 'visible' : 'hidden' }),
  not: false,
  absence: false,
  timeout: 2_000,
  page,
  when: timingOf(fields),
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
  test('passes at once on what has become true, though the page is busy', async () => {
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

  test('passes at once on a settled page', async () => {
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

  test('passes after 5 s on a page that polls without a pause, says so, and passes at once from then on', async () => {
    const poll = (chain) => {
      const request = begin('request', { label: 'GET /api/poll?since=1', ...(chain && { chain }) });
      setTimeout(() => [request.end(), poll(chain ?? request.id)], 300);
    };
    poll();
    const { value, took } = await judged(absent);
    expect([value, took]).toEqual([{ wasAbsent: true }, 5_000]);
    expect(notes).toEqual(['Gave up waiting for the request GET /api/poll?….']);
    await timed(() => new Promise((resolve) => setTimeout(resolve, 1_000)));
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
    const outcome = await judged({ ...absent, delayed: false });
    expect(outcome).toEqual({ value: { wasAbsent: true }, took: 0 });
  });
});

describe('a check that was true already', () => {
  const already = { isChange: false };

  test('passes at once on a settled page', async () => {
    expect((await judged({ ...already, observe: () => true })).took).toBe(0);
  });

  test('passes once the page has settled', async () => {
    setTimeout(begin('timer').end, 600);
    const { value, took } = await judged({ ...already, observe: () => true });
    expect(value).toEqual({ wasAbsent: false });
    expectSoonAfter(took, 600);
  });

  test('fails on what comes meanwhile', async () => {
    setTimeout(begin('timer').end, 600);
    const { error } = await judged({ ...already, observe: changing(true, 600, false) });
    expect(error).toEqual(new Mismatch('visible', 'hidden', undefined));
  });

  test('may be false past its limit while the page draws it afresh', async () => {
    setTimeout(begin('request').end, 3_000);
    const [before, after] = [changing(true, 100, false), changing(false, 3_000, true)];
    const { value } = await judged({ ...already, observe: () => before() || after() });
    expect(value).toEqual({ wasAbsent: false });
  });
});

describe('the last check', () => {
  const write = (status) => {
    const request = send('/api/save', { method: 'POST' });
    setTimeout(() => [request.answer({}, status), request.finish()], 600);
  };

  test('waits for an open write, and is not read again if that succeeds', async () => {
    write(200);
    const { value, took } = await judged({ isLast: true, observe: changing(true, 600, false) });
    expect(value).toEqual({ wasAbsent: false });
    expectSoonAfter(took, 600);
  });

  test.each([409, 500])('is read again if the write gets %s', async (status) => {
    write(status);
    const { error } = await judged({ isLast: true, observe: changing(true, 600, false) });
    expect(error).toBeInstanceOf(Mismatch);
  });

  test('does not wait for a read', async () => {
    send('/api/rows');
    expect((await judged({ isLast: true, observe: () => true })).took).toBe(0);
  });
});

describe('a message that came after the action', () => {
  const refused = () => ({ not: true, isMessage: true, observe: changing(true, 1_500, false) });

  test('fails "should not" at once on a settled page', async () => {
    const { error, took } = await judged(refused());
    expect([adviceOn(error), took]).toEqual([
      expect.stringMatching(/^It came after the last action/),
      0,
    ]);
  });

  test('may go while the page is busy', async () => {
    setTimeout(begin('request').end, 1_500);
    expect((await judged(refused())).value).toEqual({ wasAbsent: true });
  });

  test('fails it too where the page was busy only with what never ended', async () => {
    begin('socket');
    expect(adviceOn((await judged(refused())).error)).toMatch(/^It came after the last action/);
  });
});

test('a check that runs out of time says which request is still open', async () => {
  send('/api/rows');
  await judged({ observe: () => false });
  expect(notes).toEqual(['Gave up waiting for the request GET /api/rows.']);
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

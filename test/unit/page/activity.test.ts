import { beforeEach, describe, expect, test, vi } from 'vitest';
import { describePending } from '../../../src/page/activity/pending.js';
import { timed, useFakeClock } from '../support/fake-clock.js';
import { fakePage, watchedPage } from '../support/fake-network.js';

useFakeClock();
let activity, page, send, begin, stopWatching, notes;
beforeEach(() => {
  ({ activity, page, send, begin, stopWatching } = watchedPage());
  notes = [];
  activity.onGiveUp = (note) => notes.push(note);
});

/** This moves the clock on, and names what such a step would wait for then, or else gives "settled". */
async function stateAfter(milliseconds, of = 'absence', delayed = false) {
  vi.advanceTimersByTime(milliseconds);
  return describePending(await activity.of(page).pending({ of, delayed })) || 'settled';
}
const waited = async (of = 'action', timeout = 0) =>
  (await timed(() => activity.settling(page, timeout).wait({ of }))).took;
const [rows, scripts] = ['the request GET /api/rows', "the page's own scripts"];

describe('on a page with no watchers', () => {
  test('the page gets 50 ms to act on a click', async () => {
    expect(await stateAfter(0)).toBe('settled');
    activity.of(page).noteActionEnd();
    expect([await stateAfter(49), await stateAfter(1)]).toEqual([scripts, 'settled']);
  });

  test.each(['finish', 'fail'])(
    'a request is awaited until 50 ms after its end: %s',
    async (end) => {
      const request = send('/api/rows');
      expect(await stateAfter(1_000)).toBe(rows);
      request[end]();
      expect([await stateAfter(49), await stateAfter(1)]).toEqual([scripts, 'settled']);
    },
  );

  test.each([
    ['fetch', rows],
    ['xhr', rows],
    ['script', rows],
    ['image', 'settled'],
    ['font', 'settled'],
    ['stylesheet', 'settled'],
  ])('with an open request of type %s: %s', async (type, state) => {
    send('/api/rows', { type });
    expect(await stateAfter(100)).toBe(state);
  });

  test("another tab's request, and that of a frame that has gone, keep no page busy", async () => {
    send('/api/rows', { frame: fakePage().mainFrame() });
    send('/api/rows', { frame: { page: () => page, isDetached: () => true } });
    expect(await stateAfter(100)).toBe('settled');
  });

  test('a navigation is never given up, and ends what the old document had open', async () => {
    send('/api/rows');
    vi.advanceTimersByTime(1);
    const navigation = send('/next', { type: 'document' });
    navigation.answer();
    navigation.finish();
    expect(await stateAfter(50)).toBe('settled');

    send('/slow', { type: 'document' });
    await waited();
    expect(await stateAfter(60_000)).toBe('the loading of /slow');
  });

  test.each(['text/event-stream', 'multipart/x-mixed-replace', 'application/grpc-web'])(
    'a stream of %s counts as ended once it is answered',
    async (type) => {
      send('/live').answer({ 'content-type': type });
      expect(await stateAfter(50)).toBe('settled');
    },
  );

  test.each([
    ['a small body', { 'content-length': '65536' }, 200, 'settled'],
    ['no body', {}, 204, 'settled'],
    ['a large body', { 'content-length': '65537' }, 200, rows],
    ['a body of unknown size', {}, 200, rows],
  ])(
    'an answer with %s that the page never reads is, after 150 ms: %j',
    async (_, headers, status, state) => {
      send('/api/rows').answer(headers, status);
      expect([await stateAfter(150), await stateAfter(1)]).toEqual([rows, state]);
    },
  );

  test('once watching has stopped, no request is noticed', async () => {
    stopWatching();
    send('/api/rows');
    expect(await stateAfter(0)).toBe('settled');
  });
});

test.each([
  ['Socket.IO', '/socket.io/?EIO=4&transport=polling', 'settled'],
  ['SignalR', '/signalr/poll?transport=longPolling', 'settled'],
  ['SockJS', '/echo/123/abc/xhr?t=1', 'settled'],
  ['SockJS', '/echo/123/abc/xhr_streaming?t=1', 'settled'],
  ['CometD', '/cometd/connect', 'settled'],
  ['Firestore', '/google.firestore.v1.Firestore/Listen/channel?VER=8', 'settled'],
  ['an ordinary app', '/api/journeys?transport=train', 'the request GET /api/journeys?…'],
])('with a request that %s sends to %s: %j', async (_, url, state) => {
  send(url);
  expect(await stateAfter(0)).toBe(state);
});

test.each([
  ['timer', {}, ['action', 'check', 'absence']],
  ['animation', {}, ['check', 'absence']],
  ['request', { label: 'GET /rows' }, ['action', 'check', 'absence']],
  ['request', { label: 'PUT /rows' }, ['action', 'check', 'absence', 'writes']],
  ['request', { label: 'PUT /rows', isBackground: true }, []],
])('a %s with %j is waited for by: %j', async (kind, fields, steps) => {
  begin(kind, fields);
  const waiting = [];
  for (const of of ['action', 'check', 'absence', 'writes'])
    if ((await stateAfter(0, of)) !== 'settled') waiting.push(of);
  expect(waiting).toEqual(steps);
});

test('on a watched page, only an absence waits after an action that started nothing', async () => {
  begin('timer').end();
  activity.of(page).noteActionEnd();
  expect([await waited('action'), await waited('check')]).toEqual([0, 0]);
  expect(await waited('absence')).toBeGreaterThanOrEqual(50);
});

test('only an absence waits for what began before the last action, and for what that goes on to start', async () => {
  const { id, end } = begin('request');
  await stateAfter(0);
  activity.of(page).noteAction();
  end();
  begin('timer', { chain: id, label: '300' });
  expect([await stateAfter(0, 'check'), await stateAfter(0)]).toEqual([
    'settled',
    'a timer of 300 ms',
  ]);
});

test('a slow request costs 5 s once, and says nothing about the next to its address', async () => {
  const label = 'POST /graphql';
  begin('request', { label });
  expect([await waited(), await waited()]).toEqual([5_000, 0]);
  expect(notes).toEqual(['Gave up waiting for the request POST /graphql.']);
  begin('request', { label });
  expect(await stateAfter(0)).toBe('the request POST /graphql');
});

test('a step with a longer time limit waits that long', async () => {
  begin('request');
  expect(await waited('check', 9_000)).toBe(9_000);
});

test.each([
  ['a socket that does not answer', 'socket', false, 2_000],
  ['a stream that the page opens as it loads', 'stream', false, 1_000],
  ['a stream that an action opens', 'stream', true, 5_000],
])('%s is given up once', async (_, kind, isOfInput, bound) => {
  send('/live').answer({ 'content-type': 'text/event-stream' });
  begin(kind, { label: 'GET /live', isOfInput });
  const first = await waited();
  expect(first).toBeGreaterThanOrEqual(bound);
  expect(first).toBeLessThanOrEqual(bound + 200);
  expect([await waited(), notes.length]).toEqual([0, 1]);
});

test('a stream is awaited until its request ends', async () => {
  const request = send('/live');
  request.answer({ 'content-type': 'text/event-stream' });
  begin('stream', { label: 'GET /live' });
  expect(await stateAfter(0)).toBe('the end of the stream GET /live');
  request.finish();
  expect(await stateAfter(50)).toBe('settled');
});

test('a timer that keeps starting afresh with no action is taken for a clock', async () => {
  const tick = () => {
    const { end } = begin('timer', { signature: 'tick' });
    setTimeout(() => [end(), tick()], 400);
  };
  tick();
  expect(await waited()).toBeLessThan(2_000);
  begin('timer', { signature: 'tick', label: '400', isOfInput: true });
  expect(await stateAfter(0)).toBe('a timer of 400 ms');
});

test('a request that the scenario delays is awaited only by a step that asks for that, and never given up', async () => {
  activity.noteDelay(send('/api/rows'), true);
  begin('request', { label: 'GET /api/rows' });
  await timed(() => activity.settling(page).wait({ of: 'check', delayed: true }));
  expect([await stateAfter(0, 'action'), await stateAfter(0, 'check', true)]).toEqual([
    'settled',
    rows,
  ]);
});

test('a step that uses no page waits for every tab', async () => {
  setTimeout(send('/api/rows').finish, 700);
  const { took } = await timed(() => activity.settleAll());
  expect(took).toBeGreaterThanOrEqual(750);
  expect(took).toBeLessThanOrEqual(950);
});

import { beforeEach, expect, test, vi } from 'vitest';
import { timed, useFakeClock } from '../support/fake-clock.js';
import { fakePage, watchedPage } from '../support/fake-network.js';

useFakeClock();
let activity, page, send, stopWatching;
beforeEach(() => void ({ activity, page, send, stopWatching } = watchedPage()));

/** This moves the clock on, and gives the reason why the page is busy then, or else "quiet". */
function stateAfter(milliseconds, timeout = 0) {
  vi.advanceTimersByTime(milliseconds);
  return activity.pendingWork(page, performance.now(), timeout)?.reason ?? 'quiet';
}
const loading = 'The page is still loading.';

test('a page gets 50 ms to act on a click', () => {
  expect(stateAfter(0)).toBe('quiet');
  activity.noteAction();
  expect([stateAfter(49), stateAfter(1)]).toEqual([loading, 'quiet']);
});

test.each(['finish', 'fail'])('a request is awaited until 50 ms after its end: %s', (end) => {
  const request = send('/api/rows');
  expect(stateAfter(1_000)).toBe(loading);
  request[end]();
  expect([stateAfter(49), stateAfter(1)]).toEqual([loading, 'quiet']);
});

test.each([
  ['fetch', loading],
  ['xhr', loading],
  ['script', loading],
  ['image', 'quiet'],
  ['font', 'quiet'],
  ['stylesheet', 'quiet'],
])('with an open request of type %s: %s', (type, state) => {
  send('/file', { type });
  expect(stateAfter(100)).toBe(state);
});

test("another tab's request, and that of a frame that has gone, keep no page busy", () => {
  send('/api/rows', { frame: fakePage().mainFrame() });
  send('/api/rows', { frame: { page: () => page, isDetached: () => true } });
  expect(stateAfter(100)).toBe('quiet');
});

test('a navigation is named, is never taken for a poll, and ends what the old document had open', () => {
  send('/api/rows');
  vi.advanceTimersByTime(1);
  const navigation = send('/next', { type: 'document' });
  expect(activity.pendingWork(page, performance.now(), 0)).toEqual({
    reason: 'The page is still on its way to /next.',
    mayBePoll: false,
  });
  navigation.answer();
  navigation.finish();
  expect(stateAfter(50)).toBe('quiet');

  send('/slow', { type: 'document' });
  expect(stateAfter(60_000)).toBe('The page is still on its way to /slow.');
});

test.each(['text/event-stream', 'multipart/x-mixed-replace', 'application/grpc-web'])(
  'a stream of %s counts as ended once it is answered',
  (type) => {
    send('/live').answer({ 'content-type': type });
    expect(stateAfter(50)).toBe('quiet');
  },
);

test.each([
  ['a small body', { 'content-length': '65536' }, 200, 'quiet'],
  ['no body', {}, 204, 'quiet'],
  ['a large body', { 'content-length': '65537' }, 200, loading],
  ['a body of unknown size', {}, 200, loading],
])(
  'an answer with %s that the page never reads is, after 150 ms: %j',
  (_, headers, status, state) => {
    send('/api/save').answer(headers, status);
    expect([stateAfter(150), stateAfter(1)]).toEqual([loading, state]);
  },
);

test('a request that is open for 5 s is a long poll, as is the next one to its address', () => {
  send('/api/wait?since=1');
  expect([stateAfter(5_000), stateAfter(1)]).toEqual([loading, 'quiet']);
  send('/api/wait?since=2');
  expect(stateAfter(0)).toBe('quiet');
  send('/api/wait', { method: 'POST' });
  expect(stateAfter(0)).toBe(loading);
});

test.each([
  ['Socket.IO', '/socket.io/?EIO=4&transport=polling', 'quiet'],
  ['SignalR', '/signalr/poll?transport=longPolling', 'quiet'],
  ['SockJS', '/echo/123/abc/xhr?t=1', 'quiet'],
  ['SockJS', '/echo/123/abc/xhr_streaming?t=1', 'quiet'],
  ['CometD', '/cometd/connect', 'quiet'],
  ['Firestore', '/google.firestore.v1.Firestore/Listen/channel?VER=8', 'quiet'],
  ['an ordinary app', '/api/journeys?transport=train', loading],
])('with a request that %s sends to %s: %j', (_, url, state) => {
  send(url);
  expect(stateAfter(0)).toBe(state);
});

test('a step with a longer time limit waits that long for a request', () => {
  send('/api/report');
  expect([stateAfter(9_000, 9_000), stateAfter(1, 9_000)]).toEqual([loading, 'quiet']);
});

test('a request that the scenario delays is awaited for ever, until a check has seen something', () => {
  activity.noteAction();
  activity.noteDelay(send('/api/rows'), true);
  expect(stateAfter(60_000)).toMatch(/^The request to \/api\/rows is still being delayed\./);
  activity.notePositiveCheck();
  expect(stateAfter(0)).toBe('quiet');
  activity.noteAction();
  expect(stateAfter(100)).toMatch(/still being delayed/);
});

test('settling waits for an open request, and for at most 5 s', async () => {
  setTimeout(send('/api/rows').finish, 700);
  const { took } = await timed(() => activity.settle(page));
  expect(took).toBeGreaterThanOrEqual(750);
  expect(took).toBeLessThanOrEqual(950);

  send('/api/never');
  expect((await timed(() => activity.settleAll())).took).toBe(5_000);
});

test('once watching has stopped, no request is noticed', () => {
  stopWatching();
  send('/api/rows');
  expect(stateAfter(0)).toBe('quiet');
});

// These tests start work in a watched page, and read what its watchers report.
import { afterAll, describe, expect, test } from 'vitest';
import { WebSocketServer } from 'ws';
import { installWatchers } from '../../../src/page/activity/watch-script.js';
import { watcherEvents } from '../../../src/shared/work.js';
import { sendJson, serve } from '../../support/servers.js';
import { browser } from '../harness.js';

const { url } = await serve({
  '/': '<button>Go</button><x-y></x-y>',
  '/ok': (_, response) => sendJson(response, 'ok'),
  '/never': () => {},
});
const sockets = new WebSocketServer({ host: '127.0.0.1', port: 0 });
const contexts = [];
afterAll(() => Promise.all([sockets.close(), ...contexts.map((context) => context.close())]));

/** These helpers run in the page. `awaited()` lists the work that a step would wait for. */
function addHelpers({ question, answer }) {
  const channel = performance;
  window.awaited = () => {
    let report;
    channel.addEventListener(answer, ({ detail }) => (report = JSON.parse(detail)), { once: true });
    channel.dispatchEvent(new CustomEvent(question, { detail: '["work",{"animations":true}]' }));
    return report.items
      .filter(({ isBackground, kind }) => !isBackground && kind !== 'drawing')
      .map(({ kind, label }) => `${kind} ${label.replace(location.origin, '')}`.trim());
  };
  window.nextEvent = (target, type) =>
    new Promise((resolve) => target.addEventListener(type, resolve, { once: true }));
}

function addSkippingClock() {
  const now = performance.now.bind(performance);
  window.skipped = 0;
  performance.now = () => now() + window.skipped;
}

async function newPage({ first, last } = {}) {
  const context = await browser.newContext();
  contexts.push(context);
  await first?.(context);
  await context.addInitScript(addHelpers, watcherEvents);
  await installWatchers(context);
  await last?.(context);
  return context.newPage();
}
const plain = await newPage();
const faked = await newPage({ last: (context) => context.clock.install() });
const skipping = await newPage({ first: (context) => context.addInitScript(addSkippingClock) });

async function inWatchedPage(script, page = plain) {
  await page.goto(url);
  return page.evaluate(`(async () => { ${script} })()`);
}

describe.each([
  ['the real clock', plain],
  ['a fake clock', faked],
])('under %s', (_, page) => {
  test.each([
    ['nothing is pending on a still page', '', []],
    ['a timer of up to 1 s is awaited', 'setTimeout(() => {}, 1000)', ['timer 1000']],
    ['a longer one is not', 'setTimeout(() => {}, 1001)', []],
    ['nor is one that is cleared', 'clearTimeout(setTimeout(() => {}, 500))', []],
    ['an interval may be a debounce', 'setInterval(() => {}, 500)', ['timer 500']],
    ["an interval of 1 s is the page's clock", 'setInterval(() => {}, 1000)', []],
    ['a posted task is a timer', 'scheduler.postTask(() => {}, { delay: 500 })', ['timer 500']],
    ['a frame is awaited', 'requestAnimationFrame(() => {})', ['timer 0']],
  ])('%s', async (_, script, work) => {
    expect(await inWatchedPage(`${script}; return awaited()`, page)).toEqual(work);
  });
});

describe('what repeats', () => {
  /** The fake clock runs the rounds with no waiting. */
  async function afterSeconds(seconds, script) {
    await inWatchedPage(script, faked);
    await faked.clock.runFor(seconds * 1_000);
    return faked.evaluate('awaited()');
  }

  test.each([
    ['a timer that sets itself', '(function tick() { setTimeout(tick, 250) })()'],
    ['an interval', 'setInterval(() => setTimeout(() => {}, 900), 250)'],
    [
      'a loop that sleeps',
      '(async () => { for (;;) await new Promise((done) => setTimeout(done, 250)) })()',
    ],
  ])('%s is a clock, as is all that it starts', async (_, script) => {
    expect(await afterSeconds(3, script)).toEqual([]);
  });

  test('a clock that a click sets back is still a clock', async () => {
    const script = `let id; const start = () => (id = setInterval(() => {}, 250)); start();
      onclick = () => { clearInterval(id); start(); window.afterClick = awaited() }`;
    await afterSeconds(3, script);
    await faked.click('button');
    expect(await faked.evaluate('afterClick')).toEqual([]);
  });

  const ticking = `const update = () => setTimeout(() => update(), 1000); setTimeout(() => update(), 1000)`;

  test("a page's own clock is known by its second round", async () => {
    expect(await afterSeconds(1, ticking)).toEqual([]);
  });

  test('one that a click has started is not known so soon', async () => {
    await inWatchedPage(`onclick = () => { ${ticking} }`, faked);
    await faked.click('button');
    await faked.clock.runFor(1_000);
    expect(await faked.evaluate('awaited()')).toEqual(['timer 1000']);
  });

  test('under a library that wraps timers, a second round may be another timer', async () => {
    const wrapping = `const set = setTimeout; setTimeout = (run, delay) => set(() => run(), delay)`;
    const twoTimers = `setTimeout(() => setTimeout(alert, 1000), 1000)`;
    expect(await afterSeconds(1, `${wrapping}; ${twoTimers}`)).toEqual(['timer 1000']);
  });

  test('two sleeps in a row are no clock', async () => {
    const script = `const sleep = () => new Promise((done) => setTimeout(done, 1000)); sleep().then(sleep)`;
    expect(await afterSeconds(1, script)).toEqual(['timer 1000']);
  });

  test("a clock's first request is awaited, and its next is a poll", async () => {
    const script = `let round = 0; setInterval(() => fetch('/never?round=' + ++round), 10_000)`;
    expect(await afterSeconds(25, script)).toEqual(['request GET /never?round=1']);
  });
});

test.each([
  ['a timer that has fired', 'await new Promise((done) => setTimeout(done))', []],
  ['a fetch', `fetch('/never', { method: 'put' })`, ['request PUT /never']],
  ['a Request', `fetch(new Request('/never#top', { method: 'POST' }))`, ['request POST /never']],
  ['a body that is being read', `(await fetch('/ok')).json()`, ['request GET /ok']],
  ['a body that has been read', `await (await fetch('/ok')).json()`, []],
  ['a stream', `(await fetch('/ok')).body`, ['stream GET /ok']],
  ['an event source', `new EventSource('/never')`, ['stream GET /never']],
  [
    'an XMLHttpRequest',
    `const it = new XMLHttpRequest(); it.open('GET', '/never'); it.send()`,
    ['request GET /never'],
  ],
  [
    'an aborted one',
    `const it = new XMLHttpRequest(); it.open('GET', '/never'); it.send(); it.abort()`,
    [],
  ],
  ['a posted message', `new MessageChannel().port1.postMessage(1)`, ['task message']],
  ['a database', `indexedDB.open('notes')`, ['task IndexedDB']],
  [
    'a short animation',
    `document.body.animate({ opacity: 0 }, { duration: 900, id: 'out' })`,
    ['animation out'],
  ],
  ['a long one', `document.body.animate({ opacity: 0 }, 1100)`, []],
  [
    'an endless one',
    `document.body.animate({ opacity: 0 }, { duration: 100, iterations: Infinity })`,
    [],
  ],
  [
    'a transition in a shadow root',
    `const root = document.querySelector('x-y').attachShadow({ mode: 'closed' });
     root.innerHTML = '<p style="transition: opacity 0.9s">Hi';
     root.firstChild.offsetTop;
     root.firstChild.style.opacity = 0`,
    ['animation opacity'],
  ],
])('%s is reported as it stands', async (_, script, work) => {
  expect(await inWatchedPage(`${script}; return awaited()`)).toEqual(work);
});

describe('a message on a socket', () => {
  /** The test plays the server's part, and moves the watchers' clock on with `after`. */
  async function awaitedAfter(script) {
    await skipping.goto(url);
    await skipping.evaluate(`(async () => {
      window.socket = new WebSocket('ws://127.0.0.1:${sockets.address().port}');
      await nextEvent(socket, 'open');
    })()`);
    return skipping.evaluate(`(() => {
      const asText = (message) => (typeof message === 'string' ? message : JSON.stringify(message));
      const send = (message) => (dispatchEvent(new Event('input')), socket.send(asText(message)));
      const hear = (message) => socket.dispatchEvent(new MessageEvent('message', { data: asText(message) }));
      const after = (time) => (window.skipped += time);
      const heartbeat = () => (send('ping'), hear('pong'));
      const heardOut = (...messages) => (send('bid 1'), messages.forEach(hear), after(9000), heartbeat(), after(9000));
      ${script};
      return awaited().map((work) => work.split(' ')[0]).join(' ')
    })()`);
  }

  test.each([
    ['is awaited', `send('bid 5')`, 'socket'],
    ['is answered by its echo', `send('Hello'); hear('Hello')`, ''],
    ['is answered under its id', `send({ id: 7, method: 'bid' }); hear({ id: 7, result: 1 })`, ''],
    ['is not answered by one reply to two', `send('a'); send('b'); hear('b')`, 'socket'],
    ['may not be answered by what comes next', `send('bid 5'); hear('price 1')`, 'listening'],
    ['may not be by a receipt', `send({ id: 7 }); hear({ type: 'ack', id: 7 })`, 'listening'],
    ['is not answered by a pong', `send('bid 5'); heartbeat()`, 'socket'],
    [
      'is not answered by a ticker',
      `hear('price 1'); after(200); hear('price 2'); send('bid 5'); hear('price 3')`,
      'socket',
    ],
    [
      'is answered as the first of its kind was',
      `heardOut('Won'); send('bid 5'); hear('Lost')`,
      '',
    ],
    [
      'is not answered by what came before that reply',
      `heardOut('Wait', 'Won'); send('bid 5'); hear('Wait')`,
      'listening',
    ],
    ['is not awaited where its kind was met with silence', `heardOut(); send('bid 5')`, ''],
  ])('%s', async (_, script, kinds) => {
    expect(await awaitedAfter(script)).toBe(kinds);
  });
});

test('the app behaves as it does unwatched', async () => {
  const script = `
    const seen = [];
    addEventListener('unhandledrejection', ({ reason }) => seen.push(reason.name));
    fetch('/ok', { signal: AbortSignal.abort() });
    await nextEvent(window, 'unhandledrejection');
    await new Promise((done) => setTimeout(function (...values) { seen.push(this === window, values); done() }, 0, 1, 2));
    await new Promise((done) => requestAnimationFrame((time) => done(seen.push(typeof time))));
    setTimeout('window.fromText = true');
    await new Promise((done) => setTimeout(done));
    class Own extends MessageChannel {}
    seen.push(window.fromText, new Own() instanceof Own, new MessageChannel().constructor === MessageChannel);
    seen.push(WebSocket.OPEN, fetch.name, setTimeout.length, /native code/.test(fetch), Object.keys(window));
    return seen`;
  const unwatched = await browser.newPage();
  contexts.push(unwatched.context());
  await unwatched.addInitScript(addHelpers, watcherEvents);
  expect(await inWatchedPage(script)).toEqual(await inWatchedPage(script, unwatched));
});

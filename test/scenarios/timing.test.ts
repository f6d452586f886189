// A verdict is taken at the right time, and an action lands on the page that the scenario means.
import { once } from 'node:events';
import { afterAll, describe, expect } from 'vitest';
import { WebSocketServer } from 'ws';
import { testSamples } from '../support/samples.js';
import { sendJson } from '../support/servers.js';
import { inProcess, oneByOne } from './in-process.js';

const late = (status, time) => (_, response) =>
  setTimeout(sendJson, time, response, 'Late', status);
let motto = 'Old';
let signature = 'None';
const routes = {
  '/late': late(200, 400),
  // A check must come before this answer, also on a busy machine.
  '/refused': late(409, 2_000),
  '/motto': ({ method }, response) => {
    if (method === 'GET') return sendJson(response, motto);
    setTimeout(() => sendJson(response, (motto = 'New')), 400);
  },
  '/words': (_, response) => {
    response.writeHead(200, { 'content-type': 'text/event-stream' }).write('Your refund');
    setTimeout(() => response.end(' was refused'), 400);
  },
  '/sign': (_, response) => setTimeout(() => sendJson(response, (signature = 'Signed')), 400),
  '/signed': (_, response) => sendJson(response, signature),
  '/never': () => {},
  '/live': (_, response) =>
    response.writeHead(200, { 'content-type': 'text/event-stream' }).write('\n'),
  '/next': `<p id=total>Empty</p><script>fetch('/late').then(() => total.textContent = 'Full')</script>`,
  '/framed': `<button onclick="setTimeout(() => this.after('Declined'), 400)">Go</button>`,
  '/strict': (_, response) =>
    response
      .writeHead(200, {
        'content-type': 'text/html',
        'content-security-policy': "default-src 'self'; require-trusted-types-for 'script'",
      })
      .end('<button>Go</button><script src=/strict.js></script>'),
  '/strict.js': `onclick = () => setTimeout(() => document.body.append('Declined'), 400)`,
};

/** A click on "Go" runs the script. */
const going = (script, more = '') => ({
  html: `<button id=go>Go</button><button onclick="this.after('Took ' + total.textContent)">Take</button>
    <p id=total>40</p><p id=note role=status></p>${more}<script>
    const say = (text) => (note.textContent = text);
    const later = (then) => fetch('/late').then(then);
    go.onclick = async () => { ${script} }</script>`,
  elements: {
    Go: 'button',
    Take: 'button',
    Total: { kind: 'text', css: '#total' },
    Note: { kind: 'text', css: '#note' },
  },
});
const go = 'I click "Go"';
const fallsLater = going(`say('Checking'); await later(); say(''); total.textContent = 36`);
const delay = 'I delay GET requests to "/late" by 60000 ms';

describe('what an action starts', async () => {
  const refusal = ['I should not see "Declined" within 1 second', /Declined/];
  await testSamples(
    inProcess,
    {
      'a timer and then a request': {
        ...going(`setTimeout(() => later(() => say('Declined')), 300)`),
        steps: [go, refusal],
      },
      'a form that a key sends, which is not overtaken': {
        html: '<form method=post action=/sign><input autofocus aria-label=Name></form>',
        elements: { Name: 'textbox' },
        steps: [
          'I fill "Name" with "Ada"',
          'I press Enter',
          'I go to "/signed"',
          'I should see "Signed"',
        ],
      },
      "a shared worker's script, whose end is never reported": {
        ...going(`new SharedWorker('/strict.js')`),
        steps: [go, 'I should not see "Declined"'],
        notes: [],
      },
      'a timer under the fake clock': {
        ...going(`setTimeout(say, 400, 'Declined')`),
        before: ['the time is "2030-01-31"'],
        steps: [go, refusal],
      },
      'a timer under a strict policy': { ...going(''), steps: ['I go to "/strict"', go, refusal] },
      'a timer in a frame of another origin': {
        html: `<iframe></iframe><script>frames[0].location = '//localhost:' + location.port + '/framed'</script>`,
        elements: { Go: 'button' },
        steps: [go, refusal],
      },
      'an animation': {
        ...going(
          `total.ontransitionend = () => say('Declined'); total.style = 'transition: 0.4s; opacity: 0.5'`,
        ),
        steps: [go, refusal],
      },
      'a stream': {
        ...going(
          `for await (const words of (await fetch('/words')).body.pipeThrough(new TextDecoderStream())) note.append(words)`,
        ),
        steps: [go, ['I should not see "refused"', /was refused/]],
      },
    },
    { routes },
  );
});

describe('the reply on a socket', async () => {
  const server = new WebSocketServer({ host: '127.0.0.1', port: 0 });
  afterAll(() => server.close());
  await once(server, 'listening');
  server.on('connection', (socket) =>
    socket.on('message', () => {
      socket.send('Checking');
      setTimeout(() => socket.send('Too low'), 400);
    }),
  );
  const bidding = going(
    `socket.send('bid 5')`,
    `<script>const socket = new WebSocket('ws://127.0.0.1:${server.address().port}');
    let hiding;
    socket.onmessage = ({ data }) => { say(data); clearTimeout(hiding); hiding = setTimeout(say, 1300, '') }</script>`,
  );
  await testSamples(inProcess, {
    'is not its first word, and is not waited out': {
      ...bidding,
      steps: [go, ['I should not see "Too low"', /It came after the last action/, 'as written']],
      notes: [],
    },
    'may replace its first word': {
      ...bidding,
      steps: [go, 'I should not see "Checking"'],
      notes: [],
    },
  });
});

describe('a step starts on a settled page', async () => {
  await testSamples(
    inProcess,
    {
      'an action': { ...fallsLater, steps: [go, 'I click "Take"', 'I should see "Took 36"'] },
      'not once a check has seen a change': {
        ...going(`say('Checking'); fetch('/never')`),
        steps: [go, 'I should see "Checking"', 'I click "Take"', 'I should see "Took 40"'],
        notes: [],
      },
      'a field that holds its entry is no change': {
        ...going('', `<input aria-label=Find oninput="later(() => total.textContent = 36)">`),
        elements: { Find: 'textbox', Take: 'button' },
        steps: [
          'I fill "Find" with "a"',
          '"Find" should have value "a"',
          'I click "Take"',
          'I should see "Took 36"',
        ],
      },
      'a double submit under a delay': {
        ...going(`total.textContent++; later()`),
        before: [delay],
        steps: [go, go, '"Total" should have text "42"'],
        notes: [],
      },
      remembering: {
        ...fallsLater,
        steps: [go, 'I remember the text of "Total" as "sum"', 'the value "${sum}" should be "36"'],
      },
      'a reload, even after a loading state': {
        ...going(
          `say('Saving…'); fetch('/motto', { method: 'PUT' })`,
          `<script>fetch('/motto').then((r) => r.json()).then((text) => say(text))</script>`,
        ),
        steps: [go, 'I should see "Saving…"', 'I reload the page', '"Note" should have text "New"'],
      },
      'a stream that never ends is given up once, and named': {
        ...going('', `<script>new EventSource('/live')</script>`),
        steps: [
          go,
          go,
          ['I should see "Hello"', /Earlier: Gave up waiting for the end of the stream/],
        ],
        notes: [expect.stringContaining('/live')],
      },
    },
    { routes },
  );
});

describe('a check', async () => {
  const added = (address) =>
    going(
      `say('Added'); if (!(await fetch('${address}', { method: 'POST' })).ok) say('Not stored')`,
    );
  await testSamples(
    inProcess,
    {
      'that was true already waits for the page': {
        ...fallsLater,
        steps: [
          go,
          ['"Total" should have text "40"', /Actual: +"36"\nIt was so while the page was/],
        ],
      },
      'that has become true does not': {
        ...fallsLater,
        before: [delay],
        steps: [go, 'I should see "Checking"', '"Total" should have text "40"'],
        notes: [],
      },
      'of a page that a link has opened waits for it': {
        html: '<a href=/next>Basket</a>',
        elements: { Basket: 'link' },
        steps: ['I click "Basket"', ['I should see "Empty"', /Full/]],
      },
      'of a loading state that is then expected to go does not': {
        ...going(
          '',
          `<b id=state>One moment</b><script>fetch('/refused').then(() => state.remove())</script>`,
        ),
        steps: ['I should see "One moment"', 'I should not see "One moment"'],
      },
      'that is the last is read again after a write has failed': {
        ...added('/refused'),
        steps: [go, ['I should see "Added"', /Not stored.*until a write to the server failed/s]],
      },
      'of a loading state does not wait for its write': {
        ...going(`say('Uploading…'); fetch('/never', { method: 'POST' })`),
        steps: [go, 'I should see "Uploading…"', 'I click "Take"'],
        notes: [],
      },
      'that is not the last may see what is taken back': {
        ...added('/refused'),
        steps: [go, 'I should see "Added"', 'I should see "Not stored"'],
      },
      'of a request needs a further one after a further action': {
        ...going(`fetch('/late', { method: 'POST' }); go.onclick = null`),
        steps: [
          go,
          'a POST request to "/late" should have been sent',
          'a POST request to "/late" should have been sent',
          go,
          ['a POST request to "/late" should have been sent', /no further such request/],
        ],
      },
    },
    { routes },
  );
});

describe('a message that comes and goes', async () => {
  const toast = going(`say('Went wrong'); setTimeout(say, 2000, '')`);
  const refused = (step) => ({
    ...going(`say('Went wrong')`),
    steps: [go, [step, /It came after the last action/, 'as written']],
  });
  await testSamples(inProcess, {
    'fails "should not see"': refused('I should not see "wrong"'),
    'fails "should be hidden"': refused('"Note" should be hidden'),
    'is waited out where an earlier step expected it': {
      ...toast,
      steps: [go, '"Note" should be visible', 'I should not see "wrong"'],
    },
    'is waited out with "within"': {
      ...toast,
      steps: [go, 'I should not see "wrong" within 5 seconds'],
    },
    'is waited out by "should disappear"': { ...toast, steps: [go, '"Note" should disappear'] },
    'is waited out where it showed before the action': {
      ...going(`setTimeout(() => total.remove(), 1200)`),
      steps: [go, '"Total" should not be visible'],
    },
  });
});

describe("a page's ready element", async () => {
  const starting = {
    html: `<input id=town aria-label=Town><button id=done hidden onclick="this.replaceWith('In ' + town.value)">Done</button>
      <script>setTimeout(() => [(town.value = ''), (done.hidden = false)], 1200)</script>`,
    elements: { Town: 'textbox', Done: 'button' },
    ready: 'Done',
  };
  const entering = ['I fill "Town" with "Ely"', 'I click "Done"', 'I should see "In Ely"'];
  await testSamples(inProcess, {
    'is awaited after opening and after reloading, and may then go': {
      ...starting,
      steps: [...entering, 'I reload the page', ...entering, 'I should not see "Error"'],
    },
    'is awaited by a check': {
      ...starting,
      html: starting.html.replace('<input', '<input value=Old'),
      steps: [['"Town" should have value "Old" within 2 seconds', /Actual: +""/]],
    },
  });
});

describe('where steps come one at a time', async () => {
  await testSamples(
    oneByOne,
    {
      'a check of what has not changed waits for the page': {
        ...fallsLater,
        steps: [go, ['"Total" should have text "40"', /Actual: +"36"/]],
      },
      'a check of what has changed does not': {
        ...going(`say('Checking'); fetch('/never')`),
        steps: [go, 'I should see "Checking"'],
        notes: [],
      },
      'a message is not waited out': {
        ...going(`say('Went wrong')`),
        steps: [go, ['I should not see "wrong"', /It came after the last action/, 'as written']],
      },
      'the last check is read again at the end': {
        ...going(`say('Added'); await fetch('/refused', { method: 'POST' }); say('Not stored')`),
        steps: [go, 'I should see "Added"'],
        failsLater: /Not stored/,
      },
    },
    { routes },
  );
});

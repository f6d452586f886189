// A verdict is taken at the right time, and an action lands on the page that the scenario means.
import { describe, expect } from 'vitest';
import { testSamples } from '../support/samples.js';
import { sendJson } from '../support/servers.js';
import { inProcess } from './in-process.js';

const late = (value, status) => (_, response) => setTimeout(sendJson, 400, response, value, status);
let motto = 'Old';
const routes = {
  '/late': late('Late'),
  '/refused': late('No', 409),
  '/motto': ({ method }, response) => {
    if (method === 'GET') return sendJson(response, motto);
    setTimeout(() => sendJson(response, (motto = 'New')), 400);
  },
  '/words': (_, response) => {
    response.writeHead(200, { 'content-type': 'text/event-stream' }).write('Your refund');
    setTimeout(() => response.end(' was refused'), 400);
  },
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
      'a reload': {
        ...going(
          `fetch('/motto', { method: 'PUT' })`,
          `<script>fetch('/motto').then((r) => r.json()).then((text) => say(text))</script>`,
        ),
        steps: [go, 'I reload the page', '"Note" should have text "New"'],
      },
      'a stream that never ends is given up once, and named': {
        ...going('', `<script>new EventSource('/live')</script>`),
        steps: [go, go, ['I should see "Hello"', /Gave up waiting for the end of the stream GET/]],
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
        steps: [go, ['"Total" should have text "40"', /Actual: +"36"/]],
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
          `<b id=state>One moment</b><script>setTimeout(() => state.remove(), 1000)</script>`,
        ),
        steps: ['I should see "One moment"', 'I should not see "One moment"'],
      },
      'that is the last is read again after a write has failed': {
        ...added('/refused'),
        steps: [go, ['I should see "Added"', /Not stored/]],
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
  const toast = going(`say('Went wrong'); setTimeout(say, 1500, '')`);
  const refused = (step) => ({
    ...toast,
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

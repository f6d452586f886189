// A failure tells what else went wrong since the last action, and keeps to what bears on it.
import { expect, test } from 'vitest';
import { freePort, sendJson, serve } from '../support/servers.js';
import { inProcess } from './in-process.js';

const deadPort = await freePort();
const buttons = {
  Save: `send('/api/items/17?token=hush')`,
  Query: `send('/graphql', { operationName: 'AddItem' })`,
  Throw: `null.total`,
  Idle: ``,
  Cut: `send('/cut')`,
  Backend: `send('http://localhost:${deadPort}/api/items')`,
  Noise: `fetch('http://localhost:${deadPort}/collect'); fetch('/favicon.ico'); new Image().src = '/gone.png';
    navigator.sendBeacon('/log'); document.head.append(Object.assign(document.createElement('script'), { src: '/gtag/js' }))`,
  Renew: `fetch('/renewed').then(() => fetch('/renewed', { headers: { token: 'new' } }))`,
  Complain: `say('alert', 'Out of stock')`,
  Toast: `const toast = say('alert', 'Try again later'); setTimeout(() => toast.remove(), 50)`,
  Praise: `say('alert', 'All done').className = 'alert-success'`,
  Refuse: `email.ariaInvalid = 'true'; problem.textContent = 'Not an address'`,
  Expire: `location.href = '/private'`,
};
const page = (start = '') => `
  <p role="alert">Closed on Sundays</p><output data-testid="count">0</output>
  ${Object.entries(buttons).map(([name, code]) => `<button onclick="${code}">${name}</button>`)}
  <a href="/login">Leave</a>
  <div><label>Email <input id="email" aria-describedby="problem"></label><span id="problem"></span></div>
  <form><label>Name <input required></label></form>
  <script>
    const send = (url, body = {}) => fetch(url, { method: 'POST', body: JSON.stringify(body) }).catch(() => {});
    const say = (role, textContent) => document.body.appendChild(Object.assign(document.createElement('p'), { role, textContent }));
    ${start}
  </script>`;
const { url } = await serve({
  '/': page().replace('Closed on Sundays', ''),
  '/banner': page(),
  '/unloaded': page(`send('/api/items/17').then(() => say('alert', 'Could not load'))`).replace(
    'Closed on Sundays',
    '',
  ),
  '/api/items/17': (_, response) =>
    sendJson(response, { error: { message: 'Table is locked' } }, 500),
  '/graphql': (_, response) => response.writeHead(502).end('<h1>Bad gateway</h1>'),
  '/cut': (_, response) => response.destroy(),
  '/renewed': ({ headers }, response) => sendJson(response, {}, headers.token ? 200 : 401),
  '/private': (_, response) => response.writeHead(302, { location: '/login?next=hush' }).end(),
  '/login': '<h1>Sign in</h1>',
});

const open = 'I open the "Home" page';
const click = (name) => `I click "${name}"`;
const check = '"Count" should have text "1" within 300 ms';
const seeing = 'I should see "Saved" within 300 ms';
const locked = 'POST /api/items/17 was answered with status 500: "Table is locked".';
const cases = {
  'a request that gets 500': [[open, click('Save'), check], locked],
  'a GraphQL operation': [
    [open, click('Query'), check],
    'POST /graphql (AddItem) was answered with status 502.',
  ],
  'a connection that is cut': [
    [open, click('Cut'), check],
    /^POST \/cut failed with no answer \(net::/,
  ],
  'an API that is down': [
    [open, click('Backend'), check],
    /^Nothing answers at http:\/\/localhost:\d+ \(POST \/api\/items: /,
  ],
  'an uncaught error': [
    [open, click('Throw'), check],
    /^A script of the page threw TypeError: .*total.* \(\/:\d+\)\.$/,
  ],
  'an alert': [[open, click('Complain'), check], 'The app said "Out of stock".'],
  'an alert that has gone': [[open, click('Toast'), check], 'The app said "Try again later".'],
  "a field's error": [
    [open, click('Refuse'), check],
    'The field "Email" has the error "Not an address".',
  ],
  'a change of address': [[open, click('Expire'), seeing], 'The address changed from / to /login.'],
  'an opening that is sent on': [['I go to "/private"', check], 'Opening /private led to /login.'],
  'an opening that was sent on before a reload': [
    ['I go to "/private"', 'I reload the page', check],
    'Opening /private led to /login.',
  ],
  'an action that fails': [[open, click('Save'), click('Missing')], locked],
  'a write before a reload': [
    [open, click('Save'), 'I reload the page', check],
    /^POST \/api\/items\/17 .* 500/,
  ],
  'an API step': [
    ['I send a POST request to "/api/items/17"', 'the response status should be 201'],
    locked,
  ],
  'a page that still says that it has not loaded': [
    ['I go to "/unloaded"', click('Idle'), check],
    locked,
    'The app said "Could not load".',
  ],

  'not what came before the last action': [
    [open, click('Save'), click('Throw'), click('Idle'), check],
  ],
  'not a favicon, a picture or a tracker': [[open, click('Noise'), check]],
  'not a request that was repeated after signing in': [[open, click('Renew'), check]],
  'not a mock': [
    ['I mock POST requests to "/api/items/*" with status 503', open, click('Save'), check],
  ],
  'not being offline': [[open, 'I go offline', click('Save'), check]],
  'not an older alert': [['I go to "/banner"', click('Idle'), check]],
  'not good news': [[open, click('Praise'), check]],
  "not a link's own address": [[open, click('Leave'), seeing]],
  'not a status that a step expects': [
    [
      'I send a POST request to "/api/items/17"',
      'the response status should be 500',
      'the response field "id" should be "1"',
    ],
  ],
};

const run = inProcess({
  url,
  files: {
    'readthrough.config.yaml': 'use: { actionTimeout: 1500 }\n',
    'pages/home.yaml': `page: Home\npath: /\nelements:\n  Count: { kind: text, testId: count }\n  Leave: link\n${[...Object.keys(buttons), 'Missing'].map((name) => `  ${name}: button\n`).join('')}`,
  },
  scenarios: {
    ...Object.fromEntries(Object.entries(cases).map(([title, [steps]]) => [title, steps])),
    passing: [
      'I mock POST requests to "/graphql" with status 500',
      open,
      click('Save'),
      click('Query'),
      'I go to "/private"',
      'I should see "Sign in"',
    ],
  },
});

test.concurrent.each(Object.entries(cases))(
  'a failure tells %s',
  async (title, [steps, ...expected]) => {
    const { error, steps: results } = await run(title);
    expect(
      results.map(({ status }) => status),
      error,
    ).toEqual([...steps.slice(1).fill('passed'), 'failed']);
    const [, evidence = ''] = /\nSince the .*:\n((?: {2}.*\n)+)/.exec(error) ?? [];
    expect(
      evidence
        .split('\n')
        .slice(0, -1)
        .map((line) => line.trim()),
    ).toEqual(
      expected.map((line) => (line instanceof RegExp ? expect.stringMatching(line) : line)),
    );
  },
);

test('a scenario that passes notes what it has met, under the keys that a failure has, but not its own mocks', async () => {
  const keysOf = async (title) =>
    (await run(title)).steps.at(-1).clues.incidents.map(({ key }) => key);
  const { status, sightings } = await run('passing');
  expect([status, sightings.incidents]).toEqual([
    'passed',
    [...(await keysOf('a request that gets 500')), ...(await keysOf('an opening that is sent on'))],
  ]);
});

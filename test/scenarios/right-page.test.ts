// Absence needs the right page, the right response and the right file.
import { holds, testSamples } from '../support/samples.js';
import { sendJson } from '../support/servers.js';
import { inProcess } from './in-process.js';

const answers = (status, body, headers) => (_, response) =>
  response.writeHead(status, { 'content-type': 'text/html', ...headers }).end(body);
const leadsTo = (location) => answers(302, '', { location });

const routes = {
  '/broken': answers(500, '<h1>Oops</h1>'),
  '/lost': answers(404, '<h1>Lost</h1>'),
  '/private': answers(200, '<button>Pay</button>', { 'x-frame-options': 'deny' }),
  '/admin': leadsTo('/login'),
  '/login':
    '<h1>Sign in</h1><button onclick="location = `/en/shop/`">Go on</button><button>Agree</button>',
  '/shop': leadsTo('/en/shop/'),
  '/en/shop/': '<h1>Shop</h1>',
  '/app': '<script>history.replaceState(null, "", "/login")</script><h1>Sign in</h1>',
  '/crashed': '<div id=app></div><script>start()</script>',
  '/noisy': '<h1>Shop</h1><script>track()</script>',
  '/api/refused': (_, response) => sendJson(response, { error: 'Sign in', users: [] }, 401),
  '/orders.csv': answers(200, '<!doctype html><h1>Oops</h1>', {
    'content-disposition': 'attachment; filename=orders.csv',
  }),
};
const pages = ['broken', 'lost', 'admin', 'shop', 'app', 'crashed', 'noisy'].map(
  (name) => `{ page: ${name}, path: /${name} }`,
);
const files = {
  'pages/others.yaml': [
    ...pages,
    '{ page: Site, elements: { Delete: button, Go on: button, Agree: button } }',
    '{ page: Editor, path: /editor, ready: Welcome, elements: { Welcome: heading, Note: textbox, Begin: button } }',
  ].join('\n---\n'),
};
routes['/editor'] =
  `<input aria-label=Note><button onclick="document.querySelector('h1').remove()">Begin</button>
  <script>setTimeout(() => { document.querySelector('input').value = ''; document.body.insertAdjacentHTML('beforeend', '<h1>Welcome</h1>') }, 600)</script>`;

const steps = (...list) => ({ html: '', steps: list });
const provesNothing = (reason) => [
  ['I should not see "Secret"', reason],
  ['"Delete" should be hidden', reason],
];

await testSamples(
  inProcess,
  {
    "a server's error": steps(
      'I go to "/broken"',
      ...provesNothing(/status 500/),
      'I should see "Oops"',
      'I should not see "Secret"',
    ),
    'a frame that shows an error': {
      html: '<iframe title=Wages src=/broken></iframe><iframe title=Hours src=/shop></iframe><iframe title=Bank src=/private></iframe>',
      elements: Object.fromEntries(
        ['Wages', 'Hours', 'Bank'].map((name) => [
          name,
          { kind: 'frame', elements: { Pay: 'button' } },
        ]),
      ),
      steps: [
        '"Wages" should be visible',
        ['"Pay" in "Wages" should be hidden', /"Wages" answered with status 500/],
        ['I should not see "Secret" in "Wages"', /status 500/],
        ['"Pay" in "Bank" should be hidden', /"Bank" could not be loaded/],
        '"Pay" in "Hours" should be hidden',
        'I should see "Oops" in "Wages"',
        '"Pay" in "Wages" should be hidden',
      ],
    },
    'a missing page that was opened by name': steps(
      'I open the "lost" page',
      ...provesNothing(/status 404/),
    ),
    'a missing page at a given address': steps('I go to "/lost"', 'I should not see "Secret"'),
    'a redirect': steps(
      'I open the "admin" page',
      'I should not be on the "admin" page',
      ...provesNothing(/led to .*\/login/),
      'I click "Agree"',
      ['I should not see "Secret"', /led to/],
      'I click "Go on"',
      'I should not see "Secret"',
    ),
    'a redirect by a script': steps(
      'I open the "app" page',
      ...provesNothing(/led to/),
      'I should see "Sign in"',
      '"Delete" should be hidden',
    ),
    'a language before the path': steps('I open the "shop" page', 'I should not see "Secret"'),
    'a page that an error has left blank': steps(
      'I open the "crashed" page',
      ...provesNothing(/blank after an error/),
    ),
    'an error on a page that shows': steps('I open the "noisy" page', 'I should not see "Secret"'),
    'a refused request': steps(
      'I send a GET request to "/api/refused"',
      'the response status should not be 500',
      ['the response should not contain "Ada"', /status 401/],
      ['the response field "password" should not exist', /status 401/],
      ['the response field "users" should have 0 items', /status 401/],
      'the response status should be 401',
      ...holds('the response should not contain "Ada"'),
    ),
    'an error page under the name of a download': steps(
      'I go to "/orders.csv"',
      ['the downloaded file "orders.csv" should not contain "Ada"', /not of the format/],
      'the downloaded file "orders.csv" should contain "Oops"',
      'the downloaded file "orders.csv" should not contain "Ada"',
    ),
    'a page is ready once': steps(
      'I open the "Editor" page',
      'I fill "Note" with "moss"',
      '"Welcome" should be visible',
      'I should see "moss"',
      'I click "Begin"',
      'I should not see "Welcome"',
    ),
  },
  { routes, files },
);

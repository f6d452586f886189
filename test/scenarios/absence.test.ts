// Absence is earned, and actions are confirmed.
import { sendJson } from '../support/servers.js';
import { holds, testSamples, unknown } from '../support/samples.js';
import { inProcess } from './in-process.js';

const loads = (path) =>
  `fetch('${path}').then((r) => r.json()).then((text) => document.body.append(text))`;
const field = (attributes) => ({
  html: `<input aria-label=Code ${attributes}>`,
  elements: { Code: 'textbox' },
});

const routes = {
  '/slow': (_, response) => setTimeout(() => sendJson(response, 'Declined'), 700),
  '/quick': (_, response) => sendJson(response, 'Done'),
  '/stream': (_, response) =>
    response.writeHead(200, { 'content-type': 'text/event-stream' }).write('data: 1\n\n'),
  '/moved': (_, response) => response.writeHead(302, { location: '/quick' }).end(),
  '/report': (_, response) =>
    response
      .writeHead(200, { 'content-disposition': 'attachment; filename=a.bin' })
      .end('\0\x01\x02\0\0'),
  '/popup':
    '<button onclick=window.close()>Agree</button><input aria-label=Code onkeydown=window.close()>',
};

await testSamples(
  inProcess,
  {
    'an answer that is on its way': {
      html: `<button onclick="${loads('/slow')}">Pay</button>`,
      elements: { Pay: 'button' },
      steps: ['I click "Pay"', ['I should not see "Declined"', /Declined/]],
    },
    'a stream does not hold absence up': {
      html: `<script>fetch('/stream')</script>Live`,
      steps: ['I should not see "Declined" within 2 seconds'],
    },
    'a loading state': {
      html: `<button onclick="this.after('Loading'); ${loads('/quick')}">Pay</button>`,
      elements: { Pay: 'button' },
      before: ['I delay GET requests to "/quick" by 60000 ms'],
      steps: ['I click "Pay"', 'I should see "Loading"', 'I should not see "Done"'],
    },
    'a mock of where a redirect leads': {
      html: `<script>${loads('/moved')}</script>`,
      before: ['I mock GET requests to "/quick"\n"""\n"Mocked"\n"""'],
      steps: holds('I should see "Mocked"'),
    },
    'a binary download': {
      html: '',
      steps: [
        'I go to "/report"',
        ...unknown('the downloaded file "a.bin" should contain "secret"', /cannot be read/),
      ],
    },
    'a pop-up that closes itself': {
      html: `<button onclick="window.open('/popup')">Sign in</button>`,
      elements: { 'Sign in': 'button', Agree: 'button' },
      steps: [
        'I click "Sign in"',
        'I switch to the new tab',
        'I click "Agree"',
        ['I should not see "Error"', /has been closed/],
        'I switch to the previous tab',
      ],
    },
    'a key that closes its pop-up': {
      html: `<button onclick="window.open('/popup')">Sign in</button>`,
      elements: { 'Sign in': 'button', Code: 'textbox' },
      steps: [
        'I click "Sign in"',
        'I switch to the new tab',
        'I press "Escape" in "Code"',
        'I switch to the previous tab',
      ],
    },
    'staying on a page': {
      html: '<button onclick="onbeforeunload = (event) => event.preventDefault()">Edit</button>',
      elements: { Edit: 'button' },
      steps: [
        'I click "Edit"',
        'I go to "/popup"',
        'I dismiss the dialog',
        '"Edit" should be visible',
      ],
    },
    'a filter that listens for keys': {
      ...field(`onkeyup="document.body.append('Filter: ' + value)"`),
      steps: ['I fill "Code" with "te"', 'I should see "Filter: te"'],
    },
    'a field that drops what it is given': {
      ...field('maxlength=3'),
      steps: [['I fill "Code" with "12345"', /123/]],
    },
    'a test of a length limit': {
      ...field('maxlength=3'),
      steps: ['I fill "Code" with "12345"', '"Code" should have value "123"'],
    },
    'a mask': {
      ...field(`oninput="value = value.replace(/^(..)(..)$/, '$1/$2')"`),
      steps: ['I fill "Code" with "1230"', 'I should see "12/30"'],
    },
    'a request whose body the browser keeps back': {
      html: `<form><input name=to value=Ada><input type=file name=letter aria-label=Letter></form>
        <button onclick="fetch('/quick', { method: 'POST', body: new FormData(document.forms[0]) })">Send</button>`,
      elements: { Letter: 'file', Send: 'button' },
      steps: [
        'I upload "letter.txt" to "Letter"',
        'I click "Send"',
        'a POST request to "/quick" should have been sent',
        ...unknown(
          'a POST request to "/quick" should have been sent\n"""\nAda\n"""',
          /does not hand over its body/,
        ),
      ],
    },
    'typing adds at the end': {
      ...field('value=ab'),
      steps: ['I type "c" into "Code"', '"Code" should have value "abc"'],
    },
    'a checkbox that springs back': {
      html: '<label><input type=checkbox onchange="checked = false">Terms</label>',
      elements: { Terms: 'checkbox' },
      steps: [['I check "Terms"', /not checked|unchecked/]],
    },
  },
  { routes, files: { 'data/letter.txt': 'Dear Ada' } },
);

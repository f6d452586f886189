// Some things show in a way that the page's markup does not tell, or take a hand's patience.
import { holds, testSamples, unknown } from '../support/samples.js';
import { inProcess } from './in-process.js';

const svg = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>';
const routes = {
  '/seal.svg': (_, response) =>
    response.writeHead(200, { 'content-type': 'image/svg+xml' }).end(svg),
};
const lazy = (name, file) => `<img alt=${name} src=${file} width=60 height=60 loading=lazy>`;
const seatForm = (attributes) => ({
  html: `<form aria-label=Ticket ${attributes}><input aria-label=Name><input aria-label=Seat required><button>Book</button></form>`,
  elements: { Ticket: 'panel', Name: 'textbox', Book: 'button' },
});

await testSamples(
  inProcess,
  {
    'a picture that did not load is not visible, also far down the page': {
      html: `<img alt=Face src=/none.png width=60 height=60><p style=height:9000px></p>${lazy('Seal', '/seal.svg')}${lazy('Lost', '/lost.png')}`,
      elements: { Face: 'image', Seal: 'image', Lost: 'image' },
      steps: [
        ['"Face" should be visible', /a picture that did not load/],
        '"Seal" should be visible',
        ['"Lost" should be visible within 2 seconds', /a picture that did not load/],
      ],
    },
    "the browser's validation message is seen while it shows": {
      ...seatForm(`oninput="checkValidity()"`),
      steps: [
        'I fill "Name" with "Ada"',
        'I should not see "Please fill"',
        'I click "Book"',
        ...holds('I should see "Please fill"'),
        'I should see "Please fill" in "Ticket"',
        'I focus "Name"',
        'I should not see "Please fill"',
      ],
    },
    'a validation message that the app cancels does not show': {
      html: `${seatForm('').html}<script>addEventListener('invalid', (event) => [event.preventDefault(), event.target.focus()], true)</script>`,
      elements: { Book: 'button' },
      steps: ['I click "Book"', 'I should not see "Please fill"'],
    },
    'a half-entered number is not empty, and has no known value': {
      html: '<input type=number aria-label=Weight>',
      elements: { Weight: 'textbox' },
      steps: [
        'I type "1-2" in "Weight"',
        ...holds('"Weight" should not be empty'),
        ...unknown('"Weight" should have value ""', /not a complete number/),
      ],
    },
    'a skeleton has no rows, and is not known to be empty': {
      html: '<ul aria-label=Teas><li><p style="height:9px;background:#ddd"></ul>',
      elements: { Teas: 'list' },
      steps: unknown('"Teas" should have at least 1 row', /grey bars/),
    },
    'a drag holds before it moves, and rests before it drops': {
      html: `<button id=card>Card</button><button id=tray style=margin:99px>Tray</button><script>
        let timer, isLifted, hasRested;
        card.onpointerdown = () => (timer = setTimeout(() => (isLifted = true), 450));
        card.onpointerleave = () => clearTimeout(timer);
        tray.onpointerenter = ({ buttons }) => buttons && setTimeout(() => (hasRested = true), 450);
        tray.onpointerup = () => isLifted && hasRested && tray.after('Dropped');</script>`,
      elements: { Card: 'button', Tray: 'button' },
      steps: ['I drag "Card" to "Tray"', 'I should see "Dropped"'],
    },
  },
  { routes },
);

// A name that is not found is a clear failure, which says what to write.
import { holds, testSamples, unknown } from '../support/samples.js';
import { inProcess } from './in-process.js';

const draws = (script) =>
  `<canvas></canvas><script>const pen = document.querySelector('canvas').getContext('2d'); ${script}</script>`;

await testSamples(
  inProcess,
  {
    'words beside something that could be it': {
      html: '<label>Size</label> <span id=size style=cursor:pointer>Large</span>',
      elements: { Size: 'select' },
      steps: unknown('"Size" should be visible', /Size: \{ kind: select, css: "#size" \}/),
    },
    'a link with the name of a button that was seen': {
      html: '<a href=/>Sign in</a><button onclick=this.remove()>Sign in</button><a href=/>Help</a>',
      elements: { 'Sign in': 'button', Help: 'button' },
      steps: [
        'I click "Sign in"',
        '"Sign in" should not be visible',
        ['"Help" should not be visible', /the kind "link" shows those words/],
      ],
    },
    'plain words that a script listens on': {
      html: `<div id=app><h1>Orders</h1></div><main><p>Paid</p><p><span id=void>Void</span></p><p id=undo><b>Undo</b></p></main>
      <script>for (const each of document.querySelectorAll('#app, main, #void')) each.addEventListener('click', () => {});
      undo.onclick = () => {}; addEventListener('click', () => {})</script>`,
      elements: { Orders: 'button', Paid: 'button', Void: 'button', Undo: 'link' },
      steps: [
        ['"Void" should not be visible', /Void: \{ kind: button, css: "#void" \}/],
        ['"Undo" should not be visible', /css: "#undo"/],
        '"Orders" should not be visible',
        '"Paid" should not be visible',
      ],
    },
    'a button in a frame of another origin': {
      html: '<iframe sandbox srcdoc="<button>Pay</button>"></iframe>',
      elements: { Pay: 'button', Cancel: 'button' },
      steps: [...holds('"Pay" should be visible'), '"Cancel" should not be visible'],
    },
    'words in a frame of another origin': {
      html: `<section aria-label=Payment>Pay <iframe title=Card sandbox srcdoc="Declined <iframe srcdoc=Retry></iframe>"></iframe></section>
      <section aria-label=Offers><iframe sandbox srcdoc=Half></iframe></section>
      <section aria-label=Map>Here<iframe loading=lazy sandbox src=/0 style=margin-top:9000px></iframe></section>`,
      elements: { Payment: 'panel', Offers: 'panel', Map: 'panel', Card: 'frame', Pay: 'button' },
      steps: [
        ...holds('I should see "Declined" in "Card"'),
        ...holds('I should see "Retry" in "Payment"'),
        ...holds('"Payment" should have text "Pay Declined Retry"'),
        ...holds('"Offers" should not be empty'),
        'I should not see "Half" in "Payment"',
        'I should not see "Half" in "Map"',
        '"Card" should be visible',
        '"Pay" should not be visible',
      ],
    },
    'what one row lacks': {
      html: '<ul aria-label=Users><li>Ada <button>Edit</button><li>Tom</ul>',
      elements: { Users: { kind: 'list', elements: { Edit: 'button' } } },
      steps: [
        '"Edit" in row 2 of "Users" should not be visible',
        'I should not see "Edit" in the "Tom" row of "Users"',
        ['"Edit" in row 1 of "Users" should not be visible', /Actual: +visible/],
      ],
    },
    'words on a canvas': {
      html: draws(
        `pen.fillText('Pear', 9, 9); pen.clearRect(0, 0, 300, 150); pen.fillText('Quince', 9, 9)`,
      ),
      elements: { Quince: 'button' },
      steps: [
        ...unknown('I should see "Quince"', /drawn on a canvas/),
        ['"Quince" should be hidden', /drawn on a canvas/],
        'I should not see "Pear"',
      ],
    },
    'words in a closed shadow root': {
      html: `<x-note></x-note><script>document.querySelector('x-note').attachShadow({ mode: 'closed' }).innerHTML = '<p>Declined</p>'</script>`,
      steps: [['I should not see "Declined"', /closed shadow root/], 'I should not see "Accepted"'],
    },
    'the things of its kind are listed': {
      html: '<button>Cancel</button><button>Save all, now</button><a href=/>Help</a>',
      elements: { Save: 'button' },
      steps: [
        [
          '"Save" should be visible',
          /\n {2}Save: \{ kind: button, name: "Save all, now" \}\n {2}Save: \{ kind: button, name: Cancel \}\n/,
        ],
      ],
    },
    'twins are listed': {
      html: '<h2>Billing</h2><p id=billing><button>Edit</button><h2>Delivery</h2><p class=delivery><button>Edit</button>',
      elements: {
        Edit: 'button',
        Listed: { kind: 'button', name: 'Edit', css: '.delivery button' },
      },
      steps: [
        [
          '"Edit" should be visible',
          /css: "#billing button" \} # Billing\n.*css: ".delivery button" \} # Delivery/,
        ],
        '"Listed" should be visible',
      ],
    },
    'links to one address': {
      html: '<p><a href=#edit>Edit</a><p><a href=#edit>Edit</a>',
      elements: { Edit: 'link' },
      steps: ['"Edit" should appear 2 times', 'I click "Edit"', 'the URL should contain "#edit"'],
    },
    'a click that the server answers late': {
      html: '<a href=/late>Pay</a>',
      elements: { Pay: 'link' },
      steps: [['I click "Pay"', /^The click was made/]],
    },
    'a way to the next page that is not found': {
      html: '<ul aria-label=Teas><li>Assam</ul><button>Older</button>',
      elements: { Teas: 'list', Next: 'button' },
      steps: [
        [
          'I find the "Sencha" row of "Teas" by clicking "Next"',
          /"Next" was not found[^]*name: Older/,
        ],
      ],
    },
  },
  {
    routes: { '/late': (_, response) => setTimeout(() => response.end('Paid'), 4_000) },
    files: { 'readthrough.config.yaml': 'expectTimeout: 1000\nuse: { actionTimeout: 2500 }' },
  },
);

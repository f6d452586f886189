// We click only what a step names, or what is known to open it, and only where a person could.
import { holds, testSamples, unknown } from '../support/samples.js';
import { inProcess } from './in-process.js';

/** The page says what was clicked last. */
const telling = (html) =>
  `<output>Nothing clicked</output><main onclick="document.querySelector('output').value = 'Clicked ' + event.target.textContent">${html}</main>`;
const untouched = 'I should see "Nothing clicked"';
const toggles = 'onclick="this.nextElementSibling.hidden = !this.nextElementSibling.hidden"';
const veil = 'position:fixed;inset:0;background:#0008';

await testSamples(
  inProcess,
  {
    'an open menu with no roles': {
      html: telling('<div id=menu><ul><li><a href=#>Print</a><li><a href=#>Delete</a></ul></div>'),
      elements: {
        Options: { kind: 'menu', css: '#menu' },
        Choice: { kind: 'select', css: '#menu' },
      },
      steps: [
        ...holds('"Options" should not have the option "Rename"'),
        '"Choice" should have the option "Print"',
        ...unknown('"Choice" should have "Print" selected', /does not show what is chosen/),
        untouched,
        'I select "Print" in "Options"',
        'I should see "Clicked Print"',
      ],
    },
    'a menu that may be one button': {
      html: telling('<div id=menu><button>Delete</button></div>'),
      elements: { Options: { kind: 'menu', css: '#menu' } },
      steps: [
        ['"Options" should not have the option "Print"', /nothing says that a click/],
        untouched,
      ],
    },
    'a link and a form are no menus': {
      html: telling('<a href=/gone>Help</a><form action=/gone><button>Send</button></form>'),
      elements: { Help: 'menu', Send: 'menu' },
      steps: [
        ['"Help" should not have the option "Print"', /was not clicked/],
        ['"Send" should not have the option "Print"', /was not clicked/],
        untouched,
      ],
    },
    'what a click would set is no select': {
      html: telling(`<p id=purge><label>Purge <input type=checkbox></label><p><button aria-pressed=false>Bold</button>
      <p><input id=level type=range value=0><div id=card style=height:300px>Plan</div>`),
      elements: {
        Purge: { kind: 'select', css: '#purge' },
        Bold: { kind: 'select', css: 'button' },
        Level: { kind: 'select', css: '#level' },
        Plan: { kind: 'select', css: '#card' },
      },
      steps: [
        ...['Purge', 'Bold', 'Level', 'Plan'].map((name) => [
          `"${name}" should not have the option "Print"`,
          /was not clicked/,
        ]),
        untouched,
      ],
    },
    'a list that a tick box shows': {
      html: `<style>ul { position: absolute; margin: 0 } input:not(:checked) ~ ul { display: none }</style>
      <div id=sort><input id=open type=checkbox><label for=open>Sort</label><ul><li>Newest<li>Oldest</ul></div>`,
      elements: { Sort: { kind: 'select', css: '#sort' } },
      steps: ['"Sort" should have the option "Oldest"', 'I should not see "Oldest"'],
    },
    'a split button': {
      html: telling(
        `<button>Send</button><button aria-label=More ${toggles}>▾</button><ul hidden style=position:absolute;left:50px;margin:0><li>Send later<li>Save</ul>`,
      ),
      elements: { Send: 'menu' },
      steps: [
        '"Send" should have the option "Send later"',
        'I should see "Clicked ▾"',
        'I select "Save" in "Send"',
        'I should see "Clicked Save"',
      ],
    },
    'a button that opens nothing is clicked once': {
      html: '<button onclick="this.after(`Sent `)">Export</button>',
      elements: { Export: 'menu' },
      steps: [
        ['"Export" should not have the option "CSV" within 1500 ms', /shows no options/],
        'I should not see "Sent Sent"',
      ],
    },
    'a chip that a click removes': {
      html: `<div id=tags style=cursor:pointer;width:260px;padding:6px ${toggles}><span style=display:inline-block;width:190px;background:#ddd>urgent</span></div>
      <div hidden style=position:absolute><div>bug</div><div>idea</div></div><script>tags.firstChild.onclick = (event) => event.target.remove()</script>`,
      elements: { Tags: { kind: 'select', css: '#tags' } },
      steps: ['"Tags" should have the option "bug"', 'I should see "urgent"'],
    },
    'a row with an action that nothing marks': {
      html: telling(
        '<ul aria-label=Files><li style=display:flex><span>a.pdf</span><span style=flex:1;text-align:center>Delete</span></ul>',
      ),
      elements: { Files: 'list' },
      steps: ['I click row 1 of "Files"', 'I should see "Clicked a.pdf"'],
    },
    'a menu that drops under the pointer': {
      html: telling(`<style>ul { display: none; position: absolute; margin: 0 } div:hover ul { display: block }</style>
      <div><a href=/gone>Tools</a><ul><li>Saw<li>Plane</ul></div>`),
      elements: { Tools: 'menu' },
      steps: ['I select "Plane" in "Tools"', 'I should see "Clicked Plane"'],
    },
    'a drop-down with no roles and no keys': {
      html: `<div id=side style=position:relative;width:9em><div style=cursor:pointer ${toggles}>north</div>
      <div hidden style=position:absolute onclick="hidden = true; previousElementSibling.textContent = event.target.textContent"><div>north</div><div>south-east</div></div></div>`,
      elements: { Side: { kind: 'select', css: '#side' } },
      steps: [
        '"Side" should have the option "south-east"',
        'I should not see "south-east"',
        'I select "south-east" in "Side"',
        '"Side" should have value "south-east"',
      ],
    },
    'a select under a part of its own': {
      html: `<p style=position:relative><button role=combobox aria-label=Tea aria-controls=list onkeydown="list.hidden = false">Assam</button><b style=position:absolute;inset:0></b></p>
      <p id=list role=listbox hidden onclick="hidden = true; document.querySelector('button').textContent = event.target.textContent"><i role=option>Sencha</i></p>`,
      elements: { Tea: 'select' },
      steps: ['I select "Sencha" in "Tea"', '"Tea" should have value "Sencha"'],
    },
    'a select whose list has an OK button': {
      html: `<label>Tea <b id=shown style=display:block></b><button aria-haspopup=dialog style=opacity:0;position:absolute onclick="list.hidden = false"></button></label>
      <div id=list role=alertdialog hidden style=position:fixed;top:40%><button role=radio onclick="ariaChecked = true">Sencha</button>
      <button onclick="list.hidden = true; shown.textContent = 'Sencha'">OK</button></div>`,
      elements: { Tea: 'select' },
      steps: ['I select "Sencha" in "Tea"', 'I should see "Tea Sencha"'],
    },
    'a list that stays open, and whose options take no focus': {
      html: `<div id=box role=combobox aria-label=Labels aria-expanded=false aria-controls=list tabindex=0 onclick="ariaExpanded = true; list.hidden = false"
      onkeydown="if (event.key === 'Escape') { ariaExpanded = false; list.hidden = true; saved.hidden = false }">None</div>
      <div id=list role=listbox hidden style=position:absolute><div role=option onclick="box.textContent = 'Urgent'">Urgent</div><div role=option>Late</div></div>
      <p id=saved hidden>Saved</p>`,
      elements: { Labels: 'select' },
      steps: ['I select "Urgent" in "Labels"', 'I should see "Saved"'],
    },
    'a row with a button in its middle': {
      html: telling(
        '<table aria-label=Parcels><tr><th>Code<th><th>Town<tr><td>P1<td><button>Delete it now</button><td>York</table>',
      ),
      elements: { Parcels: 'table' },
      steps: [
        'I click the "P1" row of "Parcels"',
        'I should not see "Clicked Delete"',
        'I should not see "Nothing clicked"',
      ],
    },
    'a button that shows under the pointer': {
      html: telling(
        '<style>button { opacity: 0 } button:hover { opacity: 1 }</style><button>Delete</button>',
      ),
      elements: { Delete: 'button' },
      steps: ['"Delete" should be hidden', 'I click "Delete"', 'I should see "Clicked Delete"'],
    },
    'a button that only a style sheet switches off': {
      html: `<style>.disabled { pointer-events: none } [disabled] { opacity: 0.5 }</style>
      <div class="button disabled">Send</div><a class="btn disabled">Pay</a><a class=btn disabled>Export</a>`,
      elements: { Send: 'button', Pay: 'button', Export: 'button' },
      steps: ['Send', 'Pay', 'Export'].flatMap((name) => holds(`"${name}" should be disabled`)),
    },
    'an item that is switched off': {
      html: '<ul class=dropdown-menu><li><a href=# class=disabled style=pointer-events:none>Print</a><li><a href=#>Share</a></ul>',
      elements: { More: { kind: 'menu', css: 'ul' } },
      steps: [['I select "Print" in "More"', /"Print" is disabled/]],
    },
    'a disabled button takes the pointer': {
      html: `<span onmouseover="document.body.append('Sold out')"><button disabled style=pointer-events:none>Buy</button></span>`,
      elements: { Buy: 'button' },
      steps: ['I hover over "Buy"', 'I should see "Sold out"'],
    },
    'a banner is cleared from a field that it covers': {
      html: `<input aria-label=Name><div id=banner hidden style=${veil}><button onclick="banner.remove()">Agree</button></div>
      <button onclick="setTimeout(() => { banner.hidden = false; document.querySelector('input').disabled = false }, 300)">Start</button>
      <script>document.querySelector('input').disabled = true</script>`,
      elements: { Name: 'textbox', Agree: 'button', Start: 'button' },
      before: ['whenever "Agree" appears, I click "Agree"'],
      steps: ['I click "Start"', 'I fill "Name" with "Ada"'],
    },
    ...Object.fromEntries(
      [
        ['I fill "Name" with "Ada"', /behind a dialog/],
        ['I select "Red" in "Colour"', /behind a dialog/],
        ['I press "Enter" in "Name"', /behind a dialog/],
        ['I click "Ghost"', /not visible/],
        ['I fill "Frozen" with "Ada"', /is disabled/],
      ].map((step) => [
        `nobody could do this: ${step[0]}`,
        {
          html: `<input aria-label=Name><select aria-label=Colour><option><option>Red</select>
          <div style=${veil}><button style=opacity:0>Ghost</button><input inert aria-label=Frozen></div>`,
          elements: { Name: 'textbox', Colour: 'select', Ghost: 'button', Frozen: 'textbox' },
          steps: [step],
        },
      ]),
    ),
    'an editor in a frame beside its hidden field': {
      html: '<label for=text>Notes</label><textarea id=text hidden></textarea><div><iframe srcdoc="<body contenteditable>Old"></iframe></div>',
      elements: { Notes: 'textarea' },
      steps: [
        'I fill "Notes" with "New"',
        'I type "er" in "Notes"',
        ...holds('"Notes" should have value "Newer"'),
      ],
    },
    'a mask that listens only to keys': {
      html: `<input aria-label=Expiry onkeypress="value += (value.length == 2 ? '/' : '') + event.key; return false">`,
      elements: { Expiry: 'textbox' },
      steps: ['I fill "Expiry" with "1230"', '"Expiry" should have value "12/30"'],
    },
  },
  { files: { 'readthrough.config.yaml': 'use: { actionTimeout: 1500 }' } },
);

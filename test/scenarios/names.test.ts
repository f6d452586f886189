// Elements under the names that a person sees.
import { holds, testSamples, unknown } from '../support/samples.js';
import { inProcess } from './in-process.js';

const tab = (name, isSelected) => `<button role=tab aria-selected=${isSelected}>${name}</button>`;

await testSamples(
  inProcess,
  {
    'a top line that runs across two columns': {
      html: '<button style=display:flex;gap:40px><div>Tea<br><small>Loose leaf</small></div><div>Sold out</div></button>',
      elements: { 'Tea Sold out': 'button', 'Loose leaf Sold out': 'button' },
      steps: ['"Tea Sold out" should be visible', '"Loose leaf Sold out" should not be visible'],
    },
    'a placeholder beside a tooltip': {
      html: '<input placeholder=Find title="[Q]">',
      elements: { Find: 'textbox' },
      steps: [...holds('"Find" should be visible'), 'I fill "Find" with "tea"'],
    },
    'a tooltip beside a label': {
      html: '<button aria-label=add title="New note">+</button>',
      elements: { 'New note': 'button' },
      steps: holds('"New note" should be visible'),
    },
    'a shortcut hint': {
      html: '<a href=#>Print <kbd>ctrl-p</kbd></a>',
      elements: { Print: 'link' },
      steps: holds('"Print" should be visible'),
    },
    'a label in the cell before': {
      html: '<table><tr><td>Motto<td><input><tr><td>Name<td><input value=Ada></table>',
      elements: { Motto: 'textbox', Name: 'textbox' },
      steps: ['I fill "Motto" with "Onward"', ...holds('"Name" should have value "Ada"')],
    },
    'a heading above a table': {
      html: '<h2>Staff</h2><table><tr><th>Name<tr><td>Ada</table><h2>Guests</h2><table><tr><th>Name</table>',
      elements: { Staff: 'table', Guests: 'table' },
      steps: [...holds('"Staff" should have 1 row'), ...holds('"Guests" should be empty')],
    },
    'a link drawn as a button': {
      html: '<a href=# class=btn>Send</a>',
      elements: { Send: 'button' },
      steps: holds('"Send" should be visible'),
    },
    'a button that is a tab': {
      html: tab('Recent', false),
      elements: { Recent: 'button' },
      steps: holds('"Recent" should be visible'),
    },
    'a transparent file field': {
      html: '<div>Browse<input type=file style=opacity:0 onchange="document.body.append(files[0].name)"></div>',
      elements: { Browse: 'file' },
      steps: ['I upload "a.txt" to "Browse"', 'I should see "a.txt"'],
    },
    'a field in a borderless frame': {
      html: '<iframe style=border:0 srcdoc="<textarea aria-label=Note>Draft</textarea>"></iframe>',
      elements: { Note: 'textarea' },
      steps: [
        ...holds('I should see "Draft"'),
        'I fill "Note" with "Final"',
        ...holds('"Note" should have value "Final"'),
      ],
    },
    'rows by an implicit role': {
      html: '<nav aria-label=Notes><a href=#1>One</a><a href=#2>Two</a></nav>',
      elements: { Notes: { kind: 'list', role: 'navigation', row: { role: 'link' } } },
      steps: holds('"Notes" should have 2 rows'),
    },
    'tabs inside a tab': {
      html: `<div role=tablist aria-label=Outer>${tab('A', true)}${tab('B', false)}
      <div role=tabpanel><div role=tablist aria-label=Inner>${tab('C', true)}</div></div></div>`,
      elements: { Outer: 'tabs' },
      steps: [
        ...holds('"Outer" should have "A" selected'),
        ...holds('"Outer" should not have the option "C"'),
      ],
    },
    'text that lets clicks through': {
      html: `<svg><rect width=99 height=40 onclick="document.body.append('On')"/><text x=9 y=20 pointer-events=none>Pump</text></svg>`,
      elements: { Pump: 'text' },
      steps: ['I click "Pump"', 'I should see "On"'],
    },
    'a required mark and a colon': {
      html: '<label>* Name: <input></label><label>Email<abbr>*</abbr><input></label>',
      elements: { Name: 'textbox', Email: 'textbox' },
      steps: [...holds('"Name" should be visible'), ...holds('"Email" should be visible')],
    },
    'an exact name wins': {
      html: '<input aria-label=City value=exact><input placeholder=City title=x value=loose>',
      elements: { City: 'textbox' },
      steps: holds('"City" should have value "exact"'),
    },
    'two candidates': {
      html: '<button aria-label=a title=Add>+</button><button aria-label=b title=Add>+</button>',
      elements: { Add: 'button' },
      steps: unknown('"Add" should be enabled', /matches 2 elements/),
    },
    'a name that differs in case': {
      html: '<button>Log-In</button>',
      elements: { 'Log in': 'button' },
      steps: unknown('"Log in" should be visible', /"Log-In"/),
    },
    'a styled checkbox': {
      html: '<label><input type=checkbox style="position:absolute;opacity:0;width:0"><span>☐</span> Terms</label>',
      elements: { Terms: 'checkbox' },
      steps: [
        ...holds('"Terms" should be visible'),
        'I check "Terms"',
        ...holds('"Terms" should be checked'),
      ],
    },
  },
  { files: { 'data/a.txt': 'a' } },
);

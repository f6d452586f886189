import { expect, test } from 'vitest';
import { testCases } from '../support/cases.js';
import { serve } from '../support/servers.js';
import { feature } from '../support/writing.js';
import { MemoryProject } from '../unit/support/memory-project.js';
import { inProcess } from './in-process.js';

const table = (name, head, body) =>
  `<table aria-label="${name}"><thead>${head}</thead><tbody>${body}</tbody></table>`;
const unseen = 'position:absolute;width:1px;height:1px;overflow:hidden';

const html = `
${table('Budget', '<tr><th rowspan=2>Team<th colspan=2>Q1<th>Q2<tr><th>Plan<th>Actual<th>Plan', '<tr><td>Ops<td>100<td>250<td>7<tr><td>Shipping<td colspan=2>5<td>6')}
${table('Grouped', '<tr><th>Team<th>Name', '<tr><td rowspan=2>Ops<td>Ada<tr><td>Bob')}
${table('Filtered', '<tr><th>Pick<th>Name<th>Role <i aria-hidden=true>arrow_upward</i><tr><th><th><input><th><select><option>All</select>', `<tr><td><label><input type=checkbox><span style="${unseen}">Select row</span></label><td>Ada<span role=tooltip hidden>Countess</span><td>Admin`)}
${table('Files', '<tr><th>Size<th>Date', '<tr><td>2 GB<td>01/15/2025<tr><td>900 KB<td>12/01/2024')}
<ul aria-label="Inbox"><li>Ada <span>3</span></ul>
<div id="cards"><div>One</div></div>
<section aria-label="Box">Note: <my-alert><template shadowrootmode="open"><style>p{}</style><p>Payment failed</p></template></my-alert></section>
<iframe srcdoc="Card declined"></iframe><iframe hidden srcdoc="Tracking"></iframe>
<label>Country <select><option>France<option selected>Germany</select></label>
<div role="radiogroup" aria-label="Size"><i role="radio" aria-checked="true" aria-labelledby="huge">◉</i><b id="huge">Huge</b></div>
<input role="combobox" aria-label="Person" aria-controls="people" onclick="fetch('/api').then(() => people.innerHTML = '<li role=option>Ada')"><ul id="people" role="listbox"></ul>
<label>Day <input type="date"></label>
<a href="/export" download>Export</a><button>Nothing</button><a href="/" target="_blank">Beside</a>
<button onclick="document.cookie = 'sid=1'; fetch('/api', { method: 'POST', body: new URLSearchParams({ email: 'ada@example.com' }) })">Send</button>
<button onclick="fetch('/api').then((r) => r.text()).then((text) => document.body.append(text))">Load</button>`;

const pages = `
  page: Home
  path: /
  elements:
    Budget: table
    Grouped: { kind: table, key: Name }
    Filtered: table
    Files: table
    Inbox: list
    Cards: { kind: list, css: '#cards' }
    Box: panel
    Alert: { kind: text, css: my-alert }
    Country: { kind: select, css: label > select }
    Size: radiogroup
    Person: combobox
    Day: { kind: textbox, label: Day }
    Export: link
    Nothing: button
    Beside: link
    Send: button
    Load: button
  ---
  page: Users
  path: /#/users
`;

const soon = ' within 700 ms';
const request = 'I send a GET request to "/api"';

/** Markup and responses as real apps have them. */
const cases = {
  'merged headers and cells': [
    'the "Actual" cell in the "Ops" row of "Budget" should have text "250"',
    'the "Q2 Plan" cell in the "Shipping" row of "Budget" should have text "6"',
    'the "Team" cell in row 2 of "Grouped" should have text "Ops"',
    '"Grouped" should have these rows\n| Name | Team |\n| Ada | Ops |\n| Bob | Ops |',
  ],
  'two columns of one name': [
    `the "Plan" cell in row 1 of "Budget" should have text "100"${soon}`,
    /no column "Plan".*"Q1 Plan"/,
  ],
  'a key column behind merged cells': [
    'the "Bob" row of "Grouped" should not be visible',
    /Actual: +visible/,
  ],
  'filters, icons and hidden text in a table': [
    'the "Role" cell in the "Ada" row of "Filtered" should have text "Admin"',
  ],
  'a name beside a badge': ['the "Ada" row of "Inbox" should not be visible', /Actual: +visible/],
  'rows that are no list items': ['"Cards" should be empty', /Say what its rows are/],
  'sorting by mixed units': ['"Files" should be sorted by "Size"', /cannot be told/],
  'sorting by local dates': ['"Files" should be sorted by "Date"', /Actual: +"01\/15\/2025"/],
  'text in shadow DOM': [
    '"Box" should have text "Note: Payment failed"',
    '"Alert" should not be empty',
    'I should see "Payment failed"',
  ],
  'text in frames': ['I should see "Card declined"', 'I should not see "Tracking"'],
  'a closed select shows one option': ['"Country" should have text "Germany"'],
  'a radio button named by another element': ['"Size" should have "Huge" selected'],
  'options that load late': [
    `"Person" should not have the option "Ada" within 2 seconds`,
    /Actual: +"Ada"/,
  ],
  'a date in another format': [
    'I fill "Day" with "2027-01-15"',
    'I fill "Day" with "15/01/2027"',
    /Inputs "15\/01\/2027"[^]*write it as 2025-03-01/,
  ],
  'an earlier download': [
    'I click "Export"',
    'the file "a.csv" should be downloaded',
    'I click "Nothing"',
    'the downloaded file "a.csv" should contain "export"',
    `the file "a.csv" should be downloaded${soon}`,
    /Actual: +no download/,
  ],
  'a tab on its way': [
    'I click "Beside"',
    `the browser should have 1 tab${soon}`,
    /Actual: +2 tabs/,
  ],
  'a route with a query': ['I go to "/#/users?page=2"', 'I should be on the "Users" page'],
  'a long id': [
    request,
    'the response field "id" should not be 1234567890123456700',
    'I remember the response field "id" as "id"',
    'the value "${id}" should be "1234567890123456789"',
  ],
  'a long id in a changed response': [
    'I change the responses to GET requests to "/api"\n| name | Bob |',
    'I click "Load"',
    'I should see "{\\"id\\":1234567890123456789,\\"name\\":\\"Bob\\"}"',
  ],
  'escapes in JSON': [request, 'the response should contain "Zoë/"'],
  'a form body and a cookie': [
    'I click "Send"',
    'a POST request to "/api" should have been sent\n| Cookie | sid=1 |\n"""\nada@example.com\n"""',
  ],
};

const { url } = await serve({
  '/': html,
  '/api': (_, response) => response.end('{"id":1234567890123456789,"name":"Zo\\u00eb\\/"}'),
  '/export': (_, response) =>
    response.writeHead(200, { 'content-disposition': 'attachment; filename=a.csv' }).end('export'),
});

testCases(inProcess, cases, { pages, url });

test('a wildcard in a path is refused before the run', () => {
  const steps = [request, 'the response field "users[*].name" should not exist'];
  const project = new MemoryProject({ 'features/a.feature': feature({ A: steps }) });
  expect(project.problems()).toMatchObject([{ code: 'invalid-argument', line: 4 }]);
});

import { expect, test } from 'vitest';
import { testCases } from '../support/cases.js';
import { sendJson, serve } from '../support/servers.js';
import { throughCli } from '../support/through-cli.js';

const home = `<h1>Home</h1><p id="ghost" hidden>Boo</p><p id="empty"></p>
<table aria-label="Users"><thead><tr><th></th><th>Name</th><th>Manager</th></tr></thead><tbody>
<tr><td><input type="checkbox"></td><td>Ada Lovelace</td><td>Kim</td></tr>
<tr><td><input type="checkbox"></td><td>Bob</td><td>Ada<table><tr><td>Nested</td></tr></table></td></tr>
<tr hidden><td></td><td>Hidden</td><td></td></tr>
<tr><td></td><td>Twin</td><td>1</td></tr><tr><td></td><td>Twin</td><td>2</td></tr></tbody><tfoot><tr><td></td><td>Total</td><td></td></tr></tfoot></table>
<ul aria-label="Menu"><li>Tea <button>Pick</button><ul><li>Green</li></ul></li><li><b>Coffee</b></li></ul>
<button onclick="confirm('Sure?')">Ask</button><button>Quiet</button><button>Save changes</button><button>Twice</button><button>Twice</button>
<button onclick="window.open('/users/7', 'pop', 'width=300')">Pop up</button>
<button onclick="this.textContent='Done'">Basket (2)</button><button onclick="this.textContent='Done'">$4.50</button>
<button onclick="this.textContent='Done'">a"b</button><button onclick="this.textContent='Done'">__proto__</button>
<button onclick="this.textContent='Done'">Cafe\u0301</button>
<i data-key="x&quot;] , [y'z >> nth=0">Odd</i>`;

const pages = `
  page: Home
  path: /
  ready: Title
  elements:
    Title: { kind: heading, name: Home }
    Ghost: { kind: text, css: '#ghost' }
    Missing: { kind: panel, css: '#missing', elements: { Inner: button } }
    Gone: { kind: list, css: '#gone' }
    Users: table
    Menu: list
    Ask: button
    Quiet: button
    Save: button
    Twice: button
    Pop up: button
    Absent: checkbox
    Basket (2): button
    $4.50: button
    a"b: button
    __proto__: button
    Café: button
    Done: button
    By CSS: { kind: text, css: '[data-key="\${for}"]' }
    By XPath: { kind: text, xpath: "//i[@data-key='\${for}']" }
  ---
  page: User
  path: /users/{id}
`;

const odd = '"x\\"] , [y\'z >> nth=0"';
const soon = ' within 500 ms';

const cases = {
  'text of a hidden element': [
    `"Ghost" should have text "Boo"${soon}`,
    /"Ghost" is on the page, but is not visible/,
  ],
  'negated text of a missing element': [
    `"Save" should not have text "x"${soon}`,
    /"Save" was not found/,
  ],
  'negated state of a missing element': [
    `"Absent" should not be checked${soon}`,
    /"Absent" was not found/,
  ],
  'empty text from a variable': ['"Title" should contain text "${env.EMPTY}"', /could not fail/],
  'absence inside a missing container': [
    `"Inner" in "Missing" should not be visible${soon}`,
    /"Missing" was not found, so nothing can be said/,
  ],
  'no rows in a missing list': [`"Gone" should have 0 rows${soon}`, /"Gone" was not found/],
  'absence of a row in a missing list': [
    `the "x" row of "Gone" should not be visible${soon}`,
    /"Gone" was not found/,
  ],
  'absence on a blank page': [
    'I go to "/blank"',
    `"Ghost" should not be visible${soon}`,
    /The page is not ready/,
  ],
  'a part of a name, or another column': [
    `the "Ada" row of "Users" should be visible${soon}`,
    /The "Ada" row of "Users" was not found/,
  ],
  'two rows of one name': [`the "Twin" row of "Users" should be visible${soon}`, /2 rows match/],
  'an unknown column': [
    `the "Boss" cell in row 1 of "Users" should not have text "x"${soon}`,
    /no column "Boss"/,
  ],
  'own visible rows only': [
    '"Users" should have 4 rows',
    '"Menu" should have 2 rows',
    'the "Name" cell in the last row of "Users" should have text "Twin"',
    'the "Coffee" row of "Menu" should be visible',
    'the "Manager" cell in the "Bob" row of "Users" should contain text "Ada"',
  ],
  'a longer path': [
    'I go to "/users/7/edit"',
    `I should be on the "User" page${soon}`,
    /Actual: .*\/users\/7\/edit/,
  ],
  'a slash, a query and a fragment': [
    'I go to "/users/7/?tab=1#top"',
    'I should be on the "User" page',
    'I should be on the "User" page for "7"',
    'I should not be on the "User" page for "8"',
  ],
  'an unanswered dialog': [
    'I click "Ask"',
    '"Title" should be visible',
    /"Sure\?", and no step answers it/,
  ],
  'an answer to no dialog': ['I click "Quiet"', 'I accept the dialog', /No dialog opened/],
  'no new tab': ['I click "Quiet"', 'I switch to the new tab', /No new tab opened/],
  'a pop-up, with mocks': [
    'I mock GET requests to "/users/*"',
    '"""\nMocked\n"""',
    'I click "Pop up"',
    'I switch to the new tab',
    'I should see "Mocked"',
  ],
  'a renamed element': [
    `"Save" should be visible${soon}`,
    /The closest thing on the page is the button "Save changes"/,
  ],
  'two matches': ['I click "Twice"', /"Twice" matches 2 elements/],
  'names are literal': [
    'I click "Basket (2)"',
    'I click "$4.50"',
    'I click "a\\"b"',
    'I click "__proto__"',
    'I click "Café"',
    '"Done" should appear 5 times',
  ],
  'values stay text in selectors': [
    `"By CSS" for ${odd} should have text "Odd"`,
    `"By XPath" for ${odd} should have text "Odd"`,
    '"By CSS" for "\\"], h1, [a=\\"" should appear 0 times',
  ],
  'a missing response field': [
    'I send a GET request to "/api"',
    'the response field "nmae" should not be "x"',
    /no field "nmae".*"name"/,
  ],
  'a metric that was never reported': [
    'the INP should be under 200 within 1500 ms',
    /never reported INP/,
  ],
  'a missing baseline': [
    'the page should look like "home"',
    /no baseline features\/all\.baselines\/home-chromium-\w+\.png.*--update-snapshots/,
  ],
  'a misspelt accessibility exception': [
    'the page should be accessible except for "colour-contrast"',
    /Did you mean "color-contrast"/,
  ],
  'notifications in the headless shell': [
    'the notification "x" should not be shown',
    /headless shell cannot.*@browser:chromium-full/,
  ],
  'a soft failure': [
    `"Title" should have text "Away"${soon} (soft)`,
    'I send a GET request to "/after-soft"',
    /Expected: "Away"/,
  ],
};

const server = await serve(
  { '/': home, '/blank': '', '/api': (_, response) => sendJson(response, { name: 'Ada' }) },
  '<h1>Other</h1>',
);
const { project } = testCases(throughCli, cases, { pages, url: server.url, env: { EMPTY: '' } });

test('a soft failure lets the scenario go on, and a missing baseline is not recorded unasked', () => {
  expect(server.requests.map(({ path }) => path)).toContain('/after-soft');
  expect(project.has('features/all.baselines')).toBe(false);
});

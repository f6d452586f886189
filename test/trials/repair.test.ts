import { expect, test } from 'vitest';
import { fieldTest } from '../support/breadth.js';
import { feature, Project } from '../support/project.js';
import { serve } from '../support/servers.js';
import { deleting, saving, startOffice } from './office.js';

const listing = [
  'I open the "Notes" page',
  'the "Author" cell in the "Precious" row of "Notes" should have text "Ada"',
];

test('a red run names it, and it mends a button and a key column as renames', async () => {
  const { project, url, words, sent } = await startOffice({ Saving: saving, Listing: listing });
  Object.assign(words, { save: 'Store', column: 'Subject' });
  project.commit();
  const red = await project.cli('run', '--workers', '2');
  expect(red.stdout).toContain('`readthrough repair`');
  const reports = project.files('reports').map((file) => [file, project.read(file)]);

  const { status, stdout, stderr } = await project.cli('repair', '--write', '--workers', '2');
  expect(status, stdout + stderr).toBe(0);
  expect(stderr.split('\n')[0]).toBe(
    `Trying 2 scenarios, beginning with the last run's failures. This acts on the app at ${url}.`,
  );
  expect(stdout).toContain(
    'pages/office.yaml:5\n  Rename "Save" to "Store".\n  With it the one scenario that reaches it passes, features/a.feature:6 fails when its step is left out, and "Help" does not do as well.',
  );
  expect(stdout).toContain('Rename the column "Title" of "Notes" to "Subject".');
  expect(project.git('diff', '--stat')).toContain(
    '2 files changed, 3 insertions(+), 3 deletions(-)',
  );
  expect(sent('/wipe')).toEqual([]);
  expect(project.files('reports').map((file) => [file, project.read(file)])).toEqual(reports);
});

fieldTest(
  'without --write it changes no file, and several breaks of one scenario are proved together',
  async () => {
    const { project, words } = await startOffice({ Saving: saving });
    Object.assign(words, { field: 'Called', save: 'Store', status: 'outcome' });
    project.commit();
    const { status, stdout, output } = await project.cli('repair', '--format', 'json');
    expect(status, output).toBe(0);
    const { repairs, ...rest } = JSON.parse(stdout);
    expect(repairs.map(({ text }) => text)).toEqual([
      'Rename "Name" to "Called".',
      'Rename "Save" to "Store".',
      'Find "Status" by css: "#said", in place of css: ".status".',
    ]);
    expect(rest).toEqual({
      unrepaired: [],
      failing: [],
      files: ['features/a.feature', 'pages/office.yaml'],
      written: false,
    });
    expect([project.git('status', '--short'), project.has('reports')]).toEqual(['', false]);
  },
);

fieldTest('a removed button is not mended, and every clean-up runs', async () => {
  const { project, words, sent } = await startOffice({
    Saving: ['afterwards I send a GET request to "/tidy"', ...saving],
  });
  words.save = '';
  const { status, stdout } = await project.cli('repair', '--write');
  expect(status).toBe(1);
  expect(stdout).toMatch(/"Save" seems to have been removed.*"Delete account" was not tried/);
  expect([sent('/wipe').length, sent('/tidy').length]).toEqual([0, sent('/profile').length]);
});

fieldTest("a wrong candidate does not aim a later step at a stranger's row", async () => {
  const { project, words, state } = await startOffice({
    Deleting: deleting,
    Searching: [
      'I open the "Notes" page',
      'I fill "Search" with "zzz"',
      '"Notes" should have 0 rows',
    ],
  });
  words.search = 'Narrow down';
  const { status, output } = await project.cli('repair');
  expect(status, output).toBe(0);
  expect(state.notes).toContain('Precious');
});

fieldTest("it mends a role's sign-in, the set-up, and a page in TypeScript", async () => {
  const steps = (...some) => JSON.stringify(some);
  const { project, words } = await startOffice(
    {
      A: [
        'I am signed in as "ada"',
        'I open the "Own" page',
        'I fill "Who" with "Cy"',
        'I click "Save" on the "Profile" page',
        '"Outcome" should have text "Saved Cy"',
      ],
    },
    {
      config: `roles: { ada: { signIn: ${steps(...saving)} } }\nsetup: ${steps('I open the "Notes" page', 'I fill "Search" with "zzz"', '"Notes" should have 0 rows')}\n`,
      files: {
        'pages/own.ts': `
          import { definePage } from 'readthrough';
          export const own = definePage({
            page: 'Own',
            path: '/profile',
            elements: { Who: { kind: 'textbox', css: '#who' }, Outcome: { kind: 'text', css: '#told' } },
          });
        `,
      },
    },
  );
  Object.assign(words, { search: 'Find', save: 'Store' });
  project
    .edit('pages/office.yaml', 'css: .status', "css: '#said'")
    .edit('pages/own.ts', "'/profile'", "'/profile?own'");
  project.edit('pages/office.yaml', 'path: /profile', 'path: /profile?listed');
  const { status, output } = await project.cli('repair', '--write');
  expect(status, output).toBe(0);
  expect(project.read('pages/own.ts')).toContain("Outcome: { kind: 'text', css: '#said' }");
  expect((await project.cli('run')).status).toBe(0);
});

fieldTest('Ctrl-C runs the clean-ups, and changes no file', async () => {
  const { project, sent } = await startOffice({
    A: ['afterwards I send a GET request to "/tidy"', 'I send a GET request to "/never"'],
  });
  const command = project.start(['repair', '--write']);
  await expect.poll(() => sent('/never').length, { timeout: 60_000 }).toBe(1);
  const { status, stderr } = await command.stop();
  expect([status, sent('/tidy').length], stderr).toEqual([130, 1]);
});

fieldTest(
  'it mends rows, keys, twins, templates and what is in a frame, and tells what it cannot edit',
  async () => {
    const say = (words) => `onclick="top.said.textContent = '${words}'"`;
    const card = (tea) =>
      `<div class=card><a class=title href=/teas/${tea}>${tea}</a> <b>€4</b></div>`;
    const { url } = await serve({
      '/': `<p id=said></p>
      <div id=teas>${['Assam', 'Sencha', 'Matcha'].map(card).join('')}</div>
      <ul aria-label=Cups><li><i class=cup-name>Mug</i> blue<li><i class=cup-name>Bowl</i> red</ul>
      <table aria-label=Staff><tr><th>Team<th>Name<th>Town<tr><td>Sales<td>Ada<td>York<tr><td>Stores<td>Bob<td>Bath</table>
      <header><button ${say('Elsewhere')}>Send</button></header><form onsubmit="return false"><button ${say('Sent')}>Send</button></form>
      <span data-testid=info-size>Large</span> <span data-testid=info-colour>Blue</span>
      <section aria-label=Tools><button>Zoom</button></section><button ${say('Printed')}>Print</button>
      <iframe title=Payment src=/pay></iframe>`,
      '/pay': `<button ${say('Paid')}>Pay now</button>`,
    });
    const on = (...steps) => ['I open the "Shop" page', ...steps];
    const project = new Project({
      'readthrough.config.yaml': `baseURL: ${url}\nexpectTimeout: 1000\nuse: { actionTimeout: 1000 }\n`,
      'pages/shop.yaml': `
      page: Shop
      path: /
      elements:
        Teas: { kind: list, css: '#teas', row: { css: .tea } }
        Cups: { kind: list, key: Cup, elements: { Cup: { kind: text, css: .name } } }
        Staff: table
        Send: button
        Fact: { kind: text, testId: 'fact-\${for}' }
        Tools: { kind: panel, elements: { Print: button } }
        Payment: { kind: frame, elements: { Pay: button } }
    `,
      'features/a.feature': feature({
        Rows: on('"Teas" should have 3 rows'),
        'Key element': on('the "Bowl" row of "Cups" should contain text "red"'),
        Key: on('the "Town" cell in the "Bob" row of "Staff" should have text "Bath"'),
        Twins: on('I click "Send"', 'I should see "Sent"'),
        Template: on(
          '"Fact" for "size" should have text "Large"',
          '"Fact" for "colour" should have text "Blue"',
        ),
        Moved: on('I click "Print" in "Tools"', 'I should see "Printed"'),
        Frame: on('I click "Pay" in "Payment"', 'I should see "Paid"'),
      }),
    });
    const { stdout, output } = await project.cli('repair', '--format', 'json', '--workers', '2');
    const { repairs, unrepaired } = JSON.parse(stdout);
    expect(repairs.map(({ text }) => text).toSorted(), output).toEqual([
      'Find "Cup" by css: i.cup-name, in place of css: ".name".',
      'Find "Fact" by testId: "info-${for}", in place of testId: "fact-${for}".',
      'Find "Send" by name: Send, css: form button, in place of name: Send.',
      'Find the rows of "Teas" by css: div.card.',
      'Name the rows of "Staff" by the column "Name".',
      'Rename "Pay" to "Pay now".',
    ]);
    expect(unrepaired).toMatchObject([
      { reason: 'not-editable', text: expect.stringContaining('now shows outside "Tools"') },
    ]);
  },
);

import { expect, test } from 'vitest';
import { feature, Project } from '../support/project.js';
import { serve } from '../support/servers.js';

const app = `<nav><a href="/">Home</a></nav><div hidden><button id="ban">Ban</button></div><a href="#main" style="position:absolute;left:-999px">Skip</a><div id="app"></div><script>
  setTimeout(() => (app.innerHTML = \`
    <table><tr><td>Motto:<td><input><tr><td>City *<td><input><tr><td><td><a href="/help">Help</a></table>
    <ul><li><button>Cut</button><button>Copy</button><li><button>Undo</button><button>Redo</button></ul>
    <h2>Staff</h2><table><tr><th>Name<th><tr onmouseenter="cells[1].append(ban)"><td>Ada<td><button>Edit</button><tr><td>Bob<td><button>Edit</button></table>
    <div role="tablist" aria-label="Parts"><button role="tab" aria-selected="true">One</button><button role="tab" onclick="two.hidden = false; ariaSelected = true; previousSibling.ariaSelected = false">Two</button></div>
    <div id="two" hidden><div role="tablist"><button role="tab" aria-selected="true">One</button><button role="tab" onclick="inner.hidden = false">More</button></div>
      <label id="inner" hidden>Nickname <input></label></div>
    <iframe title="Notes" srcdoc="<textarea aria-label=Note></textarea>"></iframe>
    <button onclick="box.showModal()">Settings</button><dialog id="box"><h2>Options</h2><label><input type="checkbox"> Dark</label></dialog>\`), 1500)</script>`;

test('generate waits for a slow app, tells rows from layout, and looks into tabs, frames, under the pointer and behind a click', async () => {
  const project = new Project({ 'data/app.html': app });
  const { status, output } = await project.cli(
    'generate',
    'page',
    'App',
    '--url',
    `file://${project.path('data/app.html')}`,

    '--after',
    'I click "Settings"',
  );
  expect(status, output).toBe(0);
  expect(project.read('pages/site.yaml')).toBe('page: Site\nelements:\n  Home: link\n');
  expect(project.read('pages/app.yaml')).toMatchInlineSnapshot(`
    "page: App
    path: "file:data/app.html"
    elements:
      Motto: textbox
      City: textbox
      Help: link
      Cut: button
      Copy: button
      Undo: button
      Redo: button
      Staff:
        kind: table
        elements:
          Edit: button
          Ban: { kind: button, later: true }
      Parts: tabs
      Notes:
        kind: frame
        elements:
          Note: textarea
      Settings: button
      One: { kind: tab, name: One, css: "#two button", later: true }
      More: { kind: tab, later: true }
      Nickname: { kind: textbox, later: true }
      Options:
        kind: dialog
        later: true
        elements:
          Dark: checkbox
    "
  `);
});

test('verify reaches pages as the scenarios do, and checks what they ask of them', async () => {
  const asRole = (role, html) => (request, response) =>
    response
      .writeHead(request.headers.cookie === `role=${role}` ? 200 : 403, {
        'content-type': 'text/html',
      })
      .end(html);
  const table = (name) =>
    `<table aria-label=${name}><tr><th>Ship<th>Rig<tr><td>Tern<td>Sloop<tr><td>Skua<td>Sloop</table>`;
  const { url } = await serve({
    '/users/7': asRole('admin', '<button>Ban</button>'),
    '/mine': asRole(
      'member',
      `<button onclick="this.outerHTML = '<label>Card <input></label>'">Pay</button>`,
    ),
    '/fleet': asRole(
      'admin',
      `${table('Moored')}${table('Away')}<p class=error hidden>No</p><a href=/a>Edit</a><a href=/b>Edit</a>`,
    ),
    '/audit': asRole('admin', '<a href="/">Home</a>'),
  });
  const project = new Project({
    'readthrough.config.yaml': `baseURL: ${url}\nexpectTimeout: 500\nroles:\n${['admin', 'member'].map((role) => `  ${role}: { signIn: ['I set the cookie "role" to "${role}"'] }\n`).join('')}`,
    'pages/all.yaml': `
      page: User
      path: /users/{id}
      elements: { Ban: button, Gone: link }
      ---
      page: Mine
      path: /mine
      elements: { Pay: button }
      ---
      page: Payment
      elements: { Card: textbox, Code: textbox }
      ---
      page: Lost
      path: /lost/{id}
      ---
      page: Fleet
      path: /fleet
      elements:
        Moored: { kind: table, key: Name }
        Away: { kind: table, key: Rig }
        Error: { kind: text, css: .error, later: true }
        Warning: { kind: text, css: .warnign, later: true }
        Edit: link
      ---
      page: Audit
      path: /audit
      role: admin
      ---
      page: Site
      elements: { Home: link, Jobs: link }
    `,
    'features/a.feature': feature({
      Admin: ['I am signed in as "admin"', 'I open the "User" page for "7"'],
      Member: [
        'I am signed in as "member"',
        'I open the "Mine" page',
        'I click "Pay"',
        'I fill "Card" with "1"',
      ],
      Fleet: [
        'I am signed in as "admin"',
        'I open the "Fleet" page',
        '"Error" should not be visible',
        '"Warning" should be hidden',
        '"Away" should not have the column "Crew"',
        'the "Ship" cell in row 1 of "Away" should have text "Tern"',
        '"Away" should be sorted by "Shp"',
        'I click the first "Edit"',
        'the "Pier" cell in row 1 of "Away" should be empty',
      ],
    }),
  });
  const { pages, unchecked, problems } = JSON.parse(
    (await project.cli('verify', '--format', 'json')).stdout,
  );
  expect([pages, unchecked]).toEqual([5, [expect.stringMatching(/^Lost: /)]]);
  expect(problems.map(({ severity, message }) => `${severity}: ${message}`)).toEqual(
    [
      /^error: "Away" has no column "Shp". Did you mean "Ship"/,
      /^warning: "Away" has no column "Pier"/,
      /^error: "Gone" matches nothing/,
      /^error: "Code" matches nothing/,
      /^error: "Moored" has no column "Name".* Correct its "key:"/,
      /^warning: The "key:" of "Away" gives several rows the name "Sloop"/,
      /^warning: "Warning" is only ever expected to be absent/,
      /^warning: "Jobs" is on none of the pages/,
    ].map((pattern) => expect.stringMatching(pattern)),
  );
});

import { expect, test } from 'vitest';
import { feature, Project } from '../support/project.js';
import { serve } from '../support/servers.js';

const app = `<a href="/">Home</a><a href="#main" style="position:absolute;left:-999px">Skip</a><div id="app"></div><script>
  setTimeout(() => (app.innerHTML = \`
    <table><tr><td>Motto:<td><input><tr><td>City *<td><input><tr><td><td><a href="/help">Help</a></table>
    <ul><li><button>Cut</button><button>Copy</button><li><button>Undo</button><button>Redo</button></ul>
    <h2>Staff</h2><table><tr><th>Name<th><tr><td>Ada<td><button>Edit</button><tr><td>Bob<td><button>Edit</button></table>
    <div role="tablist" aria-label="Parts"><button role="tab" aria-selected="true">One</button><button role="tab" onclick="two.hidden = false; ariaSelected = true; previousSibling.ariaSelected = false">Two</button></div>
    <label id="two" hidden>Nickname <input></label>
    <iframe title="Notes" srcdoc="<textarea aria-label=Note></textarea>"></iframe>
    <button onclick="box.showModal()">Settings</button><dialog id="box"><h2>Options</h2><label><input type="checkbox"> Dark</label></dialog>\`), 1500)</script>`;

test('generate waits for a slow app, tells rows from layout, and looks into tabs, frames and behind a click', async () => {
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
  expect(project.read('pages/app.yaml')).toMatchInlineSnapshot(`
    "page: App
    path: "file:data/app.html"
    elements:
      Home: link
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
      Parts: tabs
      Notes:
        kind: frame
        elements:
          Note: textarea
      Settings: button
      Nickname: { kind: textbox, later: true }
      Options:
        kind: dialog
        later: true
        elements:
          Dark: checkbox
    "
  `);
});

test('verify reaches pages as the scenarios do: with their parameters, roles and clicks', async () => {
  const asRole = (role, html) => (request, response) =>
    response
      .writeHead(request.headers.cookie === `role=${role}` ? 200 : 403, {
        'content-type': 'text/html',
      })
      .end(html);
  const { url } = await serve({
    '/users/7': asRole('admin', '<button>Ban</button>'),
    '/mine': asRole(
      'member',
      `<button onclick="this.outerHTML = '<label>Card <input></label>'">Pay</button>`,
    ),
  });
  const project = new Project({
    'readthrough.config.yaml': `baseURL: ${url}\nexpectTimeout: 500\nroles:\n${['admin', 'member'].map((role) => `  ${role}: { signIn: ['I set the cookie "role" to "${role}"'] }\n`).join('')}`,
    'pages/all.yaml':
      'page: User\npath: /users/{id}\nelements: { Ban: button, Gone: link }\n---\npage: Mine\npath: /mine\nelements: { Pay: button }\n---\npage: Payment\nelements: { Card: textbox, Code: textbox }\n---\npage: Lost\npath: /lost/{id}\n',
    'features/a.feature': feature({
      Admin: ['I am signed in as "admin"', 'I open the "User" page for "7"'],
      Member: [
        'I am signed in as "member"',
        'I open the "Mine" page',
        'I click "Pay"',
        'I fill "Card" with "1"',
      ],
    }),
  });
  expect(JSON.parse((await project.cli('verify', '--format', 'json')).stdout)).toMatchObject({
    pages: 3,
    unchecked: [expect.stringMatching(/^Lost: /)],
    problems: [
      { message: expect.stringContaining('"Gone" matches nothing') },
      { message: expect.stringContaining('"Code" matches nothing') },
    ],
  });
});

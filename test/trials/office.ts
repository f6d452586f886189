// A small app with a profile and a list of notes, and a suite for it. A test changes its words through `words`.
import { feature, Project } from '../support/project.js';
import { sendJson, serve } from '../support/servers.js';

const send = (method, path, body) =>
  `fetch(${path}, { method: '${method}', body: JSON.stringify(${body}) })`;

function profilePage({ name }, { field = 'Name', save = 'Save', status = 'status', more = '' }) {
  const saved = `${send('PUT', "'/name'", 'who.value')}.then((answer) => answer.json()).then((saved) => (said.textContent = 'Saved ' + saved))`;
  return `<label>${field} <input id=who value="${name}"></label> ${more}
    ${save && `<button onclick="${saved}">${save}</button>`} <button onclick="said.textContent = 'No help'">Help</button>
    <button onclick="${send('POST', "'/wipe'", '0')}">Delete account</button> <p id=said class=${status}></p>`;
}

function notesPage({ notes }, { column = 'Title', search = 'Search' }) {
  const row = (note) =>
    `<tr><td>${note}<td>Ada<td><button onclick="${send('DELETE', `'/note?${note}'`, '0')}.then(() => this.closest('tr').remove())">Delete</button>`;
  const filter = 'for (const row of rows.rows) row.hidden = !row.textContent.includes(this.value)';
  return `<form method=post action=/note><input name=title aria-label="New note"><button>Add</button></form>
    <input aria-label="${search}" oninput="${filter}"><input aria-label="Remark">
    <table aria-label=Notes><thead><tr><th>${column}<th>Author<th>Do<tbody id=rows>${notes.map(row).join('')}</table>`;
}

export async function startOffice(scenarios, { config = '', files = {} } = {}) {
  const state = { name: 'Nobody', notes: ['Precious'] };
  const words = {};
  const html = (page) => (_, response) =>
    response.writeHead(200, { 'content-type': 'text/html' }).end(page(state, words));
  const { url, requests } = await serve(
    {
      '/profile': html(profilePage),
      '/notes': html(notesPage),
      '/name': ({ body }, response) => sendJson(response, (state.name = JSON.parse(body))),
      '/note': ({ method, body, query }, response) => {
        if (method === 'DELETE') state.notes = state.notes.filter((note) => !query.has(note));
        else state.notes.push(new URLSearchParams(body).get('title'));
        response.writeHead(method === 'DELETE' ? 204 : 303, { location: '/notes' }).end();
      },
      '/never': () => {},
    },
    (_, response) => sendJson(response, {}),
  );
  const project = new Project({
    '.gitignore': 'reports\n',
    'readthrough.config.yaml': `baseURL: ${url}\nexpectTimeout: 1000\nuse: { actionTimeout: 1000 }\n${config}`,
    'pages/office.yaml': `
      page: Profile
      path: /profile
      elements:
        Name: textbox # as on the passport
        Save: button
        Status: { kind: text, css: .status }
      ---
      page: Notes
      path: /notes
      elements:
        New note: textbox
        Add: button
        Search: textbox
        Notes: { kind: table, key: Title, elements: { Delete: button } }
    `,
    'features/a.feature': feature(scenarios),
    ...files,
  });
  const sent = (path) => requests.filter((request) => request.path === path);
  return { project, url, state, words, sent };
}

export const saving = [
  'I open the "Profile" page',
  'I fill "Name" with "Ada ${unique}"',
  'I click "Save"',
  '"Status" should have text "Saved Ada ${unique}"',
];

export const adding = [
  'I open the "Notes" page',
  'I fill "New note" with "n${unique}"',
  'I click "Add"',
];

/** Without its search, this would delete the note "Precious". */
export const deleting = [
  ...adding,
  'I fill "Search" with "n${unique}"',
  'I click "Delete" in row 1 of "Notes"',
  'I reload the page',
  'the "n${unique}" row of "Notes" should not be visible',
];

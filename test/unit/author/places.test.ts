import { expect, test } from 'vitest';
import { Places } from '../../../src/author/places.js';
import { MemoryProject } from '../support/memory-project.js';

const baseURL = 'http://127.0.0.1';
const browser = ['Upload', 'New folder', 'Name', 'Size'];

/** Each visit is a path, and may have the names of its fields and buttons, and a heading. */
function pagesFor(visits, { data = [], files = {} } = {}) {
  const places = new Places(new MemoryProject(files).open().catalog, baseURL, data);
  const visited = visits.map(([path, layout = [], title = '']) =>
    places.for(baseURL + path, { title, layout }),
  );
  return [...new Set(visited)].map(({ name, path }) => `${name} ${path}`);
}

test('folders share a page, however deep they are', () => {
  const paths = ['/files', '/files/reports', '/files/reports/may', '/files/photos'];
  expect(pagesFor(paths.map((path) => [path, browser]))).toEqual(['Files /files']);
  expect(
    pagesFor([
      ['/#/files/a', browser],
      ['/#/files/a/b', browser],
      ['/#/files/c', browser],
    ]),
  ).toEqual(['A /#/files/{id}']);
});

test("a folder stays on the project's page for the folder around it", () => {
  const files = { 'pages/drive.yaml': 'page: Drive\npath: /files\n' };
  expect(
    pagesFor(
      [
        ['/files', browser],
        ['/files/may', browser],
      ],
      { files },
    ),
  ).toEqual(['Drive /files']);
});

test('records share a page, whether an id or what was typed names them', () => {
  const paths = ['/ships/7', '/ships/81', '/ships/sea-tern', '/ships/7/edit', '/ships/new'];
  expect(
    pagesFor(
      paths.map((path) => [path]),
      { data: ['Sea Tern'] },
    ),
  ).toEqual(['Ship /ships/{id}', 'Edit ship /ships/{id}/edit', 'New ship /ships/new']);
});

test("a user's files share a page, in whichever folder they are", () => {
  const paths = ['/tree/notes.txt', '/tree/reports/Untitled.ipynb', '/help/start.html'];
  expect(
    pagesFor(
      paths.map((path) => [path]),
      { data: ['reports'] },
    ),
  ).toEqual(['Tree /tree/{id}', 'Start /help/start.html']);
});

test('screens that differ stay apart, and so do alike ones at unrelated addresses', () => {
  const visits = [
    ['/ships', browser],
    ['/ships/tern', ['Edit']],
    ['/piers', browser],
    ['/ships/new', browser],
  ];
  expect(pagesFor(visits)).toHaveLength(4);
});

test('a query counts only where it chooses the page', () => {
  const paths = [
    '/?_task=mail&page=2',
    '/?_task=mail&_action=compose&_id=7',
    '/index.php?route=/sql&db=coast',
  ];
  expect(pagesFor(paths.map((path) => [path]))).toEqual([
    'Mail /?_task=mail',
    'Compose /?_task=mail&_action=compose',
    'Sql /index.php?route=/sql',
  ]);
});

test("a page is named by its heading, without the record's name", () => {
  expect(pagesFor([['/change', [], 'Editing Sea Tern']], { data: ['Sea Tern'] })).toEqual([
    'Editing /change',
  ]);
});

import { expect, test } from 'vitest';
import { listUnlisted } from '../../../src/author/listing/list-unlisted.js';
import { dedent, feature } from '../../support/writing.js';
import { MemoryProject, sentences } from '../support/memory-project.js';

const shop = `
  page: Shop
  path: /shop
  elements:
    # The table of the day.
    Parcels: table
`;

function fixed(scenarios, files = {}) {
  const project = new MemoryProject({ 'features/a.feature': feature(scenarios), ...files });
  const listing = listUnlisted(project.texts);
  for (const [file, content] of listing.files) project.files.set(file, content.toString());
  return { project, listing };
}

test('elements go to the open page, and the project then needs no "allow"', async () => {
  const { project } = fixed(
    {
      A: [
        'I open the "Shop" page',
        'the "Town" field should be visible',
        'I select "Bath" in the "Town" field',
        'I fill the "Search" field with "a"',
        'I click the "Search" button',
        'I click the "Edit" link in row 1 of "Parcels"',
        'I click the "Save: now" button in the "Edit parcel" dialog',
      ],
    },
    { 'pages/shop.yaml': shop },
  );

  expect(project.read('pages/shop.yaml')).toBe(
    dedent(`
      page: Shop
      path: /shop
      elements:
        # The table of the day.
        Parcels: { kind: table, elements: { Edit: link } }
        Town: select
        Search: textbox
        Search button: { kind: button, name: Search }
        Edit parcel:
          kind: dialog
          elements:
            "Save: now": button
    `),
  );
  expect(project.problems()).toEqual([]);
  expect((await sentences(project))[0][4]).toBe('Clicks "Search button" on the Shop page.');
  expect(listUnlisted(project.texts).files.size).toBe(0);
});

test('what is used at one address gets a page there, and the rest a page with no path', () => {
  const { project } = fixed({
    A: [
      'the user goes to "/login?next=1"',
      'enters "ada" in the "Login" field',
      'enters "a" in the "Password" field',
      'clicks the "Login" button',
      'clicks the "Projects" link',
    ],
    B: ['the user goes to "/users/12"', 'clicks the "Lock" button', 'clicks the "Projects" link'],
  });

  expect(project.read('pages/login.yaml')).toBe(
    dedent(`
      page: Login
      path: /login
      elements:
        Login: textbox
        Password: password
        Login button: { kind: button, name: Login }
    `),
  );
  expect(project.read('pages/user.yaml')).toContain('path: "/users/{id}"');
  expect(project.read('pages/site.yaml')).toBe('page: Site\nelements:\n  Projects: link\n');
  expect(project.problems()).toEqual([]);
});

test('keywords, hooks and the rows of an outline are read, and drafts are not', () => {
  const { project } = fixed(
    {},
    {
      'readthrough.config.yaml': `hooks: [{ before: ['I click the "Accept" button'] }]`,
      'steps/a.yaml': `keywords: { I leave: ['I click the "Leave" link'] }`,
      'features/a.feature': `
        Feature: A
          Scenario Outline: A
            When I click the "<name>" link
            Examples:
              | name |
              | One  |
              | Two  |
          @draft
          Scenario: B
            When I click the "Later" link
      `,
    },
  );
  expect(project.read('pages/site.yaml')).toBe(
    'page: Site\nelements:\n  Accept: button\n  One: link\n  Two: link\n  Leave: link\n',
  );
});

test('a tab and a link of one name are two entries', () => {
  const { project } = fixed({ A: ['I click the "Issues" tab', 'I click the "Issues" link'] });
  expect(project.read('pages/site.yaml')).toContain('Issues: tab\n  Issues link: { kind: link');
  expect(project.problems()).toEqual([]);
});

test('a near miss, and a name that only the run knows, are not added', () => {
  const { listing } = fixed(
    { A: ['the "Parcel" table should be empty', 'I click the "${unique}" link'] },
    { 'pages/shop.yaml': shop },
  );
  expect(listing.files.size).toBe(0);
});

test('a name is left out if another step would then mean something else', () => {
  const { project, listing } = fixed(
    {
      A: ['I click the "Save" button', 'I click the "Help" link'],
      B: ['I click "Save" for "Ada"'],
    },
    { 'pages/shop.yaml': `${shop}    Save: { kind: button, testId: 'save-\${for}' }` },
  );
  expect(listing.conflicts).toEqual(['Save']);
  expect(project.read('pages/site.yaml')).toBe('page: Site\nelements:\n  Help: link\n');
});

test('a page that cannot take an entry gets none, and the entry is handed back', () => {
  const { listing } = fixed(
    { A: ['I open the "Shop" page', 'I click the "Help" link'] },
    { 'pages/shop.yaml': 'page: Shop\npath: /shop\nelements: &shared\n  Save: button\n' },
  );
  expect(listing.files.size).toBe(0);
  expect(listing.pages).toMatchObject([{ file: 'pages/shop.yaml', left: [{ name: 'Help' }] }]);
});

test("a file that has the new page's name is left as it is", () => {
  const { listing } = fixed({ A: 'I click the "Help" link' }, { 'pages/site.yaml': shop });
  expect([...listing.files.keys()]).toEqual(['pages/site-2.yaml']);
});

// A mend becomes edits of the files as their authors wrote them.
import { expect, test } from 'vitest';
import { Drafter } from '../../../src/trials/repair/drafter.js';
import { listedSpecs } from '../../../src/trials/repair/read-back.js';
import { finalDraft } from '../../../src/trials/repair/renames.js';
import { dedent, feature } from '../../support/writing.js';
import { MemoryProject } from '../support/memory-project.js';

/** The result has the edited files, and is undefined if the mend cannot be written. */
function mended(memory, name, candidate, part = { part: 'element' }) {
  const project = memory.open();
  const spec = listedSpecs(project.catalog).find((each) => each.name === name);
  const mend = { lost: { id: name, spec, ...part }, candidate, rivals: [] };
  const drafter = new Drafter(project, memory.plans());
  if (!drafter.canWrite(mend)) return undefined;
  const { draft } = finalDraft([mend], project, drafter);
  return Object.fromEntries([...draft].map(([file, content]) => [file, String(content)]));
}

const head = 'page: Form\npath: /\nelements:\n';
const button = (locator, words) => ({ definition: { kind: 'button', ...locator }, words });

test.each([
  ['  Save: button # ours\n', button({ name: 'Store' }, 'Store'), '  Store: button # ours\n'],
  [
    '  Save: button\n',
    { definition: { kind: 'link', name: 'Save' }, words: 'Save' },
    '  Save: link\n',
  ],
  [
    '  Save: button\n',
    button({ name: 'Save', css: 'form *' }, 'Save'),
    '  Save: { kind: button, name: Save, css: "form *" }\n',
  ],
  [
    "  Save: { kind: button, css: '#a', later: true }\n",
    button({ testId: 'b' }),
    '  Save: { kind: button, testId: b, later: true }\n',
  ],
  [
    "  Save: { kind: button, css: '#a' } # why\n",
    button({ name: 'Save' }, 'Save'),
    '  Save: button # why\n',
  ],
  [
    "  Save: { role: button, css: '#a', kind: button, later: true }\n",
    button({ name: 'Save' }, 'Save'),
    '  Save: { kind: button, later: true }\n',
  ],
  [
    '  Save: { kind: button, title: Save }\n',
    button({ title: 'Store' }, 'Store'),
    '  Store: { kind: button, title: Store }\n',
  ],
  [
    '  Save: { kind: button, later: true }\n',
    button({ css: '#b' }),
    '  Save: { kind: button, css: "#b", later: true }\n',
  ],
  [
    "  Save:\n    kind: button # first\n    css: '#a' # second\n",
    button({ css: '#b' }),
    '  Save:\n    kind: button # first\n    css: "#b" # second\n',
  ],
  [
    "  Save:\n    kind: button\n    css: '#a' # second\n    role: button\n",
    button({ name: 'Save' }, 'Save'),
    '  Save:\n    kind: button\n    # second\n',
  ],
  [
    '  Save:\n    kind: button # first\n',
    button({ testId: 'b' }),
    '  Save:\n    kind: button # first\n    testId: b\n',
  ],
  [
    '  Save: button\n',
    button({ name: 'a: [b] # "c"' }, 'a: [b] # "c"'),
    '  "a: [b] # \\"c\\"": button\n',
  ],
])('%j', (entry, candidate, expected) => {
  const project = new MemoryProject({ 'pages/form.yaml': head + entry });
  expect(mended(project, 'Save', candidate)).toEqual({ 'pages/form.yaml': head + expected });
});

test('a file keeps its line ends', () => {
  const windows = (text) => text.replaceAll('\n', '\r\n');
  const project = new MemoryProject({
    'pages/form.yaml': windows(`${head}  Save:\n    kind: button\n`),
  });
  expect(mended(project, 'Save', button({ testId: 'b' }))['pages/form.yaml']).toBe(
    windows(`${head}  Save:\n    kind: button\n    testId: b\n`),
  );
});

test.each([
  ['a byte-order mark', (text) => Buffer.from(`\ufeff${text}`)],
  ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['Windows-1252', (text) => Buffer.from(text, 'latin1')],
  ['lone carriage returns', (text) => Buffer.from(text.replaceAll('\n', '\r'))],
])('and its encoding: %s', (_, encode) => {
  const memory = new MemoryProject({
    'pages/form.yaml': encode(`${head}  Café: { kind: button, css: a } # süß\n`),
  });
  const project = memory.open();
  const mend = {
    lost: { part: 'element', spec: listedSpecs(project.catalog)[0] },
    candidate: button({ css: 'b' }),
  };
  const draft = new Drafter(project, []).draftOf([mend]);
  expect(draft.get('pages/form.yaml')).toEqual(
    encode(`${head}  Café: { kind: button, css: b } # süß\n`),
  );
});

test('a name that holds the words follows them, and one that is taken gets its kind', () => {
  const entries =
    '  Login button: { kind: button, name: Login }\n  Find: textbox\n  Search: button\n';
  const project = new MemoryProject({ 'pages/form.yaml': head + entries });
  const pageAfter = (...mend) => mended(project, ...mend)['pages/form.yaml'];
  expect(pageAfter('Login button', button({ name: 'Sign in' }, 'Sign in'))).toContain(
    'Sign in button: { kind: button, name: Sign in }',
  );
  expect(pageAfter('Search', button({ name: 'Find' }, 'Find'))).toContain(
    'Find button: { kind: button, name: Find }',
  );
});

test('an entry that others share by an alias is not edited for them', () => {
  const project = new MemoryProject({
    'pages/form.yaml': `${head}  Save: &it { kind: button, css: a }\n  Print: *it\n`,
  });
  expect(mended(project, 'Save', button({ css: 'b' }))).toBeUndefined();
});

test('a new kind changes the word for it in steps, and is refused where a step does not take it', () => {
  const project = new MemoryProject({
    'pages/form.yaml': `${head}  Save: button\n  Size: textbox\n`,
    'features/a.feature': feature({ A: ['I click the "Save" button', 'I fill "Size" with "2"'] }),
  });
  const as = (kind, name) => mended(project, name, { definition: { kind, name }, words: name });
  expect(as('link', 'Save')['features/a.feature']).toContain('I click the "Save" link\n');
  expect(as('checkbox', 'Size')).toBeUndefined();
});

const table = `${head}  Users: { kind: table, key: Name }\n  Pets: table\n`;
const column = (name) => ({ part: 'column', column: name });

test('a column is renamed in the key and in every step of its table, and in no value', () => {
  const steps = (name) => [
    `the "${name}" cell in row 1 of "Users" should have text "Name"`,
    `"Users" should be sorted by "${name}"`,
    `"Users" should have the column "${name}"`,
    '"Users" should have these rows',
    `| Town | ${name} |`,
    '| Name | Name |',
    '"Pets" should have the column "Name"',
  ];
  const yaml = (name) =>
    dedent(`
    feature: B
    scenarios:
      - scenario: B
        steps:
          - '"Users" should contain these rows':
              - [${name}]
              - [Name]
  `);
  const project = new MemoryProject({
    'pages/form.yaml': table,
    'features/a.feature': feature({ A: steps('Name') }),
    'features/b.yaml': yaml('Name'),
  });
  expect(mended(project, 'Users', { words: 'Person' }, column('Name'))).toEqual({
    'pages/form.yaml': table.replace('Name', 'Person'),
    'features/a.feature': feature({ A: steps('Person') }),
    'features/b.yaml': yaml('Person'),
  });
});

test('a table that was aligned is aligned again, and a file that was not formatted is not', () => {
  const file = (indent, [header, row]) =>
    `Feature: F\n\n  Scenario: S\n${indent}Given I open the "Form" page\n    Then "Users" should have these rows\n      ${header}\n      ${row}\n`;
  const table = ['| Name | Age |', '| Ada  | 36  |'];
  const project = new MemoryProject({
    'pages/form.yaml': `${head}  Users: table\n`,
    'features/a.feature': file('    ', table),
    'features/b.feature': file('  ', table),
  });
  expect(mended(project, 'Users', { words: 'Person' }, column('Name'))).toEqual({
    'features/a.feature': file('    ', ['| Person | Age |', '| Ada    | 36  |']),
    'features/b.feature': file('  ', ['| Person | Age |', '| Ada  | 36  |']),
  });
});

test('a column whose name is an expected value too is not edited', () => {
  const outline = `
    Feature: Test
      Scenario Outline: A
        * the "<word>" cell in row 1 of "Pets" should have text "<word>"
        Examples:
          | word |
          | Kind |
  `;
  const project = new MemoryProject({ 'pages/form.yaml': table, 'features/a.feature': outline });
  expect(mended(project, 'Pets', { words: 'Sort' }, column('Kind'))).toBeUndefined();
});

test('a table gets a key, and a list another locator for its rows', () => {
  const project = new MemoryProject({
    'pages/form.yaml': `${table}  Teas: { kind: list, row: { css: .a } }\n`,
  });
  expect(mended(project, 'Pets', { words: 'Pet' }, { part: 'key' })['pages/form.yaml']).toContain(
    'Pets: { kind: table, key: Pet }',
  );
  const rows = { definition: { kind: 'list', css: 'div.b' } };
  expect(mended(project, 'Teas', rows, { part: 'rows' })['pages/form.yaml']).toContain(
    'Teas: { kind: list, row: { css: div.b } }',
  );
});

import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { feature, Project } from '../support/project.js';
import { openEditor } from './client.js';

const files = {
  'readthrough.config.yaml':
    'roles:\n  admin:\n    signIn: [I go to "/"]\nstepDefinitions: [glue/*.js]\n',
  '.env': 'PIN=open-sesame\n',
  'glue/team.js':
    "import { Given } from '@cucumber/cucumber';\nGiven('the till is open', () => {});\n",
  'data/users.yaml': 'ada: { email: ada@example.com }\n',
  'pages/login.yaml': `
    page: Login
    path: /login
    elements:
      Name: textbox
      Sign in: { kind: button, leadsTo: Shop }
    keywords:
      I sign in as {user}:
        - I fill "Name" with "\${user}"
        - I click "Sign in"
  `,
  'pages/shop.yaml':
    "page: Shop\npath: /\nelements:\n  Search: { kind: textbox, css: '#q' }\n  Pay: button\n",
  'features/other.feature': feature({
    '@smoke Other': ['I open the "Login" page', 'I fill "Name" with "Name"'],
  }),
};
const file = 'features/a.feature';
const steps = (...lines) => feature({ A: ['I open the "Login" page', ...lines] });
const isEmpty = ({ length }) => length === 0;
const hasSome = ({ length }) => length > 0;

describe('in a sub-folder of the workspace', async () => {
  const project = new Project(files, { below: 'apps/e2e' });
  const editor = await openEditor(project, path.resolve(project.root, '../..'));

  test.each([
    [file, steps('I fill "😀" with "a"'), 3, '"😀"'],
    [file, steps('I drag "Name" to "😀 Nme"'), 3, '"😀 Nme"'],
    [
      'features/b.yaml',
      'feature: B\nscenarios:\n  - scenario: B\n    steps:\n      - "I type \\"\\u00e9\\" in \\"Nme\\""\n',
      4,
      '\\"Nme\\"',
    ],
  ])('a diagnostic in %s covers exactly the name', async (name, text, line, covered) => {
    await editor.type(name, text);
    const [{ code, range }] = await editor.diagnostics(name);
    expect([code, range.start.line]).toEqual(['unknown-element', line]);
    expect(text.split('\n')[line].slice(range.start.character, range.end.character)).toBe(covered);
  });

  test.each([
    ['elements of the current page that fit', steps('I fill "‸'), ['Name'], ['Sign in', 'Search']],
    [
      'those of the page that a click leads to',
      steps('I click "Sign in"', 'I fill "‸" with "a"'),
      ['Search'],
      ['Name'],
    ],
    ['pages', steps('I open the "‸'), ['Login', 'Shop'], ['Name']],
    ['roles', steps('I am signed in as "‸'), ['admin'], ['Login']],
    ['variables', steps('I remember "1" as "total"', 'I fill "Name" with "${‸'), ['total'], []],
    ['data paths', steps('I fill "Name" with "${data.users.ada.‸'), ['data.users.ada.email'], []],
    ['tags', 'Feature: A\n  @‸\n', ['@smoke', '@skip'], []],
    [
      'columns',
      'Feature: A\n Scenario Outline: A\n  * I go to "<‸\n  Examples:\n   | path |\n   | / |\n',
      ['path'],
      [],
    ],
    [
      'elements, beside a broken line',
      `${steps('I fill "‸')}    | a |\n  nonsense\n`,
      ['Name'],
      [],
    ],
  ])('completes %s', async (_, text, wanted, unwanted) => {
    const labels = (await editor.ask('completion', file, text)).items.map(({ label }) => label);
    expect(labels).toEqual(expect.arrayContaining(wanted));
    expect(labels.filter((label) => unwanted.includes(label))).toEqual([]);
  });

  test('completes steps as snippets, and names in a YAML map', async () => {
    const { items } = await editor.ask('completion', file, steps('I sign‸'));
    expect(items.map(({ textEdit }) => textEdit.newText)).toContainEqual(
      expect.stringMatching(/^I sign in as "\$\{1:user\}"/),
    );
    const yaml =
      'feature: B\nscenarios:\n  - scenario: B\n    steps:\n      - open: Shop\n      - fill: { element: ‸\n';
    expect(
      (await editor.ask('completion', 'features/b.yaml', yaml)).items.map(({ label }) => label),
    ).toEqual(['Search']);
  });

  test("hover has a step's sentences and an element's locator, and never a secret", async () => {
    const hover = async (step) => (await editor.ask('hover', file, steps(step))).contents.value;
    expect(await hover('I si‸gn in as "${secret.PIN}"')).toContain(
      'Inputs the secret PIN in "Name"',
    );
    expect(await hover('I fill "Sea‸rch" with "a"')).toContain('on the Shop page\ncss: #q');
  });

  test.each([
    ['I fill "Na‸me" with "a"', 'pages/login.yaml', 3],
    ['I open the "Sh‸op" page', 'pages/shop.yaml', 0],
    ['I si‸gn in as "a"', 'pages/login.yaml', 6],
    ['I go to "${data.users.ada.em‸ail}"', 'data/users.yaml', 0],
    ['the ti‸ll is open', 'glue/team.js', 1],
  ])('%s leads to its definition', async (step, defining, line) => {
    expect(await editor.ask('definition', file, steps(step))).toMatchObject({
      uri: editor.uriOf(defining),
      range: { start: { line } },
    });
  });

  test('finds references, and symbols', async () => {
    const found = await editor.ask('references', file, steps('I clear "Na‸me"'), {
      context: { includeDeclaration: false },
    });
    expect(found.map(({ uri }) => path.basename(uri)).sort()).toEqual([
      'a.feature',
      'login.yaml',
      'other.feature',
    ]);
    expect(await editor.ask('documentSymbol', file, steps('‸'))).toMatchObject([
      { name: 'Test', children: [{ name: 'A' }] },
    ]);
  });

  test('renames across features and pages', async () => {
    await editor.type(
      'features/b.yaml',
      'feature: B\nscenarios:\n  - scenario: B\n    steps: [reload: {}]\n',
    );
    const { changes } = await editor.ask('rename', file, steps('I clear "Na‸me"'), {
      newName: 'User',
    });
    const after = (name) => editor.edited(name, changes[editor.uriOf(name)]);
    expect(after('features/other.feature')).toContain('I fill "User" with "Name"');
    expect(after('pages/login.yaml')).toContain('User: { kind: textbox, name: Name }');
  });

  test.each([
    ['I click "Sing in‸"', /^Change/, file, 'I click "Sign in"'],
    ['I navigate to "/a"‸', /^Change/, file, '* I go to "/a"'],
    ['I check "Remember me‸"', /^Add/, 'pages/login.yaml', '  Remember me: checkbox\n'],
  ])('fixes %s', async (step, title, changed, result) => {
    const actions = await editor.ask('codeAction', file, steps(step), {
      context: { diagnostics: [] },
    });
    const { edit } = actions.find((action) => title.test(action.title));
    expect(editor.edited(changed, edit.changes[editor.uriOf(changed)])).toContain(result);
  });

  test('creates a missing keyword', async () => {
    const [{ edit }] = await editor.ask('codeAction', file, steps('I brew "Assam"‸'), {
      context: { diagnostics: [] },
    });
    expect(edit.documentChanges).toMatchObject([
      { kind: 'create', uri: editor.uriOf('steps/keywords.yaml') },
      { edits: [{ newText: expect.stringContaining('I brew {value}:') }] },
    ]);
  });

  test('formats, and narrates unsaved text', async () => {
    const text = 'Feature: A‸\nScenario: B\n* I click "Pay"\n';
    expect(editor.edited(file, await editor.ask('formatting', file, text))).toBe(
      'Feature: A\n  Scenario: B\n    * I click "Pay"\n',
    );
    expect(JSON.stringify(await editor.ask('readthrough/narrative', file, text))).toContain(
      'on the Shop page',
    );
  });
});

test('a scenario follows an unsaved page, the disk and saved code, and outlasts what is broken', async () => {
  const project = new Project({
    ...files,
    [file]: steps('I click "Help"', 'I brew'),
  }).linkPackages();
  const editor = await openEditor(project);
  const countIs = (count) => editor.diagnostics(file, ({ length }) => length === count);
  await editor.type(file);
  await countIs(2);
  await editor.type('pages/shop.yaml', `${files['pages/shop.yaml']}  Help: link\n`);
  await countIs(1);

  project.write({
    'steps/brew.ts': `
      import { writeSync } from 'node:fs';
      import { defineKeyword } from 'readthrough';
      console.log('Content-Length: 5');
      writeSync(1, 'noise');
      export default defineKeyword({ phrase: 'I brew', run() {} });
    `,
  });
  await countIs(0);

  project.write({ 'readthrough.config.yaml': 'roles: [\n' });
  expect(await editor.diagnostics('readthrough.config.yaml', hasSome)).toMatchObject([
    { code: 'yaml-syntax' },
  ]);
  project.write({ 'readthrough.config.yaml': '' });
  await editor.diagnostics('readthrough.config.yaml', isEmpty);
  project.remove('pages/login.yaml');
  expect(await editor.diagnostics(file, hasSome)).toMatchObject([{ code: 'unknown-page' }]);
  expect(editor.streamErrors).toEqual([]);
});

test('a client that declares nothing gets no snippet and no new file', async () => {
  const project = new Project({ 'readthrough.config.yaml': '', 'features/a.feature': '' });
  const editor = await openEditor(project, project.root, {});
  const withStep = (step) => `Feature: A\n  Scenario: B\n    When ${step}\n`;
  const { items } = await editor.ask('completion', 'features/a.feature', withStep('I go‸'));
  expect(items.map(({ textEdit }) => textEdit.newText)).toContain('I go to "url"');
  expect(items.filter(({ insertTextFormat }) => insertTextFormat === 2)).toEqual([]);
  const context = { diagnostics: [] };
  const fixes = await editor.ask('codeAction', 'features/a.feature', withStep('I brew "tea"‸'), {
    context,
  });
  expect(fixes.filter(({ edit }) => edit.documentChanges)).toEqual([]);
});

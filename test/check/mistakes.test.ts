import { expect, test } from 'vitest';
import { formProject, sentences } from '../support/form.js';
import { dedent, feature, Project } from '../support/project.js';

const mistakes = new Project().copy('test/projects/mistakes');

test('one pass reports every mistake once, with its place and its fix', async () => {
  const { status, stdout } = await mistakes.cli('check');
  await expect(stdout).toMatchFileSnapshot('../projects/mistakes/problems.txt');
  expect(status).toBe(1);
});

test('as JSON', async () => {
  const { scenarios, problems } = JSON.parse((await mistakes.cli('check', '--format', 'json')).stdout);
  expect(scenarios).toBe(16);
  expect(problems).toContainEqual({
    code: 'unknown-element',
    severity: 'error',
    file: 'features/names.feature',
    line: 5,
    column: 18,
    message: 'The Login page has no element "Sing in". Did you mean "Sign in"?',
  });
});

test('as GitHub annotations, each on one line', async () => {
  const { stdout } = await mistakes.cli('check', '--format', 'github');
  expect(stdout).toContain(
    '::error file=pages/login.yaml,line=14,col=14,title=unknown-element::The Login page has no element "Usernam". Did you mean "Username"?%0ACalled from features/names.feature:29\n',
  );
});

test.each(['narrate', 'run'])('%s stops at problems, before it looks for a browser', async (command) => {
  const { status, stdout, stderr } = await mistakes.cli(command, { READTHROUGH_BROWSER: '/no/browser' });
  expect([status, stdout]).toEqual([1, '']);
  expect(stderr).toContain('features/names.feature:5:18 error unknown-element');
});

test.each(['I order 3 cups of "Assam"', 'I pay: cash (exact) and/or card', '"Ada" is #1'])(
  'the keyword printed for %s matches it once pasted',
  async (step) => {
    const project = formProject({ 'features/a.feature': feature({ New: step }) });
    const [{ message }] = await project.problems();
    const pasted = message
      .slice(message.indexOf('keywords:'))
      .replace('fill "…"', 'fill "Note"')
      .replace('"…"', '"Save"');
    expect(await project.write({ 'steps/new.yaml': pasted }).problems()).toEqual([]);
  },
);

test('a draft warns, is marked in the narrative, and is skipped by a run', async () => {
  const project = formProject({
    'features/a.feature': feature({ '@draft Later': ['I click "Save"', 'I pay by invoice'] }),
  });
  expect(await project.cli('check')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('warning unknown-step'),
  });
  expect(await sentences(project)).toEqual([['Clicks "Save" on the Form page.', 'I pay by invoice (not automated).']]);
  expect((await project.cli('run')).status).toBe(0);
  expect(project.outcomes()).toEqual({ Later: 'skipped' });
});

test('a keyword that no scenario uses is checked too', async () => {
  const project = formProject({
    'features/a.feature': feature({ Fine: 'I click "Save"' }),
    'steps/unused.yaml': 'keywords:\n  I wander:\n    - I click "Sve"\n',
  });
  expect(await project.problems()).toMatchObject([{ code: 'unknown-element', file: 'steps/unused.yaml', line: 3 }]);
});

test('the steps that use a broken page file are not blamed for it, while other mistakes still show', async () => {
  const project = formProject({
    'pages/shop.yaml': 'page: Shop\nelements:\n  Pay: { kind: button\nkeywords:\n  I buy {tea} now: []\n',
    'features/a.feature': feature({
      A: ['I open the "Shop" page', 'I click "Pay"', 'I buy "Assam" now', 'I click "Sve"'],
    }),
  });
  expect(await project.problems()).toMatchObject([
    { code: 'unknown-element', line: 6 },
    { code: 'yaml-syntax', file: 'pages/shop.yaml' },
  ]);
});

test('a file with no scenarios, as a failed save leaves, is a warning', async () => {
  const project = formProject({ 'features/a.feature': feature({ A: 'I click "Save"' }), 'features/b.feature': '' });
  expect(await project.problems()).toMatchObject([{ file: 'features/b.feature', severity: 'warning' }]);
});

test('@only is an error under CI alone', async () => {
  const project = formProject({ 'features/a.feature': feature({ '@only Mine': 'I click "Save"' }) });
  expect(await project.problems()).toEqual([]);
  expect(await project.problems({ CI: 'true' })).toMatchObject([{ code: 'only-in-ci', line: 3 }]);
});

test.each([
  ['prose before the feature', 'Hello\nFeature: A\n', 1, /starts with "Feature:/],
  ['an unknown language', '# language: dee\nFeature: A\n', 1, /no language "dee"/],
  ['a short table row', 'Feature: A\nScenario: B\n* x\n|a|b|\n|c|\n', 5, /as many cells/],
  ['an open doc string', 'Feature: A\nScenario: B\n* x\n"""\ntext\n', 6, /ends inside a doc string/],
  ['a tag at the end', 'Feature: A\n@tag\n', 3, /ends after a tag/],
  ['a space in a tag', 'Feature: A\n@my tag\nScenario: B\n', 2, /cannot hold a space/],
])('Gherkin with %s is explained without parser tokens', async (_, text, line, message) => {
  const problems = await formProject({ 'features/a.feature': text }).problems();
  expect(problems).toMatchObject([{ code: 'gherkin-syntax', line, message: expect.stringMatching(message) }]);
  expect(problems[0].message).not.toMatch(/#[A-Z]/);
});

test('a table that Markdown would drop is an error', async () => {
  const text = '# Feature: A\n## Scenario: B\n* When I fill in the form\n  | Note | a |\n| Note | b |\n';
  expect(await formProject({ 'features/a.feature.md': text }).problems()).toMatchObject([
    { code: 'ignored-table', line: 5 },
  ]);
});

test('code that cannot be loaded is a located problem, without a stack trace', async () => {
  const project = formProject({
    'features/a.feature': feature({ Fine: 'I click "Save"' }),
    'steps/broken.ts': 'const a = 1;\nthrow new Error("no database");\n',
  });
  const { status, output } = await project.cli('check');
  expect(output).toMatch(/^steps\/broken.ts:2:\d+ error code-error\n[^]*no database/);
  expect(output).not.toMatch(/^\s+at /m);
  expect(status).toBe(1);
});

test('a mistake in the config, or in the arguments, exits with 2', async () => {
  const project = formProject({ 'readthrough.config.yaml': dedent('baseUrl: http://localhost\n') });
  expect(await project.cli('check')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Did you mean "baseURL"?'),
  });
  expect((await project.cli('check', '--nonsense')).status).toBe(2);
});

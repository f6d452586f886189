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
  const { scenarios, problems } = JSON.parse(
    (await mistakes.cli('check', '--format', 'json')).stdout,
  );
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

test.each(['narrate', 'run'])(
  '%s stops at problems, before it looks for a browser',
  async (command) => {
    const { status, stdout, stderr } = await mistakes.cli(command, {
      READTHROUGH_BROWSER: '/no/browser',
    });
    expect([status, stdout]).toEqual([1, '']);
    expect(stderr).toContain('features/names.feature:5:18 error unknown-element');
  },
);

test('a draft is told in one line, is marked in the narrative, and is skipped by a run', async () => {
  const project = formProject({
    'features/a.feature': feature({ '@draft Later': ['I click "Save"', 'I pay by invoice'] }),
  });
  expect(await project.cli('check')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(
      /^1 draft is not automated yet\..*\nNo problems in 1 scenario\.\n$/,
    ),
  });
  expect((await project.cli('check', '--drafts')).stdout).toContain('warning unknown-step');
  expect(await sentences(project)).toEqual([
    ['Clicks "Save" on the Form page.', 'I pay by invoice (not automated).'],
  ]);
  expect((await project.cli('run')).status).toBe(0);
  expect(project.outcomes()).toEqual({ Later: 'skipped' });
});

test('@only is an error under CI alone', async () => {
  const project = formProject({
    'features/a.feature': feature({ '@only Mine': 'I click "Save"' }),
  });
  expect(await project.problems()).toEqual([]);
  expect(await project.problems({ CI: 'true' })).toMatchObject([{ code: 'only-in-ci', line: 3 }]);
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

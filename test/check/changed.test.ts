// `--changed` and `diff` in the repositories that teams have.
import { chmodSync, mkdirSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { feature, Project, repository as ownRepository } from '../support/project.js';

const keywords = 'keywords:\n  I compare:\n    - the value "a" should be "a"\n';
const features = {
  'features/a.feature': feature({ A: 'I compare', B: 'I upload "a.txt" to "File"' }),
  'data/a.txt': 'one\ntwo\n',
  'pages/a.yaml': 'page: A\nelements: { File: file }',
};

async function changesIn(project) {
  const narrative = await project.narrative('--changed', 'HEAD');
  const { status, output } = await project.cli('diff', 'HEAD', '--exit-code');
  expect(status, output).toBeLessThan(2);
  return {
    selected: [...narrative.matchAll(/Scenario: (\w+)/g)].map(([, title]) => title),
    differs: status === 1,
  };
}

async function expectToFollow(project, file) {
  expect(await changesIn(project)).toEqual({ selected: [], differs: false });
  project.edit(file, 'be "a"', 'be "b"');
  expect(await changesIn(project)).toEqual({
    selected: expect.arrayContaining(['A']),
    differs: true,
  });
}

test('with core.autocrlf, and hooks that must not run', async () => {
  const hook = '#!/bin/sh\ntouch hooked';
  const project = new Project({ ...features, 'steps/a.yaml': keywords }).commit();
  project.git('config', 'core.autocrlf', 'true');
  for (const name of ['post-checkout', 'post-index-change']) {
    project.write({ [`.git/hooks/${name}`]: hook });
    chmodSync(project.path(`.git/hooks/${name}`), 0o755);
  }
  await expectToFollow(project, 'steps/a.yaml');
  expect(project.has('hooked')).toBe(false);
});

function withSubmodule(folder, files, filesInIt = { 'a.yaml': keywords }) {
  const library = new Project(filesInIt).commit();
  const project = new Project(files).commit();
  project.git('-c', 'protocol.file.allow=always', 'submodule', 'add', library.root, folder);
  return project.commit();
}

/** The hook writes down what `diff` says. It runs in `folder`, where the project is. */
function diffInHook(repository, folder) {
  const diff = `"${process.execPath}" "${path.join(ownRepository, 'dist/cli.js')}" diff HEAD`;
  const said = repository.path('.git/said');
  repository.write({
    '.git/hooks/pre-commit': `#!/bin/sh\ncd ${folder} && ${diff} > "${said}" 2>&1\ntrue\n`,
  });
  chmodSync(repository.path('.git/hooks/pre-commit'), 0o755);
  return () => repository.read('.git/said');
}

test('with steps/ as a submodule, also from a hook', async () => {
  const project = withSubmodule('steps', features);
  await expectToFollow(project, 'steps/a.yaml');
  const said = diffInHook(project, '.');
  project.git('commit', '--all', '--allow-empty', '-m', 'After');
  expect(said()).toContain('to be "b"');
});

test('in a hook of a linked worktree, a removed check is weaker', () => {
  const checks = ['the value "a" should be "a"', 'the value "b" should be "b"'];
  const main = new Project({ 'e2e/features/a.feature': feature({ A: checks }) }, { below: 'main' });
  const said = diffInHook(main.commit(), 'e2e');
  main.git('worktree', 'add', '../linked');
  main.write({ '../linked/e2e/features/a.feature': feature({ A: checks[0] }) });
  main.git('-C', '../linked', 'commit', '--all', '-m', 'After');
  expect(said()).toMatch(/^Weaker/);
});

test('a changed submodule that is not checked out is not "no change"', async () => {
  const project = withSubmodule('features/shared', { ...features, 'steps/a.yaml': keywords });
  project.git('-C', 'features/shared', 'commit', '--allow-empty', '-m', 'Later');
  project.commit().git('submodule', 'deinit', '--force', '.');
  expect(await project.cli('diff', 'HEAD^')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('features/shared has changed and is not checked out'),
  });
  expect(await project.narrative('--changed', 'HEAD^')).toContain('Scenario: A');
  expect((await project.cli('diff', 'HEAD')).status).toBe(0);
});

test('the scenarios of a submodule that is gone are removed ones', async () => {
  const shared = { 'b.feature': feature({ Shared: 'I compare' }) };
  const project = withSubmodule(
    'features/shared',
    { ...features, 'steps/a.yaml': keywords },
    shared,
  );
  project.git('rm', 'features/shared');
  expect((await project.cli('diff', 'HEAD')).output).toMatch(/^Weaker[^]*Shared/);
});

test("Playwright's --only-changed sees into a submodule", async () => {
  const project = withSubmodule('features/shared', {
    'features/a.feature': feature({ A: 'the value "a" should be "a"' }),
    '.gitignore': 'node_modules\ntest-results',
    'playwright.config.js': `
      import { withReadthrough } from 'readthrough/playwright';
      export default withReadthrough({});
    `,
  }).linkPackages();
  project.git('-C', 'features/shared', 'rm', 'a.yaml');
  project.git('-C', 'features/shared', 'commit', '-m', 'Empty');
  project.git('config', 'submodule.features/shared.ignore', 'dirty');
  project
    .commit()
    .write({ 'features/shared/b.feature': feature({ B: 'the value "b" should be "b"' }) });
  const { output } = await project.tool('playwright', ['test', '--only-changed', '--list']);
  expect(output).toMatch(/› B\nTotal: 1 test/);
});

test('with a folder outside the project', async () => {
  const project = new Project(
    {
      ...features,
      'readthrough.config.yaml': 'folders: { steps: ../common }',
      '../common/a.yaml': keywords,
    },
    { below: 'e2e' },
  );
  project.git('init', '..');
  project.git('add', '..');
  project.git('commit', '-m', 'Before');
  await expectToFollow(project, '../common/a.yaml');
});

test('with keywords from a workspace package', async () => {
  const project = new Project({
    ...features,
    '.gitignore': 'node_modules',
    'steps/index.ts': "export * from '@shop/steps';",
    'packages/steps/package.json': '{ "name": "@shop/steps", "main": "index.ts" }',
    'packages/steps/index.ts': `
      import { defineKeyword } from 'readthrough';
      export const compare = defineKeyword({ phrase: 'I compare', steps: ['the value "a" should be "a"'] });
    `,
  }).commit();
  mkdirSync(project.path('node_modules/@shop'), { recursive: true });
  symlinkSync('../../packages/steps', project.path('node_modules/@shop/steps'));
  await expectToFollow(project, 'packages/steps/index.ts');
});

test('a page that is a file in the project', async () => {
  const project = new Project({
    'pages/a.yaml': 'page: A\npath: file:site/a.html',
    'site/a.html': 'Old',
    'features/a.feature': feature({ A: 'I open the "A" page', B: 'the value "a" should be "a"' }),
  }).commit();
  expect((await changesIn(project.write({ 'site/a.html': 'New' }))).selected).toEqual(['A']);
});

test("a repository that another user owns gets git's own advice", async () => {
  const project = new Project({ ...features, 'steps/a.yaml': keywords }).commit();
  const env = {
    GIT_TEST_ASSUME_DIFFERENT_OWNER: '1',
    GIT_CONFIG_GLOBAL: '/dev/null',
    GIT_CONFIG_NOSYSTEM: '1',
  };
  expect((await project.cli('diff', 'HEAD', env)).stderr).toContain('safe.directory');
});

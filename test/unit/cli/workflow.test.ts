import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { parse } from 'yaml';
import { workflowFor } from '../../../src/cli/support/workflow.js';
import { writeFiles } from '../../support/writing.js';

let top;
beforeEach(() => void (top = fs.mkdtempSync(path.join(tmpdir(), 'readthrough-test-'))));
afterEach(() => fs.rmSync(top, { recursive: true }));

function workflowIn(folder, files = {}) {
  writeFiles(top, { '.git/HEAD': '', ...files });
  const { file, content } = workflowFor(path.join(top, folder), 'reports');
  return { file, content, workflow: parse(content) };
}

test.each([
  ['pnpm-lock.yaml', '', /pnpm install --frozen-lockfile[^]*pnpm exec readthrough run/],
  ['yarn.lock', '__metadata:', /yarn install --immutable[^]*yarn readthrough run/],
  ['yarn.lock', '# yarn lockfile v1', /yarn --silent readthrough diff/],
  ['package.json', '{ "packageManager": "npm@11.0.0" }', /npm ci[^]*npx readthrough run/],
])('a project with %s: %s', (file, content, steps) => {
  expect(workflowIn('app', { 'bun.lock': '', [`app/${file}`]: content }).content).toMatch(steps);
});

test('a project in a subfolder gets its workflow where GitHub looks', () => {
  const { file, workflow } = workflowIn('apps/a: b', { 'package-lock.json': '' });
  const { steps } = workflow.jobs.scenarios;
  expect(file).toBe('../../.github/workflows/readthrough.yml');
  expect(workflow.defaults.run['working-directory']).toBe('apps/a: b');
  expect(steps).toContainEqual({ run: 'npm ci', 'working-directory': '.' });
  expect(steps.at(-1).with.path).toBe('apps/a: b/reports/');
});

test('a second project gets a workflow and a comment of its own', () => {
  const first = workflowIn('shop');
  const files = { '.github/workflows/readthrough.yml': first.content };
  const second = workflowIn('admin', files);
  const markerOf = ({ workflow }) => workflow.jobs.review.steps.at(-1).env.MARKER;
  expect(workflowIn('shop', files).file).toBe(first.file);
  expect(second.file).toBe('../.github/workflows/readthrough-admin.yml');
  expect(markerOf(second)).not.toBe(markerOf(first));
});

// The workflow runs this script on Linux.
test.skipIf(process.platform === 'win32').each([
  ['', 'api --silent repos/a/b/issues/7/comments'],
  ['41', 'api --silent --method PATCH repos/a/b/issues/comments/41'],
])('where the marker is found in the comment "%s", the script calls gh %s', (found, call) => {
  const { run, env } = workflowIn('.').workflow.jobs.review.steps.at(-1);
  const gh = `gh() { if [ "$2" = --paginate ]; then printf '${found}'; else echo "$@"; fi; }`;
  const variables = { MARKER: env.MARKER, NUMBER: '7', GITHUB_REPOSITORY: 'a/b', RUNNER_TEMP: top };
  const { stdout } = spawnSync('bash', ['-e', '-c', `${gh}\n${run}`], {
    env: { ...process.env, ...variables },
    encoding: 'utf8',
  });
  expect(stdout).toBe(`${call} --field body=@${top}/diff.md\n`);
  expect(fs.readFileSync(path.join(top, 'diff.md'), 'utf8')).toContain(env.MARKER);
});

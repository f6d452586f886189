// The tests of each platform share these ways to run our own tests somewhere else.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'vitest';
import { npmIn, packedBuild } from '../../test/package/installing.js';
import { Project, repository } from '../../test/support/project.js';

export const everyCommand = path.join(import.meta.dirname, 'every-command.js');
export const vitest = 'node_modules/vitest/vitest.mjs';

/** This is the repository itself, as a place to start programs in. */
export const here = Object.assign(new Project(), { root: repository });

/** `flags` are for npm, which installs the packed build. */
export async function installedInFolderWithSpace(...flags) {
  const project = new Project({ 'package.json': '{ "private": true }' }, { below: 'my tests' });
  await npmIn(project, 'install', '--save-dev', await packedBuild(), ...flags);
  return project;
}

/** The copy has the tracked files as they are now, and the build. `flags` are for `npm ci`. */
export async function copyOfRepository(...flags) {
  const listed = execFileSync('git', ['ls-files', '-z'], { cwd: repository, encoding: 'utf8' });
  const files = listed
    .split('\0')
    .filter((file) => file && fs.existsSync(path.join(repository, file)));
  const copy = new Project({}, { below: 'our copy' }).copy('.', files).copy('.', ['dist']);
  await npmIn(copy, 'ci', '--ignore-scripts', ...flags);
  return copy;
}

/** The last lines, which count the tests, are printed for whoever writes down what was tested. */
export function expectTestsToPass({ status, output }) {
  expect(status, output).toBe(0);
  const count = /^ +Tests .*\d+ passed.*|^\S+ pass [1-9]\d*/m.exec(output)?.[0];
  expect(count, output).toBeDefined();
  console.log(count);
}

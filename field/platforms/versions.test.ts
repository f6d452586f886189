// `npm test` has the Node of this machine and the hosts of the lock file. These are the others that package.json accepts.
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { npmIn } from '../../test/package/installing.js';
import { browserOptions } from '../../test/support/browser.js';
import { repository } from '../../test/support/project.js';
import { condaPrefix } from '../apps/machine.js';
import {
  copyOfRepository,
  everyCommand,
  expectTestsToPass,
  here,
  installedInFolderWithSpace,
  vitest,
} from './checks.js';

const { peerDependencies } = JSON.parse(fs.readFileSync(`${repository}/package.json`, 'utf8'));
const oldest = (name) => `${name}@${/[\d.]+/.exec(peerDependencies[name])[0]}`;

/** The result runs that Node in a project, and has it first on the path. */
function nodeOf(major) {
  const programs = path.join(condaPrefix('nodejs', major), 'bin');
  const env = {
    PATH: `${programs}:${process.env.PATH}`,
    NO_COLOR: '1',
    TEST_CHROMIUM: browserOptions().executablePath,
  };
  return (project, ...args) => project.spawn(path.join(programs, 'node'), args, env).done;
}

test.each(['20', '22', '24'])(
  'Node %s passes the unit tests, and runs every command',
  async (major) => {
    const node = nodeOf(major);
    expect((await node(here, '--version')).output).toContain(`v${major}.`);
    expectTestsToPass(await node(here, vitest, 'run', '--project', 'unit'));
    expectTestsToPass(await node(await installedInFolderWithSpace(), everyCommand));
  },
);

const ofHosts = ['test/hosts/bdd.test.ts', 'test/hosts/team-steps.test.ts'];

/** This copy of the repository has other versions of some packages. */
async function copyWith(...packages) {
  const copy = await copyOfRepository();
  await npmIn(copy, 'install', '--no-save', '--ignore-scripts', ...packages);
  return copy;
}

test('the oldest Playwright, cucumber-js and playwright-bdd', async () => {
  const copy = await copyWith(...Object.keys(peerDependencies).map(oldest));
  const onItsInsides = ['test/page', 'test/in-page/engine', 'test/run/green.test.ts'];
  expectTestsToPass(await nodeOf('20')(copy, vitest, 'run', ...ofHosts, ...onItsInsides));
  const project = await installedInFolderWithSpace(oldest('@playwright/test'));
  expectTestsToPass(await nodeOf('20')(project, everyCommand));
});

test('cucumber-js 13, which needs Node 22', async () => {
  const copy = await copyWith('@cucumber/cucumber@13');
  expectTestsToPass(await nodeOf('22')(copy, vitest, 'run', ...ofHosts, '-t', 'cucumber'));
});

// Debian's Firefox is a released one, which Playwright drives through WebDriver BiDi. Playwright's own build can do more.
import path from 'node:path';
import { expect, test } from 'vitest';
import { demoProject } from '../../test/support/project.js';
import { startDemo } from '../../test/support/servers.js';
import { installFromDebian } from '../apps/machine.js';
import { expectTestsToPass, here, vitest } from './checks.js';

installFromDebian('firefox-esr');
const executablePath = '/usr/bin/firefox-esr';
const workRound = path.join(import.meta.dirname, 'unknown-command.cjs');
const preloaded = { NODE_OPTIONS: `--require ${JSON.stringify(workRound)}` };

test.each([
  ['the page reader', 'test/in-page'],
  ['the timing rules', 'test/scenarios/timing.test.ts'],
  ['the rules of the right page', 'test/scenarios/right-page.test.ts'],
])('%s', async (_, files) => {
  const env = {
    ...preloaded,
    TEST_BROWSER: 'firefox',
    TEST_FIREFOX: executablePath,
    NO_COLOR: '1',
  };
  expectTestsToPass(await here.spawn(process.execPath, [vitest, 'run', files], env).done);
});

/** The protocol cannot do what these scenarios need, and each must fail by saying so. */
const beyondProtocol = {
  'Ordering a present': /does not hand over its body/,
  'Only one tea is left': /does not hand over the body/,
  'Packing an order': /began the drag, and did not drop/,
  'A visitor with a phone': /has no touch screen/,
  'A visitor with a touch screen agrees to cookies when asked': /has no touch screen/,
  // Firefox asks for the permission again, and nobody answers.
  "The distance needs the visitor's permission": /Expected: "Unknown"/,
};

test('the demo suite', async () => {
  const { url, mailPort } = await startDemo();
  const project = demoProject(url).withInbox(mailPort).copy('.', ['features']).linkPackages();
  const use = { channel: 'moz-firefox', launchOptions: { executablePath } };
  project.edit(
    'readthrough.config.yaml',
    'suites:',
    `browser: firefox\nuse: ${JSON.stringify(use)}\nsuites:`,
  );
  const warned = (await project.problems()).filter(({ code }) => code === 'needs-chromium');

  // Firefox has no baselines yet.
  const { output } = await project.cli('run', '--workers', '2', '--update-snapshots', preloaded);
  const having = (wanted) => project.results().filter(({ status }) => status === wanted);
  const errors = having('unexpected').map(({ title, error }) => [title, error]);
  const limits = Object.entries(beyondProtocol).map(([title, why]) => [
    title,
    expect.stringMatching(why),
  ]);
  expect(Object.fromEntries(errors)).toEqual(Object.fromEntries(limits));
  expect(having('skipped').map(({ title }) => title)).toEqual([
    'It opens without a connection',
    'The shop meets its budgets',
    'The guide on a slow phone',
  ]);
  expect(warned).toHaveLength(having('skipped').length);
  expect(output).toContain('Only Chromium can slow the network');
  console.log(`${having('expected').length} of ${project.results().length} passed`);
});

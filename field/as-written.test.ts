// Test cases in the third person run on a real Redmine with no page file, then with those of `check --fix`, and in German.
import { afterAll, beforeEach, expect, test } from 'vitest';
import { Project } from '../test/support/project.js';
import { password } from './apps/machine.js';
import { redmine } from './apps/redmine.js';
import { startApp } from './apps/start.js';

let running, project;
afterAll(() => running?.stop());

// Each run changes the app's data.
beforeEach(async () => {
  await running?.stop();
  running = await startApp(redmine);
  const config = {
    baseURL: running.url,
    unlistedElements: 'allow',
    variables: { PASSWORD: password },
    environments: { german: { labels: 'de.yaml', use: { locale: 'de-DE' } } },
  };
  project = new Project({ 'readthrough.config.yaml': JSON.stringify(config) });
  project.copy('field/as-written');
});

async function expectGreen(count, ...flags) {
  const { status, output } = await project.cli('run', ...flags);
  expect(output).toContain(`${count} passed`);
  expect(status).toBe(0);
}

test('with no page file', () => expectGreen(10));

test('with the page files that check --fix writes', async () => {
  expect((await project.cli('check', '--fix')).status).toBe(0);
  expect(project.read('pages/site.yaml')).toContain('Sign out: link');
  await expectGreen(10);
});

test('in German, through labels', () => expectGreen(4, '--env', 'german', '--tags', '@german'));

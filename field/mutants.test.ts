// This repository's own suite notices every change that `mutate` makes to it. docs/trials.md has the figures.
import { expect, test } from 'vitest';
import { demoProject } from '../test/support/project.js';
import { startDemo } from '../test/support/servers.js';
import { timed } from './repairs/timed.js';

test('the demo suite notices every mutant', async () => {
  const { url, mailPort } = await startDemo();
  const suite = demoProject(url).withInbox(mailPort).copy('.', ['features']);
  const run = await timed(suite, 'run');
  expect(run.status, run.output).toBe(0);

  const mutate = await timed(suite, 'mutate', '--format', 'json');
  const { tried, unnoticed } = JSON.parse(mutate.stdout);
  console.log(`${tried} changes in ${mutate.seconds} s, and one run in ${run.seconds} s.`);
  expect(unnoticed).toEqual([]);
  expect(tried).toBeGreaterThan(0);
  expect(mutate.stderr).not.toMatch(/Not judged|Not green/);
});

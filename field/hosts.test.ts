import { expect, test } from 'vitest';
import { hosts, linked, scenariosIn } from '../test/hosts/bdd-hosts.js';
import { demoProject } from '../test/support/project.js';
import { startDemo } from '../test/support/servers.js';

/** The host must pass the demo suite's Gherkin scenarios, as far as it can run them. */
async function expectDemoToPass({ files, run, unsupported }) {
  const { url, mailPort } = await startDemo();
  const project = linked(demoProject(url, files(url)).withInbox(mailPort).copy('.', ['features']));
  // The baselines are recorded on Linux.
  const pictures = process.platform === 'linux' ? [] : ['not @pixels'];
  const tags = [unsupported, 'not @examples-file', pictures].flat().join(' and ');

  const { status, output } = await run(project, tags);
  expect(status, output).toBe(0);
  const selected = JSON.parse(
    (await project.cli('list', '--format', 'json', '--tags', tags)).stdout,
  );
  expect(selected.length).toBeGreaterThan(5);
  expect(scenariosIn(project)).toHaveLength(
    selected.filter(({ file }) => file.endsWith('.feature')).length,
  );
}

test.each(Object.entries(hosts))('%s runs the parts of the demo suite that it can', (_, host) =>
  expectDemoToPass(host),
);

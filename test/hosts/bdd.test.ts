import { describe, expect, test } from 'vitest';
import { feature, Project } from '../support/project.js';
import { serveFolder } from '../support/servers.js';
import { hosts, linked, scenariosIn } from './bdd-hosts.js';

const statuses = ({ steps }) =>
  steps.filter(({ hidden }) => !hidden).map(({ result }) => result.status);
const mixed = feature({
  Mixed: [
    'I open the "Todos" page',
    'the team types "Tea"',
    'I press "Enter" in "New todo"',
    '"Todo list" should have 1 row',
  ],
  Wrong: [
    'I open the "Todos" page',
    'I add the todo "Tea"',
    '"Counter" should have text "9 left" within 200 ms',
    'I reload the page',
  ],
});

describe.each(Object.entries(hosts))('%s', (_, host) => {
  const { files, run } = host;

  test("runs TodoMVC beside the team's own steps, into its Cucumber report", async () => {
    const { url } = await serveFolder('node_modules/todomvc/examples/vanillajs');
    const project = linked(
      new Project({ ...files(url), 'features/mixed.feature': mixed }).copy('test/projects/todomvc'),
    );
    const { status, output } = await run(project);
    expect(
      Object.fromEntries(scenariosIn(project).map((each) => [each.name, statuses(each).join()])),
      output,
    ).toEqual({
      'A completed todo no longer counts': Array(6).fill('passed').join(),
      'The Active filter hides completed todos': Array(7).fill('passed').join(),
      Mixed: 'passed,passed,passed,passed',
      Wrong: 'passed,passed,failed,skipped',
    });
    expect(output).toMatch(/Actual: +"1 item left"\s+Step: features\/mixed.feature:10/);
    expect(status).toBe(1);
  });
});

test('check and narrate take the steps of the host as written', async () => {
  const project = new Project({ 'features/mixed.feature': mixed }).copy('test/projects/todomvc', [
    'pages',
  ]);
  expect(await project.problems()).toMatchObject([{ code: 'unknown-step', line: 4 }]);
  project.write({ 'readthrough.config.yaml': 'hostSteps:\n  - the team types {string}\n' });
  expect(await project.narrative()).toContain('\n    the team types "Tea".\n');
});

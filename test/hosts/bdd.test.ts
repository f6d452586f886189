import { describe, expect, test } from 'vitest';
import { demoProject, feature, Project } from '../support/project.js';
import { browserOptions } from '../support/browser.js';
import { serveFolder, startDemo } from '../support/servers.js';

const launchOptions = JSON.stringify(browserOptions());

const hosts = {
  'playwright-bdd': {
    files: (baseURL) => ({
      'playwright.config.ts': `
        import { cucumberReporter, defineBddConfig } from 'playwright-bdd';
        export default {
          testDir: defineBddConfig({ features: 'features/*.feature', steps: 'glue/*.ts', tags: process.env.TAGS }),
          reporter: [['line'], cucumberReporter('json', { outputFile: 'cucumber.json' })],
          workers: 2,
          use: { baseURL: '${baseURL}', launchOptions: ${launchOptions} },
        };
      `,
      'glue/steps.ts': `
        import { createBdd } from 'playwright-bdd';
        import { registerSteps } from 'readthrough/playwright-bdd';
        const bdd = createBdd();
        registerSteps(bdd);
        bdd.When('the team types {string}', ({ page }, text) => page.getByPlaceholder('What needs to be done?').fill(text));
      `,
    }),
    async run(project, TAGS) {
      const generated = await project.tool('bddgen', [], { TAGS });
      return generated.status === 0 ? project.tool('playwright', ['test'], { TAGS }) : generated;
    },
    // Options of the browser context are the host's to set.
    unsupported: 'not @emulation and not @browser:chromium-full',
  },
  'cucumber-js': {
    files: (baseURL) => ({
      'glue/steps.mjs': `
        import { After, AfterAll, Before, BeforeAll, When } from '@cucumber/cucumber';
        import { chromium } from '@playwright/test';
        import { registerSteps } from 'readthrough/cucumber';
        let browser;
        BeforeAll(async () => { browser = await chromium.launch(${launchOptions}); });
        Before(async function () { this.page = await (await browser.newContext()).newPage(); });
        After(function () { return this.page.context().close(); });
        AfterAll(() => browser.close());
        When('the team types {string}', function (text) { return this.page.getByPlaceholder('What needs to be done?').fill(text); });
        registerSteps({ baseURL: '${baseURL}' });
      `,
    }),
    run: (project, tags) =>
      project.tool('cucumber-js', [
        '--import',
        'glue/steps.mjs',
        '--format',
        'json:cucumber.json',
        '--parallel',
        '2',
        ...(tags ? ['--tags', tags] : []),
      ]),
    unsupported: 'not @emulation and not @browser:chromium-full and not @visual',
  },
};

const scenariosIn = (project) =>
  JSON.parse(project.read('cucumber.json')).flatMap(({ elements }) => elements);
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

describe.each(Object.entries(hosts))('%s', (_, { files, run, unsupported }) => {
  const linked = (project) => project.linkPackages('playwright-bdd', '@cucumber/cucumber');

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

  test('runs the parts of the demo suite that it can', async () => {
    const { url, mailPort } = await startDemo();
    const project = linked(
      demoProject(url, files(url)).withInbox(mailPort).copy('.', ['features']),
    );
    const tags = `${unsupported} and not @examples-file${process.platform === 'linux' ? '' : ' and not @pixels'}`;
    const { status, output } = await run(project, tags);
    expect(status, output).toBe(0);
    const selected = JSON.parse(
      (await project.cli('list', '--format', 'json', '--tags', tags)).stdout,
    );
    expect(scenariosIn(project)).toHaveLength(
      selected.filter(({ file }) => file.endsWith('.feature')).length,
    );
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

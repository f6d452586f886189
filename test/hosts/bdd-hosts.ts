// This sets a project up as a team that uses playwright-bdd or cucumber-js would.
import { browserOptions } from '../support/browser.js';

const launchOptions = JSON.stringify(browserOptions());

export const hosts = {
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

export const scenariosIn = (project) =>
  JSON.parse(project.read('cucumber.json')).flatMap(({ elements }) => elements);

export const linked = (project) => project.linkPackages('playwright-bdd', '@cucumber/cucumber');

import { describe, expect, test } from 'vitest';
import { feature, Project } from '../support/project.js';
import { browserOptions } from '../support/browser.js';
import { serve } from '../support/servers.js';

const launchOptions = JSON.stringify(browserOptions());
const home = 'page: Home\npath: /\nelements:\n  Go: button\n';

describe('stepDefinitions', () => {
  const project = new Project({
    'readthrough.config.yaml': 'stepDefinitions: [support/*]\n',
    'support/common.cjs': `
      const { Given, BeforeAll, defineParameterType } = require('@cucumber/cucumber');
      BeforeAll(() => require('node:fs').writeFileSync('hook-ran', ''));
      defineParameterType({ name: 'colour', regexp: /red|green/ });
      Given('the light is {colour}', () => {});
    `,
    'support/clicks.ts': `
      import { When, World } from '@cucumber/cucumber';
      export class Own extends World {}
      When('I click {string}', (name: string) => name);
      When(/^I wait (\\d+) days?$/, () => {});
    `,
    'features/a.feature': feature({
      A: ['the light is red', 'I click "Anything"', 'I wait 2 days'],
    }),
  });

  test('are checked and narrated in their own words, with no hook run', async () => {
    expect(await project.problems()).toEqual([]);
    expect(await project.narrative()).toContain('the light is red.\n    I click "Anything".\n');
    expect(project.has('hook-ran')).toBe(false);
  });

  test('`keywords` tells which of them a built-in could replace', async () => {
    expect((await project.cli('keywords', 'click')).stdout).toMatch(
      /I click \{string\}[^]*support\/clicks\.ts:3/,
    );
  });

  test('`run` names their host before it starts', async () => {
    const { status, stderr } = await project.cli('run');
    expect(stderr).toMatch(/^1 scenario will fail here, as only cucumber-js/);
    expect(status).toBe(1);
  });

  test('an edit is seen at once, and a broken file has its reason', async () => {
    project.edit('support/common.cjs', 'red|green', 'amber');
    expect(await project.problems()).toMatchObject([{ code: 'unknown-step', line: 3 }]);
    project.write({ 'support/broken.js': 'throw null;\n' });
    expect(await project.problems()).toContainEqual(
      expect.objectContaining({ code: 'code-error', message: expect.stringContaining('null') }),
    );
  });
});

test('under cucumber-js, the team wins, clean-ups precede its After hook, and a retry is unique', async () => {
  const { url, requests } = await serve({ '/': '<button>Go</button>' });
  const project = new Project({
    'pages/home.yaml': home,
    'glue/a.mjs': `
      import { registerSteps } from 'readthrough/cucumber';
      registerSteps({ baseURL: '${url}' });
    `,
    'glue/b.mjs': `
      import { After, Before, When } from '@cucumber/cucumber';
      import { chromium } from '@playwright/test';
      let tries = 0;
      Before(async function () { this.browser = await chromium.launch(${launchOptions}); this.page = await this.browser.newPage(); });
      After(function () { return this.browser.close(); });
      When('I click {string}', (name) => { if (++tries === 1) throw new Error(name); });
    `,
    'features/a.feature': feature({
      A: [
        'I open the "Home" page',
        'afterwards I send a DELETE request to "/${unique}"',
        'I click "Theirs"',
      ],
    }),
  }).linkPackages('@cucumber/cucumber');
  const { status, output } = await project.tool('cucumber-js', [
    '--import',
    'glue/*.mjs',
    '--retry',
    '1',
  ]);
  expect(status, output).toBe(0);
  expect(
    new Set(requests.filter(({ method }) => method === 'DELETE').map(({ path }) => path)).size,
  ).toBe(2);
});

test('under playwright-bdd, the team wins, also with a config in another folder', async () => {
  const { url } = await serve({ '/': '<button>Go</button>' });
  const project = new Project({
    'e2e/pages/home.yaml': home,
    'e2e/playwright.config.ts': `
      import { defineBddConfig } from 'playwright-bdd';
      export default {
        testDir: defineBddConfig({ features: 'features/*.feature', steps: 'glue/*.ts' }),
        use: { baseURL: '${url}', launchOptions: ${launchOptions} },
      };
    `,
    'e2e/glue/steps.ts': `
      import { createBdd } from 'playwright-bdd';
      import { registerSteps } from 'readthrough/playwright-bdd';
      registerSteps(createBdd());
      createBdd().Then('I should see {string}', ({}, text) => console.log('Theirs saw', text));
    `,
    'e2e/features/a.feature': feature({
      A: ['I open the "Home" page', 'I click "Go"', 'I should see "nothing"'],
    }),
  }).linkPackages('playwright-bdd');
  const config = ['-c', 'e2e/playwright.config.ts'];
  expect(await project.tool('bddgen', config)).toMatchObject({ status: 0 });
  expect(await project.tool('playwright', ['test', ...config])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('Theirs saw nothing'),
  });
});

test('many uses of a few unknown steps fit two screens, and are still narrated', async () => {
  const scenarios = Array.from({ length: 300 }, (_, index) => [
    `S${index}`,
    ['the shop is open', `a basket with ${index} teas`, 'all is well', 'I reload the page'],
  ]);
  const project = new Project({ 'features/a.feature': feature(Object.fromEntries(scenarios)) });
  const { stdout } = await project.cli('check');
  expect(stdout.split('\n').length).toBeLessThan(50);
  expect(stdout).toContain('300 times in all');
  expect(await project.problems()).toHaveLength(900);
  const narrated = await project.cli('narrate');
  expect(narrated.status).toBe(1);
  expect(narrated.stdout).toMatch(
    /Scenario: S299\n.*the shop is open.*\n.*\n.*\n +Reloads the page/,
  );
});

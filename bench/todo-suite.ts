import { readFileSync } from 'node:fs';
import path from 'node:path';
import { repository } from './measure.js';
import { peerConfig } from './peer-config.js';

/** Ten scenarios to a file. */
function scenarioFiles(
  scenarios: number,
  name: (file: number) => string,
  head: string,
  each: (number: number) => string,
): Record<string, string> {
  const files: Record<string, string> = {};
  for (let number = 0; number < scenarios; number++) {
    const file = name(Math.floor(number / 10));
    files[file] = (files[file] ?? head) + each(number);
  }
  return files;
}

const actions = `
const row = (page, title) => page.locator('#todo-list > li').filter({ has: page.getByText(title, { exact: true }) });
const add = async (page, title) => {
  await page.getByPlaceholder('What needs to be done?').fill(title);
  await page.getByPlaceholder('What needs to be done?').press('Enter');
};
`;

/** A journey is the body of a scenario, in Gherkin and by hand. */
export interface Journey {
  gherkin(number: number): string;
  byHand(number: number): string;
}

export interface TodoWork {
  scenarios: number;
  journey: Journey;
}

export const sevenSteps: Journey = {
  gherkin: (number) => `    Given I open the "Todos" page
    And I add the todo "Milk ${number}"
    And I add the todo "Tea ${number}"
    When I check "Done" in the "Milk ${number}" row of "Todo list"
    Then "Counter" should have text "1 item left"
    When I click "Filter" for "Active"
    Then "Todo list" should have 1 row\n`,
  byHand: (number) => `  await page.goto('./');
  await add(page, 'Milk ${number}');
  await add(page, 'Tea ${number}');
  await row(page, 'Milk ${number}').locator('.toggle').check();
  await expect(page.locator('#todo-count')).toHaveText('1 item left');
  await page.getByRole('link', { name: 'Active', exact: true }).click();
  await expect(page.locator('#todo-list > li')).toHaveCount(1);\n`,
};

export const tenSteps: Journey = {
  gherkin: (number) => `${sevenSteps.gherkin(number)}    When I click "Filter" for "All"
    And I add the todo "Bread"
    Then "Todo list" should have 3 rows\n`,
  byHand: (
    number,
  ) => `${sevenSteps.byHand(number)}  await page.getByRole('link', { name: 'All', exact: true }).click();
  await add(page, 'Bread');
  await expect(page.locator('#todo-list > li')).toHaveCount(3);\n`,
};

const counters = ['1 item left', '2 items left', '3 items left'];

/** It fills, presses and checks, three times over. */
export const threeEntries: Journey = {
  gherkin: (number) => {
    const entry = (
      counter: string,
      index: number,
    ): string => `    When I add the todo "Milk ${number}.${index}"
    Then "Counter" should have text "${counter}"\n`;
    return `    Given I open the "Todos" page\n${counters.map(entry).join('')}`;
  },
  byHand: (number) => {
    const entry = (
      counter: string,
      index: number,
    ): string => `  await add(page, 'Milk ${number}.${index}');
  await expect(page.locator('#todo-count')).toHaveText('${counter}');\n`;
    return `  await page.goto('./');\n${counters.map(entry).join('')}`;
  },
};

/** The same scenarios three times: for us, for playwright-bdd, and by hand. All get the reports of `readthrough run`. */
export function todoSuite(
  baseURL: string,
  launchOptions: object,
  { scenarios, journey }: TodoWork,
): Record<string, string> {
  const config = (testDir: string): string => peerConfig(testDir, { baseURL, launchOptions });
  return {
    'readthrough.config.yaml': JSON.stringify({ baseURL, use: { launchOptions } }),
    'pages/todos.yaml': readFileSync(
      path.join(repository, 'test/projects/todomvc/pages/todos.yaml'),
      'utf8',
    ),
    ...scenarioFiles(
      scenarios,
      (file) => `features/todos-${file}.feature`,
      'Feature: Todos\n',
      (number) => `  Scenario: Case ${number}\n${journey.gherkin(number)}`,
    ),
    'hand.config.cjs': config("'specs'"),
    ...scenarioFiles(
      scenarios,
      (file) => `specs/todos-${file}.spec.js`,
      `const { test, expect } = require('@playwright/test');${actions}`,
      (number) => `test('Case ${number}', async ({ page }) => {\n${journey.byHand(number)}});\n`,
    ),
    'bdd.config.cjs': config(
      "require('playwright-bdd').defineBddConfig({ features: 'features/*.feature', steps: 'glue.cjs' })",
    ),
    'glue.cjs': `const { expect } = require('@playwright/test');
const { Given } = require('playwright-bdd').createBdd();${actions}
Given('I open the "Todos" page', ({ page }) => page.goto('./'));
Given('I add the todo {string}', ({ page }, title) => add(page, title));
Given('I check "Done" in the {string} row of "Todo list"', ({ page }, title) => row(page, title).locator('.toggle').check());
Given('"Counter" should have text {string}', ({ page }, text) => expect(page.locator('#todo-count')).toHaveText(text));
Given('I click "Filter" for {string}', ({ page }, name) => page.getByRole('link', { name, exact: true }).click());
Given('"Todo list" should have {int} row(s)', ({ page }, count) => expect(page.locator('#todo-list > li')).toHaveCount(count));\n`,
  };
}

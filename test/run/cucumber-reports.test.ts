import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { Readable } from 'node:stream';
import { pathToFileURL } from 'node:url';
import { CucumberHtmlStream } from '@cucumber/html-formatter';
import Ajv from 'ajv/dist/2020.js';
import { beforeAll, expect, test } from 'vitest';
import { feature, Project, repository } from '../support/project.js';
import { openBrowser, serve } from '../support/servers.js';

const PIN = 'open-sesame-42';
let project;
const envelopes = () =>
  project
    .read('reports/cucumber.ndjson')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
const all = (type) => envelopes().flatMap((envelope) => envelope[type] ?? []);

beforeAll(async () => {
  const { url } = await serve({ '/': '<h1>Tea</h1>' });
  project = new Project({
    'readthrough.config.yaml':
      'hooks:\n  - before: [I go to "/"]\n    after: [I clear the cookies]\n',
    'features/a.feature': `${feature({
      '@shop Passes': ['I should see "Tea"', 'I take a screenshot named "shop"'],
      '@retries:1 Fails': ['I should see "${secret.PIN}" within 100 ms', 'I reload the page'],
      '@skip Skipped': 'I reload the page',
    })}  Scenario Outline: Sees <word>\n    * I should see "<word>"\n    Examples:\n      | word |\n      | Tea  |\n`,
    'features/b.yaml':
      'feature: In YAML\nscenarios:\n  - scenario: Mapped\n    steps:\n      - expectSee: Tea\n',
  });
  for (const shard of ['1/2', '2/2'])
    await project.cli('run', '--base-url', url, '--shard', shard, '--seed', '1', { PIN });
  expect((await project.cli('merge', { PIN })).status).toBe(1);
});

test('every message fits the schema, and none holds a secret', () => {
  const schema = readFileSync(
    path.join(repository, 'node_modules/@cucumber/messages/messages.schema.json'),
    'utf8',
  );
  const isValid = new Ajv({ strict: false }).compile(JSON.parse(schema));
  for (const envelope of envelopes()) expect(isValid(envelope) || isValid.errors).toBe(true);
  expect(isValid({ pickle: {} })).toBe(false);
  expect(
    project.read('reports/cucumber.ndjson') + project.read('reports/cucumber.json'),
  ).not.toContain(PIN);
});

test('the messages have retries, hooks and attachments', () => {
  expect(all('pickle').map(({ name }) => name)).toEqual([
    'Passes',
    'Fails',
    'Skipped',
    'Sees Tea',
    'Mapped',
  ]);
  expect(all('testCaseFinished').filter(({ willBeRetried }) => willBeRetried)).toHaveLength(1);
  expect(all('hook').map(({ type }) => type)).toEqual(
    expect.arrayContaining(['BEFORE_TEST_CASE', 'AFTER_TEST_CASE']),
  );
  expect(all('attachment').map(({ mediaType }) => mediaType)).toContain('image/png');
  expect(all('testRunFinished')).toMatchObject([{ success: false }]);
});

test("Cucumber's own formatter shows the run", async () => {
  const html = await Readable.from(envelopes()).pipe(new CucumberHtmlStream()).toArray();
  project.write({ 'formatted.html': html.join('') });
  const page = await (await openBrowser()).newPage();
  await page.goto(pathToFileURL(project.path('formatted.html')).href);
  await page.getByText('In YAML').or(page.getByText('b.yaml')).first().waitFor();
  const text = (await page.locator('body').innerText()).replace(/\s+/g, ' ');
  for (const count of ['PASSED 3', 'FAILED 1', 'SKIPPED 1']) expect(text).toContain(count);
});

test('a reporter of the JSON counts the same', () => {
  project.write({ 'json/cucumber.json': project.read('reports/cucumber.json') });
  createRequire(import.meta.url)('multiple-cucumber-html-reporter').generate({
    jsonDir: project.path('json'),
    reportPath: project.path('html'),
    saveCollectedJSON: true,
    disableLog: true,
  });
  expect(JSON.parse(project.read('html/enriched-output.json')).scenarios).toMatchObject({
    passed: 3,
    failed: 1,
    skipped: 1,
    total: 5,
  });
});

import { unzipSync } from 'fflate';
import { readFileSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { serveForm } from '../support/form.js';
import { feature, Project } from '../support/project.js';

const open = 'I open the "Form" page';
const wrong = '"Save" should have text "Store" within 200 ms';

describe('a run', () => {
  let project, run;

  beforeAll(async () => {
    project = await serveForm({
      'readthrough.config.yaml': 'use: { actionTimeout: 500 }\n',
      'pages/stale.yaml': 'page: Stale\nelements:\n  Saved: button\n',
      'steps/own.yaml': `keywords:\n  it is stored:\n    - '${wrong}'\n`,
      'steps/own.ts': `
        import { defineKeyword } from 'readthrough';
        export const limit = defineKeyword({
          phrase: 'the time limit is {count}',
          run: ({ expect, scenario }, { count }) => expect(scenario.testInfo.timeout).toBe(count),
        });
        export const complain = defineKeyword({
          phrase: 'the app complains',
          browser: false,
          run() { throw new Error('Oops \\ufffe\\x07\\n::warning::Owned'); },
        });
        export const shaky = defineKeyword({
          phrase: 'it works the second time',
          browser: false,
          run: ({ expect, scenario }) => expect(scenario.testInfo.retry).toBe(1),
        });
      `,
      'features/a.feature': `${feature({
        Wrong: [open, wrong],
        Nested: [open, 'it is stored'],
        Hostile: 'the app complains',
        Renamed: [open, 'I click "Saved"'],
        Soft: [open, `${wrong} (soft)`, 'I fill "Note" with "went on"'],
        '@skip Skipped': wrong,
        '@fixme Fixme': wrong,
        '@fail Known to fail': [open, wrong],
        '@fail Mended': open,
        '@slow Slow': 'the time limit is 90000',
        '@timeout:45000 Timed': 'the time limit is 45000',
        '@retries:1 Flaky': 'it works the second time',
        Twin: open,
      })}  Scenario: Twin\n    * ${open}\n`,
    });
    run = await project.cli('run', '--workers', '2', '--trace', 'retain-on-failure', {
      GITHUB_ACTIONS: 'true',
      GITHUB_STEP_SUMMARY: project.path('job.md'),
    });
  });
  const result = (name) => project.results().find(({ title }) => title === name);

  test("the app's text stays text in the terminal, the log and JUnit", () => {
    for (const text of [run.output, project.read('reports/run.log')]) {
      expect(text).toContain(String.raw`\u0007`);
      expect(text).toContain('::warning::Owned');
      expect(text).not.toMatch(/^\s*::warning::Owned/m);
    }
    expect(project.read('reports/junit.xml')).toContain('Oops \ufffd');
    expect(project.read('reports/junit.xml')).not.toContain('\ufffe');
  });

  test('tags do what Playwright users expect, and equal titles stay separate', () => {
    expect(run.status).toBe(1);
    expect(project.outcomes()).toEqual({
      Wrong: 'unexpected',
      Nested: 'unexpected',
      Hostile: 'unexpected',
      Renamed: 'unexpected',
      Soft: 'unexpected',
      Skipped: 'skipped',
      Fixme: 'skipped',
      'Known to fail': 'expected',
      Mended: 'unexpected',
      Slow: 'expected',
      Timed: 'expected',
      Flaky: 'flaky',
      Twin: 'expected',
      'Twin (2)': 'expected',
    });
  });

  test('a failure shows its line, sentence, expected and actual, the definition and a screenshot', () => {
    expect(run.stdout).toMatch(
      /Expects "Save" to have text "Store" on the Form page within 200 milliseconds\.\s+Expected: "Store"\s+Actual: +"Save"\s+Step: features\/a.feature:4\s+"Save" is defined at pages\/form.yaml:5/,
    );
    expect(run.stdout).toMatch(/> +4 \| +\* "Save" should have text/);
    expect(result('Wrong')).toMatchObject({ file: 'features/a.feature', line: 2 });
    expect(result('Wrong').results[0].attachments.map(({ name }) => name)).toContain('screenshot');
    expect(run.output).not.toMatch(/\.spec\.js|dist\//);
  });

  test('a failure inside a keyword shows its caller too', () => {
    expect(result('Nested').error).toContain(
      'Step: steps/own.yaml:3\nCalled from: features/a.feature:7',
    );
  });

  test('a missing element names the closest thing, and is not healed', () => {
    expect(result('Renamed').error).toContain(
      '"Saved" was not found. The closest thing on the page is the button "Save".',
    );
  });

  test('a soft assertion lets the scenario go on', () => {
    expect(result('Soft').steps.map(({ status }) => status)).toEqual([
      'passed',
      'failed',
      'passed',
    ]);
  });

  test("each sentence is a step in Playwright's report and trace", () => {
    const sentences = ['Navigates to "/" on the Form page.', 'it is stored:'];
    const [{ steps, attachments }] = result('Nested').results;
    expect(steps.map(({ title }) => title)).toEqual(sentences);
    const trace = Buffer.from(
      unzipSync(readFileSync(attachments.find(({ name }) => name === 'trace').path))['test.trace'],
    ).toString();
    for (const sentence of sentences) expect(trace).toContain(JSON.stringify(sentence));
    expect(project.has('reports/playwright/index.html')).toBe(true);
  });

  test('CI gets annotations, JUnit and a summary that names what is flaky', () => {
    expect(run.stdout).toMatch(/^::error file=features\/a.feature,.*line=4,/m);
    expect(project.read('reports/junit.xml')).toMatch(
      /<testsuites[^>]* tests="14" failures="\d+" skipped="2"/,
    );
    expect(project.read('job.md')).toMatch(
      /4 passed, 6 failed, 1 flaky, 1 known bug, 2 switched off[^]*### Flaky[^]*\| Flaky \|/,
    );
  });

  test('--last-failed and --retries are passed on', async () => {
    await project.cli('run', '--last-failed', '--retries', '1', '--name', 'med');
    const ran = project.results().map(({ title, results }) => `${title} ${results.length}`);
    expect(ran).toEqual(['Renamed 2']);
  });
});

test('a scenario that is known to fail records no baseline', async () => {
  const project = await serveForm({
    'features/a.feature': feature({
      Good: [open, 'the page should look like "good"'],
      '@fail Bad': [open, 'the page should look like "bad"'],
    }),
  });
  expect((await project.cli('run', '--update-snapshots')).status).toBe(0);
  expect(project.files('features/a.baselines')).toEqual([
    `features/a.baselines/good-chromium-${process.platform}.png`,
  ]);
});

test('a failure outside the steps is reported whatever its words', async () => {
  const project = await serveForm({
    'fixtures.ts': `
      import { test as base } from '@playwright/test';
      export const test = base.extend({ till: [({}) => Promise.reject(new Error('The till is closed today')), { auto: true }] });
    `,
    'features/a.feature': feature({ A: 'the value "a" should be "a"' }),
  });
  project.linkPackages();
  expect((await project.cli('run')).status).toBe(1);
  expect(project.read('reports/summary.md')).toContain('The till is closed today');
});

test('@only runs alone', async () => {
  const project = await serveForm({
    'features/a.feature': feature({ '@only Mine': 'the value "a" should be "a"', Other: wrong }),
  });
  expect((await project.cli('run')).status).toBe(0);
  expect(project.outcomes()).toEqual({ Mine: 'expected' });
});

test('no browser, and a server that does not start, cannot start the run', async () => {
  const project = await serveForm({ 'features/a.feature': feature({ A: open }) });
  const noBrowser = await project.cli('run', { READTHROUGH_BROWSER: '/no/browser' });
  expect(noBrowser).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('No browser was found at "/no/browser"'),
  });
  project.write({ 'readthrough.config.yaml': 'webServer: { command: exit 3, port: 1 }\n' });
  expect(await project.cli('run')).toMatchObject({
    status: 2,
    output: expect.stringContaining('Exit code: 3'),
  });
});

test('a step whose problem is switched off still fails the run', async () => {
  const project = new Project({
    'readthrough.config.yaml': 'problems: { unknown-step: off, unknown-element: off }\n',
    'features/a.feature': feature({ Step: 'I wander about', Element: 'I click "Nothing"' }),
  });
  expect(await project.problems()).toEqual([]);
  expect((await project.cli('run')).status).toBe(1);
  expect(project.outcomes()).toEqual({ Step: 'unexpected', Element: 'unexpected' });
});

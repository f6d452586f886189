// This runs scenarios straight from src/, with no build and no test runner around them.
import { expect, request } from '@playwright/test';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterAll } from 'vitest';
import { Problems } from '../../src/base/problem.js';
import { Attempt } from '../../src/run/attempt.js';
import { resolveSettings } from '../../src/run/settings/settings.js';
import { refuseErrors } from '../../src/run/user-errors.js';
import { loadProject, RunWorker } from '../../src/run/worker.js';
import { browser } from '../page/browser.js';
import { feature, writeFiles } from '../support/writing.js';

const file = 'features/all.feature';
const actionTimeout = 10_000;

/** `scenarios` are as `feature` takes them. The result is a function that runs one of them, by its title. */
export function inProcess({ files, scenarios, url }) {
  const root = fs.realpathSync(fs.mkdtempSync(path.join(tmpdir(), 'readthrough-test-')));
  afterAll(() => fs.rmSync(root, { recursive: true, force: true }));
  writeFiles(root, { ...files, [file]: feature(scenarios) });

  const project = loadProject(root);
  const settings = resolveSettings(project.catalog, { baseUrl: url });
  const worker = new RunWorker(project, {
    settings,
    secrets: [],
    stateFolder: path.join(root, '.state'),
  });
  return (title) => runScenario(worker, title);
}

async function runScenario(worker, title) {
  const scenario = worker.read(file).scenarios.find(({ name }) => name === title);
  const problems = new Problems(worker.project.catalog);
  const plan = worker.bind(scenario, problems);
  refuseErrors(problems.list(), worker.root);

  const { baseURL } = worker.run.settings;
  const context = await browser.newContext({ baseURL, ...plan.needs.use });
  context.setDefaultTimeout(actionTimeout);
  const attempt = new Attempt(
    worker,
    { key: scenario.key, file },
    {
      expect,
      request,
      baseURL,
      actionTimeout,
      page: await context.newPage(),
      browserName: 'chromium',
      fixtures: {},
      attach: async () => {},
    },
  );
  attempt.keepResultsOf(plan.steps);

  const errors = [];
  const keep = (error) => errors.push(...(error.errors ?? [error]));
  await attempt.runner.runAll(plan.steps).catch(keep);
  await attempt.runner.finish().catch(keep);
  await context.close();
  return {
    status: errors.length > 0 ? 'failed' : 'passed',
    error: errors.map(({ message }) => message).join('\n'),
    steps: attempt.results,
  };
}

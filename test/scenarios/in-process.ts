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
import { browserName } from '../support/browser.js';
import { feature, writeFiles } from '../support/writing.js';

/** `scenarios` are as `feature` takes them. The result is a function that runs one of them, by its title. */
export function inProcess({ files, scenarios, url, isOpenEnded }) {
  const file = 'features/all.feature';
  const worker = workerFor({ ...files, [file]: feature(scenarios) }, url);
  afterAll(() => fs.rmSync(worker.root, { recursive: true, force: true }));

  return async (title) => {
    const bound = bind(worker, file, title);
    const context = await browser.newContext({ baseURL: url, ...bound.plan.needs.use });
    return runOn(await context.newPage(), worker, { ...bound, isOpenEnded }).finally(() =>
      context.close(),
    );
  };
}

/** The runner learns of each step only in its turn, as it does of a spec's calls. */
export function oneByOne(options) {
  return inProcess({ ...options, isOpenEnded: true });
}

async function runOneByOne(runner, steps) {
  for (const step of steps) {
    await runner.announce([step]);
    await runner.runStep(step);
  }
}

/** The files are written to a temporary folder, which the caller removes. */
export function workerFor(files, url) {
  const root = fs.realpathSync(fs.mkdtempSync(path.join(tmpdir(), 'readthrough-test-')));
  writeFiles(root, files);
  const project = loadProject(root);
  const settings = resolveSettings(project.catalog, { baseUrl: url });
  return new RunWorker(project, { settings, secrets: [], stateFolder: path.join(root, '.state') });
}

export function bind(worker, file, title) {
  const scenario = worker.read(file).scenarios.find(({ name }) => name === title);
  const problems = new Problems(worker.project.catalog);
  const plan = worker.bind(scenario, problems);
  refuseErrors(problems.list(), worker.root);
  return { plan, key: scenario.key, file };
}

export async function runOn(page, worker, { plan, key, file, isOpenEnded }) {
  const { actionTimeout = 10_000 } = worker.project.catalog.config.use ?? {};
  page.setDefaultTimeout(actionTimeout);
  page.setDefaultNavigationTimeout(30_000);
  const attempt = new Attempt(
    worker,
    { key, file },
    {
      expect,
      request,
      baseURL: worker.run.settings.baseURL,
      actionTimeout,
      page,
      browserName,
      fixtures: {},
      isOpenEnded,
      attach: async () => {},
    },
  );
  attempt.keepResultsOf(plan.steps);

  const errors = [];
  const keep = (error) => errors.push(...(error.errors ?? [error]));
  const running = isOpenEnded
    ? runOneByOne(attempt.runner, plan.steps)
    : attempt.runner.runAll(plan.steps);
  await running.catch(keep);
  await attempt.runner.finish().catch(keep);
  return {
    status: errors.length > 0 ? 'failed' : 'passed',
    error: errors.map(({ message }) => message).join('\n'),
    steps: attempt.results,
    sightings: attempt.runner.evidence.sightings(),
  };
}

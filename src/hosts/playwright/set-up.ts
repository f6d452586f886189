// The config's `setup:` runs as Playwright's global set-up, and its clean-ups as the global teardown. Both run in the
// runner's own process, after the app's server has started and before it stops, also when the run is interrupted.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import type { Browser, FullConfig, FullProject } from '@playwright/test';
import { messageOf } from '../../base/problem.js';
import { place } from '../../base/range.js';
import { replaceFile } from '../../base/replace-files.js';
import type { SetUpPlan } from '../../plan/plan.js';
import { setUpOf } from '../../project/project.js';
import { Attempt } from '../../run/attempt.js';
import { SeveralFailures } from '../../run/failure.js';
import type { Host } from '../../run/host.js';
import type { AttemptResult } from '../../run/results.js';
import { maskValues } from '../../run/secrets/values.js';
import type { SharedRun } from '../../run/settings/shared-run.js';
import { saveSharedValues } from '../../run/settings/shared-values.js';
import { plainError } from '../../run/user-errors.js';
import { loadProject, RunWorker } from '../../run/worker.js';
import { setUpHost } from './set-up-browser.js';
import { setUpRecordsIn, type SetUpRecord } from './set-up-record.js';

let current: SetUp | undefined;

export async function runSetUp(config: FullConfig): Promise<void> {
  const run = JSON.parse(readFileSync(process.env.READTHROUGH_RUN ?? '', 'utf8')) as SharedRun;
  const draft = run.draft?.map(([file, base64]) => [file, Buffer.from(base64, 'base64')] as const);
  const worker = new RunWorker(loadProject(run.settings.root, new Map(draft)), run);
  const plan = setUpOf(worker.project, run.settings.mocks);
  const chosen = run.settings.projects;
  const project = config.projects.find(({ name }) => chosen?.includes(name) ?? true);
  if (!plan || !project) return;

  const [record] = setUpRecordsIn(config.metadata).values();
  current = new SetUp(worker, plan, project, record);
  await current.run();
  // With a record, our reporter keeps the scenarios from running and still lists them. The teardown then fails the run.
  if (!record) current.throwFailures();
}

export async function cleanUpAfterSetUp(): Promise<void> {
  const setUp = current;
  current = undefined;
  await setUp?.cleanUp();
  setUp?.throwFailures();
}

class SetUp {
  private attempt?: Attempt;
  private browser?: Browser;
  private readonly result: AttemptResult;
  private readonly unreported: string[] = [];

  constructor(
    private readonly worker: RunWorker,
    private readonly plan: SetUpPlan,
    private readonly project: FullProject,
    private readonly record: SetUpRecord | undefined,
  ) {
    const lists = { steps: [], errors: [], images: [], attachments: [] };
    this.result = { status: 'interrupted', start: Date.now(), duration: 0, ...lists };
  }

  async run(): Promise<void> {
    const { result } = this;
    try {
      await this.runSteps();
      result.status = 'passed';
    } catch (error) {
      this.noteFailure('The set-up failed, so no scenario ran.', error);
      await this.attempt?.explainCutOff().catch(() => '');
      await this.takeScreenshot().catch(() => undefined);
    }
    result.duration = Date.now() - result.start;
    if (this.record) this.record.hasBlockedRun = result.status !== 'passed';
    this.updateRecord();
  }

  async cleanUp(): Promise<void> {
    const { attempt } = this;
    try {
      attempt?.cutOff();
      attempt?.freezeResults();
      const cleanUps = attempt?.runner.browser.cleanUps.length ?? 0;
      await this.inTime(attempt?.runner.finish(), cleanUps + 1, 'Cleaning up');
    } catch (error) {
      this.noteFailure('A clean-up of the set-up failed.', error);
    }
    await this.browser?.close().catch(() => undefined);
    this.updateRecord();
  }

  throwFailures(): void {
    const failures = this.unreported.splice(0);
    if (failures.length > 0) throw plainError(this.worker.masker.mask(failures.join('\n\n')));
  }

  private async runSteps(): Promise<void> {
    const { worker, plan } = this;
    const { headed } = worker.run.settings;
    const use = { ...this.project.use, ...(headed && { headless: false }) };
    const { host, browser } = await setUpHost(plan, use, this.attach);
    const attempt = new Attempt(
      worker,
      { key: plan.scenario.key, file: plan.scenario.at.file },
      host,
    );
    [this.attempt, this.browser] = [attempt, browser];
    attempt.keepResultsOf(plan.steps);

    const { runner, resolver } = attempt;
    for (const step of await runner.begin(plan.steps))
      await this.inTime(runner.runStep(step), 1, `The step at ${place(step.at)}`);
    runner.conclude();
    saveSharedValues(
      worker.run,
      new Map(plan.shared.map(([name, value]) => [name, resolver.any(value)])),
    );
  }

  /** Filling an app may take long, so each step has the time of a whole scenario. */
  private async inTime(
    work: Promise<void> | undefined,
    steps: number,
    what: string,
  ): Promise<void> {
    const limit = this.project.timeout * steps;
    if (limit === 0) return work;
    const message = `${what} took more than ${limit / 1000} s. If it is only slow, raise "timeout" in the config.`;
    let timer: NodeJS.Timeout | undefined;
    const timeUp = new Promise<never>(
      (_, reject) => (timer = setTimeout(reject, limit, new Error(message))),
    );
    await Promise.race([work, timeUp]).finally(() => clearTimeout(timer));
  }

  private noteFailure(heading: string, error: unknown): void {
    const errors: unknown[] = error instanceof SeveralFailures ? error.errors : [error];
    const messages = errors.map(messageOf);
    this.result.status = 'failed';
    this.result.errors.push(
      ...messages.filter((each) => !this.attempt?.narratedErrors.includes(each)),
    );
    this.unreported.push([heading, ...messages].join('\n\n'));
  }

  private async takeScreenshot(): Promise<void> {
    const state = this.attempt?.runner.browser;
    if (!state?.hasPage || this.project.use.screenshot === 'off') return;
    const body = await state.page.screenshot({ timeout: 5_000 });
    await this.attach('screenshot', { body, contentType: 'image/png' });
  }

  /** The narrative shows the set-up's pictures. No report has a place for its other attachments. */
  private readonly attach: Host['attach'] = async (name, { body, contentType }) => {
    const { images } = this.result;
    if (!this.record || !body || contentType !== 'image/png') return;
    const file = path.join(this.project.outputDir, `set-up-${images.length + 1}.png`);
    replaceFile(file, body);
    images.push({ name, contentType, path: file });
  };

  private updateRecord(): void {
    const { record, result, worker } = this;
    if (!record) return;
    const json = JSON.stringify({ ...result, steps: this.attempt?.results ?? [] });
    record.attempt = JSON.parse(maskValues(json, worker.masker, 'report')) as AttemptResult;
  }
}

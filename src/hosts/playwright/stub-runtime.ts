import { readFileSync } from 'node:fs';
import path from 'node:path';
import type { Page, TestInfo } from '@playwright/test';
import { suggest } from '../../base/names.js';
import { ProblemError, Problems } from '../../base/problem.js';
import { isOtherBrowser } from '../../catalog/browsers.js';
import { CodeLoader } from '../../catalog/code.js';
import type { Plan } from '../../plan/plan.js';
import { Attempt } from '../../run/attempt.js';
import type { Host } from '../../run/host.js';
import { whyNotKnownFailure } from '../../run/known-failure.js';
import { chooseBrowser } from '../../run/settings/browsers.js';
import type { RunSettings } from '../../run/settings/settings.js';
import type { SharedRun } from '../../run/settings/shared-run.js';
import { secretNames } from '../../run/settings/variables.js';
import { watchOutages } from '../../run/state/outages.js';
import { plainError, plainly, refuseErrors } from '../../run/user-errors.js';
import { loadProject, RunWorker } from '../../run/worker.js';
import { diskTexts } from '../../source/texts.js';
import {
  browserOfDevice,
  finishAttempt,
  guardSecrets,
  installEngine,
  playwrightHost,
  playwrightTest,
  type AnyTest,
  type HostFixtures,
} from './playwright-host.js';
import { sparingScreenshots } from './spare-screenshots.js';
import { digest, planDigest } from './stubs.js';

export type StubFixtures = { hostFixtures: HostFixtures; page?: Page } & Record<string, unknown>;

const runs = new Map<string, StubRun>();

/** Every stub calls this first. */
export function open(runFile: string, file: string, hash: string): ReturnType<StubRun['forFile']> {
  return stubRun(runFile).forFile(file, hash);
}

/** The stand-in for a reporter in TypeScript loads it through this. */
export function defaultExportOf(root: string, file: string): unknown {
  return new CodeLoader(diskTexts(root)).load(file).exports.default;
}

export function stubRun(runFile: string): StubRun {
  const known =
    runs.get(runFile) ?? new StubRun(JSON.parse(readFileSync(runFile, 'utf8')) as SharedRun);
  runs.set(runFile, known);
  return known;
}

/** The stubs of one run share this within a process. Listing tests never loads the project. */
class StubRun {
  readonly test: AnyTest;
  private readonly byBrowser = new Map<string, AnyTest>();
  private loaded?: RunWorker;
  private attempt?: Attempt;
  /** This is set for a scenario with `@fail`. Once its steps have failed, `failure` says why. */
  private knownToFail?: { plan: Plan; failure?: unknown };

  constructor(private readonly run: SharedRun) {
    const hostFixtures = async (
      {
        playwright,
        browserName,
        baseURL,
        testIdAttribute,
        actionTimeout,
        timezoneId,
      }: HostFixtures,
      use: (value: HostFixtures) => Promise<void>,
    ): Promise<void> =>
      use({ playwright, browserName, baseURL, testIdAttribute, actionTimeout, timezoneId });
    installEngine();
    // Secrets are guarded before any fixture is set up, as one may fail with a secret in its message.
    if (run.secrets.length > 0 && process.env.TEST_WORKER_INDEX !== undefined)
      guardSecrets(this.worker, []);
    this.test = projectTest(run.settings).extend({ hostFixtures: [hostFixtures, { box: true }] });
  }

  get worker(): RunWorker {
    return (this.loaded ??= new RunWorker(loadProject(this.run.settings.root), this.run));
  }

  forFile(
    file: string,
    hash: string,
  ): {
    test: AnyTest;
    on: (browser: string) => AnyTest;
    options: typeof contextOptions;
    run: (
      index: number,
      planHash: string,
      fixtures: StubFixtures,
      testInfo: TestInfo,
    ) => Promise<void>;
  } {
    // A hook, unlike a fixture, runs even after a time-out while the page and the project's fixtures still exist.
    this.test.afterEach('Afterwards', ({}, testInfo: TestInfo) => this.finish(testInfo));
    return {
      test: this.test,
      on: (browser) => this.on(browser),
      options: contextOptions,
      run: (index, planHash, fixtures, testInfo) =>
        this.runPlan(this.bind(file, hash, index, planHash), fixtures, testInfo),
    };
  }

  private bind(file: string, hash: string, index: number, planHash: string): Plan {
    const source = this.worker.read(file);
    const scenario = source.scenarios[index];
    if (!scenario || digest(source) !== hash)
      throw plainError(`${file} has changed since this run began. Start the run again.`);
    const problems = new Problems(this.worker.project.catalog);
    const plan = this.worker.bind(scenario, problems);
    refuseErrors(problems.list(), this.run.settings.root);
    if (planDigest(plan, this.worker.project.catalog) !== planHash)
      throw plainError(
        'A page, keyword or data file of this scenario has changed since this run began. Start the run again.',
      );
    return plan;
  }

  private async runPlan(plan: Plan, fixtures: StubFixtures, testInfo: TestInfo): Promise<void> {
    const { scenario, options, steps } = plan;
    const host = hostFor(plan, this.worker, fixtures, testInfo);
    this.attempt = new Attempt(this.worker, { key: scenario.key, file: scenario.at.file }, host);
    this.attempt.keepResultsOf(steps);
    const { runner } = this.attempt;
    if (!options.fail) return runner.runAll(steps);

    await watchOutages(runner.browser);
    this.knownToFail = { plan };
    await runner.runAll(steps).catch((failure: unknown) => {
      this.knownToFail = { plan, failure };
      throw failure;
    });
    throw plainError('Expected to fail, but passed. Remove its @fail tag.');
  }

  private async finish(testInfo: TestInfo): Promise<void> {
    const { attempt, knownToFail } = this;
    this.attempt = this.knownToFail = undefined;
    if (!attempt) return;
    const { plan, failure } = knownToFail ?? {};
    const hasFailed = plan !== undefined && failure !== undefined && testInfo.status === 'failed';
    const objection = hasFailed && whyNotKnownFailure(failure, plan, attempt.runner.browser);

    await finishAttempt(attempt, testInfo);
    if (objection) throw plainError(`@fail does not accept this failure: ${objection}.`);
    if (hasFailed) testInfo.fail();
  }

  /** The worker of the returned `test` uses the browser that a tag names. */
  on(name: string): AnyTest {
    const { root, headed = false } = this.run.settings;
    const choose = (): ReturnType<typeof chooseBrowser> =>
      plainly(root, () => chooseBrowser(name, playwrightTest(), { root, headed }));
    type Use = (value: unknown) => Promise<void>;
    if (!this.byBrowser.has(name)) {
      const fixtures = {
        browserName: isOtherBrowser(name) ? name : 'chromium',
        channel: ({ connectOptions }: { connectOptions?: object }, use: Use) =>
          use(connectOptions ? undefined : choose().channel),
        launchOptions: (
          { launchOptions, connectOptions }: { launchOptions: object; connectOptions?: object },
          use: Use,
        ) =>
          use({
            ...launchOptions,
            executablePath: connectOptions ? undefined : choose().executablePath,
          }),
      };
      this.byBrowser.set(name, this.test.extend(fixtures));
    }
    return this.byBrowser.get(name)!;
  }
}

/** This also readies the test for the Plan: it gets a slow scenario's time, and its secrets are hidden. */
export function hostFor(
  { options, needs }: Plan,
  worker: RunWorker,
  { hostFixtures, ...fixtures }: StubFixtures,
  testInfo: TestInfo,
): Host {
  if (options.slow) testInfo.slow();
  guardSecrets(worker, secretNames(needs.variables));
  const host = playwrightHost(hostFixtures, fixtures.page, fixtures, testInfo);
  const device = needs.use.device as string | undefined;
  const complaint = deviceComplaint(device, hostFixtures.browserName);
  if (complaint) host.unappliedOptions = new Map([['device', complaint]]);
  return { ...host, browserLabel: options.browser };
}

type TestBody = (fixtures: StubFixtures, testInfo: TestInfo) => Promise<void>;

/** Playwright reads the fixtures that a test needs from its source text. */
export function withFixtures(names: string[], body: TestBody): TestBody {
  const all = new Set(['hostFixtures', ...names]);
  return Object.assign(body, { toString: () => `({ ${[...all].join(', ')} }) => {}` });
}

function deviceComplaint(device: string | undefined, browserName: string): string | undefined {
  if (device === undefined) return undefined;
  const { devices } = playwrightTest();
  if (!Object.hasOwn(devices, device))
    return `Playwright has no device "${device}".${suggest(device, Object.keys(devices))}`;
  const own = browserOfDevice(device) ?? browserName;
  return own === browserName
    ? undefined
    : `"${device}" is another browser than ${browserName}. Tag the scenario @browser:${own}.`;
}

/** `device` is expanded into Playwright's options. A test cannot choose its browser, so the device's is left out. */
export function contextOptions<Options extends { device?: unknown }>({
  device,
  ...options
}: Options): object {
  const { devices } = playwrightTest();
  const descriptor =
    typeof device === 'string' && Object.hasOwn(devices, device)
      ? Object.entries(devices[device] ?? {})
      : [];
  return {
    ...Object.fromEntries(descriptor.filter(([key]) => key !== 'defaultBrowserType')),
    ...options,
  };
}

function projectTest({ root, fixtures, isInteractive, headed }: RunSettings): AnyTest {
  if (fixtures === undefined) {
    const { test } = playwrightTest();
    // Someone who watches a run may look at its last page afterwards.
    const isWatched = isInteractive || headed || process.env.PW_TEST_REUSE_CONTEXT;
    return isWatched ? test : sparingScreenshots(test);
  }
  try {
    const { test } = new CodeLoader(diskTexts(root)).load(fixtures).exports as { test?: AnyTest };
    if (typeof test?.extend !== 'function')
      throw plainError(
        `${path.normalize(fixtures)} must export "test", made with Playwright's test.extend().`,
      );
    return test;
  } catch (error) {
    if (error instanceof ProblemError) refuseErrors([error.problem], root);
    throw error;
  }
}

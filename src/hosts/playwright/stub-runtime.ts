import { readFileSync } from 'node:fs';
import path from 'node:path';
import type { Page, TestInfo } from '@playwright/test';
import { CodeLoader } from '../../catalog/code.js';
import type { Plan } from '../../plan/plan.js';
import { suggest } from '../../base/names.js';
import { ProblemError, Problems } from '../../base/problem.js';
import { chooseBrowser } from '../../run/browsers.js';
import { Company, plainError, plainly, refuseErrors } from '../../run/worker.js';
import type { RunSettings } from '../../run/settings.js';
import { Take } from '../../run/attempt.js';
import { secretNames } from '../../run/variables.js';
import {
  finishTake,
  guardSecrets,
  playwrightStage,
  playwrightTest,
  type AnyTest,
  type Backstage,
} from './playwright-host.js';
import { digest, type StubSettings } from './stubs.js';

export type StubFixtures = { backstage: Backstage; page?: Page } & Record<string, unknown>;

const runs = new Map<string, StubRun>();

/** The entry point of every stub. */
export function open(settingsFile: string, file: string, hash: string): ReturnType<StubRun['forFile']> {
  return stubRun(settingsFile).forFile(file, hash);
}

export function stubRun(settingsFile: string): StubRun {
  if (!runs.has(settingsFile))
    runs.set(settingsFile, new StubRun(JSON.parse(readFileSync(settingsFile, 'utf8')) as StubSettings));
  return runs.get(settingsFile)!;
}

/** What the stubs of one run share within a process. Listing tests never loads the project. */
class StubRun {
  readonly test: AnyTest;
  private readonly byBrowser = new Map<string, AnyTest>();
  private loaded?: Company;
  private take?: Take;

  constructor(readonly settings: StubSettings) {
    const backstage = async (
      { playwright, browserName, baseURL, testIdAttribute }: Backstage,
      use: (value: Backstage) => Promise<void>,
    ): Promise<void> => use({ playwright, browserName, baseURL, testIdAttribute });
    this.test = projectTest(settings).extend({ backstage: [backstage, { box: true }] });
  }

  get company(): Company {
    return (this.loaded ??= new Company(this.settings));
  }

  forFile(
    file: string,
    hash: string,
  ): {
    test: AnyTest;
    on: (browser: string) => AnyTest;
    options: typeof contextOptions;
    play: (index: number, fixtures: StubFixtures, testInfo: TestInfo) => Promise<void>;
  } {
    // A hook, not a fixture: it runs after a time-out too, while the page and the project's fixtures are still there.
    this.test.afterEach('Afterwards', ({}, testInfo: TestInfo) => this.finish(testInfo));
    return {
      test: this.test,
      on: (browser) => this.on(browser),
      options: contextOptions,
      play: (index, fixtures, testInfo) => this.play(this.bind(file, hash, index), fixtures, testInfo),
    };
  }

  private bind(file: string, hash: string, index: number): Plan {
    const source = this.company.read(file);
    const scenario = source.scenarios[index];
    if (!scenario || digest(source) !== hash)
      throw plainError(`${file} has changed since this run began. Start the run again.`);
    const problems = new Problems();
    const plan = this.company.bind(scenario, problems);
    refuseErrors(problems.list(), this.settings.root);
    return plan;
  }

  private async play(plan: Plan, { backstage, ...fixtures }: StubFixtures, testInfo: TestInfo): Promise<void> {
    const { scenario, options, needs, steps } = plan;
    if (options.slow) testInfo.slow();
    guardSecrets(this.company, secretNames(needs.variables), testInfo);
    const stage = playwrightStage(backstage, fixtures.page, fixtures, testInfo);
    const { devices } = playwrightTest();
    const device = needs.use.device as string | undefined;
    if (device !== undefined && !Object.hasOwn(devices, device)) {
      stage.unappliedOptions = new Map([
        ['device', `Playwright has no device "${device}".${suggest(device, Object.keys(devices))}`],
      ]);
    }
    this.take = new Take(
      this.company,
      { key: scenario.key, file: scenario.at.file },
      { ...stage, browserLabel: options.browser },
    );
    this.take.record(steps);
    await this.take.performance.playAll(steps);
  }

  private async finish(testInfo: TestInfo): Promise<void> {
    const { take } = this;
    this.take = undefined;
    if (take) await finishTake(take, testInfo);
  }

  /** A `test` whose worker uses the browser that a tag names. */
  private on(name: string): AnyTest {
    const { root, headed = false } = this.settings;
    const choose = (): ReturnType<typeof chooseBrowser> =>
      plainly(root, () => chooseBrowser(name, playwrightTest(), { root, headed }));
    type Use = (value: unknown) => Promise<void>;
    if (!this.byBrowser.has(name)) {
      const fixtures = {
        browserName: name === 'firefox' || name === 'webkit' ? name : 'chromium',
        channel: ({ connectOptions }: { connectOptions?: object }, use: Use) =>
          use(connectOptions ? undefined : choose().channel),
        launchOptions: (
          { launchOptions, connectOptions }: { launchOptions: object; connectOptions?: object },
          use: Use,
        ) => use({ ...launchOptions, executablePath: connectOptions ? undefined : choose().executablePath }),
      };
      this.byBrowser.set(name, this.test.extend(fixtures));
    }
    return this.byBrowser.get(name)!;
  }
}

/** Playwright's options with `device` spelt out. The browser is not a test's to choose, so the device's is left out. */
export function contextOptions<Options extends { device?: unknown }>({ device, ...options }: Options): object {
  const { devices } = playwrightTest();
  const descriptor =
    typeof device === 'string' && Object.hasOwn(devices, device) ? Object.entries(devices[device] ?? {}) : [];
  return { ...Object.fromEntries(descriptor.filter(([key]) => key !== 'defaultBrowserType')), ...options };
}

function projectTest({ root, fixtures }: Pick<RunSettings, 'root'> & { fixtures?: string }): AnyTest {
  if (fixtures === undefined) return playwrightTest().test;
  try {
    const { test } = new CodeLoader(root).load(fixtures).exports as { test?: AnyTest };
    if (typeof test?.extend !== 'function')
      throw plainError(`${path.normalize(fixtures)} must export "test", made with Playwright's test.extend().`);
    return test;
  } catch (error) {
    if (error instanceof ProblemError) refuseErrors([error.problem], root);
    throw error;
  }
}

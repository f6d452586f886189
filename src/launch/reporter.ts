import { holdBack, isBlockedBySetUp, setUpResultsIn } from './set-up-results.js';
import path from 'node:path';
import type {
  FullConfig,
  FullResult,
  Reporter,
  Suite,
  TestCase,
  TestError,
  TestResult,
  TestRun,
  TestStep,
} from '@playwright/test/reporter';
import { packageFile } from '../base/library.js';
import { replaceFile } from '../base/replace-files.js';
import { isInside, relativeTo } from '../base/paths.js';
import { plural } from '../base/text.js';
import { hiddenAttachments } from '../hosts/playwright/playwright-host.js';
import { excuseIfQuarantined, wasExcused } from '../hosts/playwright/quarantine.js';
import { needsChromium, stubEnding } from '../hosts/playwright/stubs.js';
import { readScenarioKeys, testName } from '../hosts/playwright/test-titles.js';
import type { RunResults, StepResult } from '../run/results.js';
import { stopWithParent } from './interruptions.js';
import {
  amend,
  jsonWithFaults,
  wellFormed,
  withCases,
  withFaults,
  type JunitCase,
} from './junit.js';
import { balance, type TimedShard } from './shards.js';
import {
  attachedList,
  isUnfinished,
  scenarioResultOf,
  textOf,
  whySkipped,
} from './test-results.js';

const ownCode = packageFile('dist');

interface Options {
  /** The run's folder is undefined in a team's own Playwright config, where no command of ours waits for results. */
  folder?: string;
  shard?: TimedShard;
  quiet?: boolean;
}

/** The reporter balances shards, corrects Playwright's reports, and leaves the results for our command. */
export default class ResultsReporter implements Reporter {
  private readonly errors: string[] = [];
  /** These messages say why the run is incomplete or has failed, which Playwright's reports would not. */
  private readonly faults: string[] = [];
  private keys = new Map<string, string>();
  private config?: FullConfig;
  private suite?: Suite;

  constructor(private readonly options: Options) {
    if (options.folder === undefined) return;
    this.keys = readScenarioKeys(options.folder);
    stopWithParent();
  }

  printsToStdio(): boolean {
    return this.options.quiet ?? false;
  }

  preprocess({
    config,
    suite,
    testRun,
  }: {
    config: FullConfig;
    suite: Suite;
    testRun: TestRun;
  }): Promise<void> {
    // Reports name the user's file, not its stub.
    for (const file of suite.suites.flatMap((project) => project.suites))
      if (file.location && file.title.endsWith(stubEnding) && file.title.includes('.readthrough'))
        file.title = relativeTo(
          this.options.folder ? config.rootDir : configFolderOf(config),
          file.location.file,
        );
    if (this.options.shard)
      keepOwnShare(suite, testRun, this.options.shard, (test) => this.keyOf(test, config));
    if (isBlockedBySetUp(config)) holdBack(suite, testRun);
    return Promise.resolve();
  }

  onBegin(config: FullConfig, suite: Suite): void {
    [this.config, this.suite] = [config, suite];
  }

  /** A browser call is located at its scenario's line. The HTML report would otherwise show our bundle's code. */
  onStepBegin(_test: TestCase, _result: TestResult, step: TestStep): void {
    const isInOwnCode = step.location && isInside(ownCode, step.location.file);
    if (isInOwnCode) step.location = step.parent?.location;
  }

  onTestEnd(test: TestCase, result: TestResult): void {
    excuseIfQuarantined(test, result);
  }

  onError(error: TestError): void {
    this.errors.push(textOf(error));
  }

  onEnd(result: FullResult): Promise<{ status: FullResult['status'] } | undefined> {
    const tests = this.suite?.allTests() ?? [];
    // A shard may well get only such scenarios. Its merge judges the whole.
    const isWhole = this.options.folder !== undefined && !this.options.shard;
    const hasProvedNothing = isWhole && result.status === 'passed' && areAllForChromium(tests);
    if (hasProvedNothing)
      this.faults.push('No scenario ran: those that are selected need Chromium.');
    this.writeResults(tests, result);
    return Promise.resolve(hasProvedNothing ? { status: 'failed' } : undefined);
  }

  private writeResults(tests: TestCase[], { startTime, duration, status }: FullResult): void {
    const left = tests.filter(isUnfinished).length;
    const wasCutShort = status === 'interrupted' || status === 'timedout';
    if (wasCutShort || (left > 0 && this.options.folder))
      this.faults.push(
        `The run ${wasCutShort ? 'was interrupted' : 'ended early'}: ${plural(left, 'scenario')} did not finish.`,
      );
    if (this.options.folder === undefined) return;
    const failsOnFlaky = this.config?.failOnFlakyTests;
    const flaky = failsOnFlaky ? tests.filter((test) => test.outcome() === 'flaky').length : 0;
    if (flaky > 0)
      this.faults.push(
        `${plural(flaky, 'scenario')} passed only on a retry, which fails this run.`,
      );

    const root = this.config?.rootDir ?? '';
    const scenarios = tests.map((test) =>
      scenarioResultOf(test, root, this.keyOf(test, this.config)),
    );
    const results: RunResults = {
      scenarios,
      errors: [...this.errors, ...this.faults],
      setUps: setUpResultsIn(this.config?.metadata ?? {}),
      failsOnFlaky,
      start: startTime.getTime(),
      duration,
      metadata: this.config?.metadata ?? {},
    };
    replaceFile(path.join(this.options.folder, 'results.json'), JSON.stringify(results));
  }

  /** All other reporters have written by now. */
  onExit(): Promise<void> {
    const { config, errors, faults } = this;
    const cases = (this.suite?.allTests() ?? []).map(junitCaseOf);
    for (const file of outputFiles(config, 'junit'))
      amend(file, (xml) => withFaults(withCases(wellFormed(xml), cases), [...errors, ...faults]));
    for (const file of outputFiles(config, 'json'))
      amend(file, (json) => jsonWithFaults(json, faults));
    return Promise.resolve();
  }

  private keyOf(test: TestCase, config: FullConfig | undefined): string {
    const file = relativeTo(config?.rootDir ?? '', test.location.file);
    const titles = test.titlePath().slice(3);
    return this.keys.get(testName(file, titles)) ?? `${file}|${test.title}`;
  }
}

function areAllForChromium(tests: TestCase[]): boolean {
  const isForChromium = ({ annotations }: TestCase): boolean =>
    annotations.some(({ type }) => type === needsChromium);
  return tests.some(isForChromium) && tests.every((test) => test.outcome() === 'skipped');
}

function junitCaseOf(test: TestCase): JunitCase {
  const { tags, results } = test;
  const excused = results.find((result) => wasExcused(test, result));
  const steps = results.flatMap((result) =>
    attachedList<StepResult>(result, hiddenAttachments.steps),
  );
  return {
    tags,
    whySkipped: excused
      ? `Quarantined. ${excused.errors.map(textOf).join('\n\n')}`
      : whySkipped(test),
    failedAssertion: steps.some(({ status, isAssertion }) => status === 'failed' && isAssertion),
  };
}

function configFolderOf({ configFile }: FullConfig): string {
  return configFile ? path.dirname(configFile) : process.cwd();
}

/** One of Playwright's own reporters writes to these files, according to its options or environment variables. */
function outputFiles(config: FullConfig | undefined, reporter: 'junit' | 'json'): string[] {
  const variable = (name: string): string | undefined =>
    process.env[`PLAYWRIGHT_${reporter.toUpperCase()}_OUTPUT_${name}`];
  const described = config?.reporter.filter(([name]) => name === reporter) ?? [];
  return described.flatMap(([, options]) => {
    const { outputFile } = (options ?? {}) as { outputFile?: string };
    const file = outputFile ?? variable('NAME');
    const configured = config && file && path.resolve(configFolderOf(config), file);
    return variable('FILE') ?? configured ?? [];
  });
}

/** If no scenario has a timing, Playwright's own sharding applies. */
function keepOwnShare(
  suite: Suite,
  testRun: TestRun,
  { current, total, timings }: TimedShard,
  keyOf: (test: TestCase) => string,
): void {
  const sortKey = (test: TestCase): string => `${keyOf(test)}\0${test.parent.project()?.name}`;
  const tests = suite.allTests().sort((a, b) => (sortKey(a) < sortKey(b) ? -1 : 1));
  const durations = tests
    .map(keyOf)
    .map((key) => (Object.hasOwn(timings, key) ? timings[key] : undefined));
  if (durations.every((duration) => duration === undefined)) return;
  testRun.skipSharding();
  const shardOfTest = balance(durations, total);
  for (const [index, test] of tests.entries())
    if (shardOfTest[index] !== current - 1) testRun.exclude(test);
}

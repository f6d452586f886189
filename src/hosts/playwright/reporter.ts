import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import type {
  FullConfig,
  FullResult,
  Reporter,
  Suite,
  TestCase,
  TestError,
  TestResult,
  TestRun,
} from '@playwright/test/reporter';
import { relativeTo } from '../../base/paths.js';
import type { Attempt, Outcome, RunResults, StepResult } from '../../run/results.js';
import type { LaunchSettings } from './run-config.js';
import { balance } from './shards.js';
import { resultsAttachment } from './playwright-host.js';
import { keyAnnotation } from './stubs.js';

const outcomes: Record<ReturnType<TestCase['outcome']>, Outcome> = {
  expected: 'passed',
  unexpected: 'failed',
  flaky: 'flaky',
  skipped: 'skipped',
};

/** Balances shards, and leaves the results for the command that started Playwright. */
export default class ResultsReporter implements Reporter {
  private readonly errors: string[] = [];
  private config?: FullConfig;
  private suite?: Suite;

  constructor(private readonly options: { output: string; shard?: LaunchSettings['shard']; quiet?: boolean }) {}

  printsToStdio(): boolean {
    return this.options.quiet ?? false;
  }

  preprocess({ config, suite, testRun }: { config: FullConfig; suite: Suite; testRun: TestRun }): Promise<void> {
    // Reports name the user's file, not its stub.
    for (const file of suite.suites.flatMap((project) => project.suites))
      if (file.location) file.title = relativeTo(config.rootDir, file.location.file);
    const { shard } = this.options;
    if (!shard) return Promise.resolve();
    const order = (test: TestCase): string => `${keyOf(test)}\0${test.parent.project()?.name}`;
    const tests = suite.allTests().sort((a, b) => (order(a) < order(b) ? -1 : 1));
    const durations = tests.map((test) =>
      Object.hasOwn(shard.timings, keyOf(test)) ? shard.timings[keyOf(test)] : undefined,
    );
    if (durations.some((duration) => duration !== undefined)) {
      testRun.skipSharding();
      balance(durations, shard.total).forEach(
        (number, index) => number !== shard.current - 1 && testRun.exclude(tests[index]!),
      );
    }
    return Promise.resolve();
  }

  onBegin(config: FullConfig, suite: Suite): void {
    [this.config, this.suite] = [config, suite];
  }

  onError(error: TestError): void {
    this.errors.push(textOf(error));
  }

  onEnd({ startTime, duration }: FullResult): void {
    const scenarios = (this.suite?.allTests() ?? []).map((test) => ({
      key: keyOf(test),
      title: test.title,
      file: relativeTo(this.config?.rootDir ?? '', test.location.file),
      line: test.location.line,
      project: test.parent.project()?.name ?? '',
      outcome: outcomes[test.outcome()],
      attempts: test.results.map(attemptOf),
    }));
    const results: RunResults = {
      scenarios,
      errors: this.errors,
      start: startTime.getTime(),
      duration,
      metadata: this.config?.metadata ?? {},
    };
    writeFileSync(this.options.output, JSON.stringify(results));
  }
}

function keyOf({ annotations }: TestCase): string {
  return annotations.find(({ type }) => type === keyAnnotation)?.description ?? '';
}

function textOf({ message, value }: TestError): string {
  return stripVTControlCharacters(message ?? value ?? '').replace(/^Error: /, '');
}

function attemptOf({ status, startTime, duration, errors, attachments }: TestResult): Attempt {
  const recorded = attachments.find(({ name }) => name === resultsAttachment);
  const steps = JSON.parse(
    (recorded?.body ?? (recorded?.path && readFileSync(recorded.path)) ?? '[]').toString(),
  ) as StepResult[];
  const told = steps.flatMap(({ error }) => error ?? []);
  return {
    status,
    start: startTime.getTime(),
    duration,
    steps,
    errors: errors
      .map(textOf)
      .filter(
        (text) =>
          !told.some((plain) => text.includes(plain)) &&
          !/^AggregateError|\d+ (?:soft assertions|steps) failed|closed/.test(text),
      ),
    images: attachments
      .filter(({ contentType }) => /^image\/(?:png|jpeg|webp|gif)$/.test(contentType))
      .map(({ name, contentType, path: file, body }) => ({
        name: name.split(path.sep).at(-1) ?? name,
        contentType,
        path: file,
        base64: body?.toString('base64'),
      })),
    trace: attachments.find(({ name }) => name === 'trace')?.path,
  };
}

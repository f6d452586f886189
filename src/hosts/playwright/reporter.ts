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
import type { Outcome } from '../../narrate/html/model.js';
import { isTargetClosed } from '../../page/playwright-errors.js';
import type { AuditNotes } from '../../run/audit-log.js';
import type { AttemptResult, RunResults, StepResult } from '../../run/results.js';
import { hiddenAttachments } from './playwright-host.js';
import { balance, type TimedShard } from './shards.js';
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

  constructor(private readonly options: { output: string; shard?: TimedShard; quiet?: boolean }) {}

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
      if (file.location) file.title = relativeTo(config.rootDir, file.location.file);
    if (this.options.shard) keepOwnShare(suite, testRun, this.options.shard);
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

/** Without any timings, Playwright's own sharding stays. */
function keepOwnShare(
  suite: Suite,
  testRun: TestRun,
  { current, total, timings }: TimedShard,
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

function keyOf({ annotations }: TestCase): string {
  return annotations.find(({ type }) => type === keyAnnotation)?.description ?? '';
}

/** Playwright puts the error's class before its message. */
function textOf({ message, value }: TestError): string {
  return stripVTControlCharacters(message ?? value ?? '').replace(/^(?:Aggregate)?Error: /, '');
}

function attachedList<Item>({ attachments }: TestResult, name: string): Item[] {
  const attachment = attachments.find((each) => each.name === name);
  const bytes = attachment?.path ? readFileSync(attachment.path) : attachment?.body;
  return bytes ? (JSON.parse(bytes.toString()) as Item[]) : [];
}

/** The failures that no sentence tells of. */
function otherErrors(result: TestResult): string[] {
  const told = attachedList<string>(result, hiddenAttachments.toldErrors).map(
    stripVTControlCharacters,
  );
  // When a test is stopped, whatever it was waiting for fails too.
  const wasStopped = result.status === 'timedOut' || result.status === 'interrupted';
  return result.errors
    .map(textOf)
    .filter((text) => !told.includes(text) && !(wasStopped && isTargetClosed(text)));
}

function attemptOf(result: TestResult): AttemptResult {
  const { status, startTime, duration, attachments } = result;
  return {
    status,
    start: startTime.getTime(),
    duration,
    steps: attachedList<StepResult>(result, hiddenAttachments.steps),
    errors: otherErrors(result),
    audit: attachedList<AuditNotes>(result, hiddenAttachments.audit)[0],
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

// This reporter keeps the terminal from printing one failure over and over. It stands just before the terminal's
// reporter, and after all that write files.
import type { FullConfig, Reporter, Suite, TestCase } from '@playwright/test/reporter';
import { oneLine } from '../base/printing.js';
import { place } from '../base/range.js';
import { causesOf, firstFailedStep, lastFailedAttempt } from '../run/evidence/causes.js';
import type { ScenarioResult, StepResult } from '../run/results.js';
import { scenarioResultOf } from './test-results.js';

export default class FoldFailures implements Reporter {
  private root = '';
  private suite?: Suite;

  printsToStdio(): boolean {
    return false;
  }

  onBegin({ rootDir }: FullConfig, suite: Suite): void {
    [this.root, this.suite] = [rootDir, suite];
  }

  onEnd(): void {
    const tests = this.suite?.allTests() ?? [];
    if (tests.filter((test) => !test.ok()).length < 2) return;
    const testOf = new Map(tests.map((test) => [scenarioResultOf(test, this.root, test.id), test]));
    const all = [...testOf.keys()];
    const failed = all.filter(({ outcome }) => outcome === 'failed');

    for (const { kind, scenarios } of causesOf(failed, all)) {
      const printed = new Map<string | undefined, ScenarioResult>();
      for (const scenario of scenarios) {
        const step = onlyFailedStep(scenario);
        if (!step?.clues) continue;
        // An element's failures differ only in what else each page shows.
        const block = kind === 'element' ? kind : step.error;
        const first = printed.get(block);
        if (!first) printed.set(block, scenario);
        else fold(testOf.get(scenario)!, `${step.actual?.text} (${place(step.clues.at)})`, first);
      }
    }
  }
}

function onlyFailedStep(scenario: ScenarioResult): StepResult | undefined {
  const attempt = lastFailedAttempt(scenario);
  if (!attempt || attempt.errors.length > 0) return undefined;
  const failures = attempt.steps.filter(({ error }) => error !== undefined);
  return failures.length === 1 ? firstFailedStep(attempt) : undefined;
}

function fold({ results }: TestCase, step: string, first: ScenarioResult): void {
  for (const result of results) {
    const isLast = result === results.at(-1);
    const message = `${oneLine(step)}\nIt failed as ${place(first)} did, above.`;
    result.errors = isLast ? [{ message }] : [];
    result.attachments = result.attachments.filter(({ name }) => name.startsWith('_'));
  }
}

// This file turns what Playwright says of a test into a scenario's result.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import type { TestCase, TestError, TestResult } from '@playwright/test/reporter';
import { relativeTo } from '../base/paths.js';
import { hiddenAttachments } from '../hosts/playwright/playwright-host.js';
import { isQuarantined, wasExcused } from '../hosts/playwright/quarantine.js';
import type { RunOutcome } from '../narrate/outcomes.js';
import { isTargetClosed } from '../page/playwright-errors.js';
import type { AuditNotes } from '../run/audit-log.js';
import type { Sightings } from '../run/evidence/clues.js';
import type { AttemptResult, ScenarioResult, StepResult } from '../run/results.js';
import { wasHeldBack } from './set-up-results.js';

const outcomes: Record<ReturnType<TestCase['outcome']>, RunOutcome> = {
  expected: 'passed',
  unexpected: 'failed',
  flaky: 'flaky',
  skipped: 'skipped',
};

export function scenarioResultOf(test: TestCase, root: string, key: string): ScenarioResult {
  const { name: project = '', repeatEach = 1 } = test.parent.project() ?? {};
  return {
    id: test.id,
    isUnfinished: isUnfinished(test),
    wasHeldBack: wasHeldBack(test),
    whySkipped: whySkipped(test),
    key,
    title: test.title,
    file: relativeTo(root, test.location.file),
    line: test.location.line,
    project,
    repeat: repeatEach > 1 ? test.repeatEachIndex + 1 : undefined,
    outcome: outcomeOf(test),
    attempts: test.results.map((result) =>
      attemptOf(result, wasExcused(test, result) ? 'failed' : result.status),
    ),
  };
}

function outcomeOf(test: TestCase): RunOutcome {
  const hasRun =
    test.outcome() !== 'skipped' || test.results.some((result) => wasExcused(test, result));
  return hasRun && isQuarantined(test) ? 'quarantined' : outcomes[test.outcome()];
}

/** A tag that switches a scenario off gives no reason. */
export function whySkipped(test: TestCase): string | undefined {
  if (test.outcome() !== 'skipped' || wasHeldBack(test)) return undefined;
  return test.annotations.find(({ type }) => type === 'skip')?.description;
}

export function isUnfinished(test: TestCase): boolean {
  return wasHeldBack(test) || (test.outcome() === 'skipped' && test.expectedStatus !== 'skipped');
}

/** Playwright puts the error's class before its message. */
export function textOf({ message, value }: TestError): string {
  return stripVTControlCharacters(message ?? value ?? '').replace(/^(?:Aggregate)?Error: /, '');
}

export function attachedList<Item>({ attachments }: TestResult, name: string): Item[] {
  const attachment = attachments.find((each) => each.name === name);
  const bytes = attachment?.path ? readFileSync(attachment.path) : attachment?.body;
  return bytes ? (JSON.parse(bytes.toString()) as Item[]) : [];
}

/** These are the failures that no sentence reports. */
function otherErrors(result: TestResult): string[] {
  const narrated = attachedList<string>(result, hiddenAttachments.narratedErrors).map(
    stripVTControlCharacters,
  );
  // When a test is stopped, whatever it was waiting for fails too.
  const wasStopped = result.status === 'timedOut' || result.status === 'interrupted';
  return result.errors
    .map(textOf)
    .filter((text) => !narrated.includes(text) && !(wasStopped && isTargetClosed(text)));
}

function attemptOf(result: TestResult, status: AttemptResult['status']): AttemptResult {
  const { startTime, duration, attachments } = result;
  return {
    status,
    start: startTime.getTime(),
    duration,
    steps: attachedList<StepResult>(result, hiddenAttachments.steps),
    errors: otherErrors(result),
    audit: attachedList<AuditNotes>(result, hiddenAttachments.audit)[0],
    sightings: attachedList<Sightings>(result, hiddenAttachments.sightings)[0],
    baselines: attachments
      .filter(({ name }) => name.startsWith(hiddenAttachments.baseline))
      .map(({ name, path: file, body }) => ({
        file: name.slice(hiddenAttachments.baseline.length),
        path: file,
        base64: body?.toString('base64'),
      })),
    images: attachments
      .filter(({ contentType }) => /^image\/(?:png|jpeg|webp|gif)$/.test(contentType))
      .map(({ name, contentType, path: file, body }) => ({
        name: name.split(path.sep).at(-1) ?? name,
        contentType,
        path: file,
        base64: body?.toString('base64'),
      })),
    attachments: attachments
      .filter(({ name }) => !name.startsWith('_') && name !== 'trace' && name !== 'error-context')
      .map(({ name, contentType, path: file, body }) => ({
        name,
        contentType,
        path: file,
        base64: body?.toString('base64'),
      })),
    trace: attachments.find(({ name }) => name === 'trace')?.path,
  };
}

// This file is the reporter's side of the set-up: it holds the scenarios back if that has failed, and reads its results.
import type { FullConfig, Suite, TestCase, TestRun } from '@playwright/test/reporter';
import { setUpRecordsIn } from '../hosts/playwright/set-up-record.js';
import type { SetUpResult } from '../run/results.js';

const reason = 'The set-up failed.';

export function isBlockedBySetUp({ metadata }: FullConfig): boolean {
  return [...setUpRecordsIn(metadata).values()].some(({ hasBlockedRun }) => hasBlockedRun);
}

export function holdBack(suite: Suite, testRun: TestRun): void {
  for (const test of suite.allTests())
    if (test.expectedStatus !== 'skipped') testRun.skip(test, reason);
}

export function wasHeldBack({ annotations }: TestCase): boolean {
  return annotations.some(({ type, description }) => type === 'skip' && description === reason);
}

export function setUpResultsIn(metadata: FullConfig['metadata']): SetUpResult[] {
  return [...setUpRecordsIn(metadata)].flatMap(([shard, { attempt }]) =>
    attempt ? { shard, attempt } : [],
  );
}

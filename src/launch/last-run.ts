// This file keeps `--last-failed` correct after a run that did not get through its scenarios.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { replaceFile } from '../base/replace-files.js';
import type { RunResults } from '../run/results.js';

/** Playwright keeps this record of the last run. Without `failedTests`, `--last-failed` runs everything. */
interface LastRun {
  status: string;
  failedTests?: string[];
}

const fileIn = (reports: string): string => path.join(reports, 'artifacts', '.last-run.json');

export function lastFailures(reports: string): string[] {
  try {
    return (JSON.parse(readFileSync(fileIn(reports), 'utf8')) as LastRun).failedTests ?? [];
  } catch {
    return [];
  }
}

/** A scenario counts as failed until it passes, and so does one that never got its turn. */
export function correctLastRun(
  reports: string,
  results: RunResults | undefined,
  earlierFailures: string[],
): void {
  const scenarios = results?.scenarios ?? [];
  if (results && results.errors.length === 0 && scenarios.length > 0) return;
  const open = scenarios.filter(
    ({ outcome, isUnfinished }) => outcome === 'failed' || isUnfinished,
  );
  const failedTests = scenarios.length > 0 ? open.map(({ id }) => id) : earlierFailures;
  const isAllWell = results?.errors.length === 0 && failedTests.length === 0;
  if (isAllWell) return;
  const record: LastRun = {
    status: 'failed',
    failedTests: failedTests.length > 0 ? failedTests : undefined,
  };
  replaceFile(fileIn(reports), JSON.stringify(record, null, 2));
}

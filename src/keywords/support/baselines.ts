import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type { TestInfo } from '@playwright/test';
import { lazy } from '../../base/library.js';
import { relativeTo } from '../../base/paths.js';
import { translate } from '../../base/reasons.js';
import { baselinesFolderOf } from '../../catalog/baseline-files.js';
import type { ObserveContext } from '../../catalog/define.js';
import { Unanswerable } from '../../page/unknown.js';
import { baselineFindings, type Actual } from '../../run/state/baseline-findings.js';
import { wholeContext } from './assertion.js';

export function checkBaselineName(name: string | undefined): string | undefined {
  const isSafe = name === undefined || /^[\p{L}\p{N}][\p{L}\p{M}\p{N} _.()-]{0,99}$/u.test(name);
  return isSafe
    ? undefined
    : `"${name}" cannot name a baseline. Use letters, digits, spaces, - and _.`;
}

export function testInfoOf({ scenario }: ObserveContext): TestInfo {
  if (!scenario.testInfo)
    throw new Error(
      translate`Baselines need Playwright Test. Run this scenario with \`readthrough run\` or playwright-bdd.`,
    );
  return scenario.testInfo;
}

export function baselineFile({ scenario }: ObserveContext, name: string, ending: string): string {
  const complaint = checkBaselineName(name);
  if (complaint) throw new Error(complaint);
  return path.join(baselinesFolderOf(scenario.file), name.normalize() + ending);
}

/** Playwright's own default records a missing baseline, so only a mode that was asked for counts. */
export function updateMode(context: ObserveContext): 'all' | 'changed' | 'missing' | undefined {
  const { testInfo } = context.scenario;
  const mode = testInfo?.config.updateSnapshots;
  if (wholeContext(context).not || mode === undefined || mode === 'none' || mode === 'default')
    return undefined;
  if (testInfo?.expectedStatus === 'failed' || testInfo?.tags.includes('@fail'))
    throw new Error(translate`A scenario that is known to fail records no baseline.`);
  return mode;
}

/** `readthrough accept` can later make this the baseline. What a step refuses to see is never one. */
export function noteFinding(context: ObserveContext, file: string, actual: Actual | null): void {
  const { scenario } = context;
  if (!wholeContext(context).not)
    scenario.state(baselineFindings).set(relativeTo(scenario.root, file), actual);
}

export function missingBaseline({ scenario }: ObserveContext, file: string): Error {
  return new Unanswerable(
    translate`There is no baseline ${path.relative(scenario.root, file)}. Record it with \`readthrough run --update-snapshots\`, or take it from this run with \`readthrough accept\`. Then look at it, and commit it.`,
  );
}

const lockfile = lazy<typeof import('proper-lockfile')>('proper-lockfile');

/** The scenario has recorded these baselines, or compared with them. */
const usedBaselines = (): Set<string> => new Set();

/**
 * While baselines are updated, only the first step of a run that names one may record it. Later
 * ones compare with that, or they would overwrite each other and all pass.
 */
export async function inTurn<Result>(
  context: ObserveContext,
  file: string,
  use: (mayRecord: boolean) => Promise<Result>,
): Promise<Result> {
  if (!updateMode(context)) return use(false);
  const { project, testId } = testInfoOf(context);
  // Playwright empties this folder before each run.
  const claim = path.join(
    project.outputDir,
    '.baselines',
    createHash('sha1').update(file.toLowerCase()).digest('hex'),
  );
  mkdirSync(path.dirname(claim), { recursive: true });
  const release = await lockfile().lock(claim, {
    realpath: false,
    retries: { forever: true, minTimeout: 50, maxTimeout: 200 },
  });
  try {
    if (!existsSync(claim)) writeFileSync(claim, testId);
    const used = context.scenario.state(usedBaselines);
    const result = await use(readFileSync(claim, 'utf8') === testId && !used.has(file));
    used.add(file);
    return result;
  } finally {
    await release();
  }
}

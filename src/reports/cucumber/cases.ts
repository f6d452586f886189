// This file recasts a run as Cucumber sees one: each scenario's written steps and hooks, with a result for each try.
import { readFileSync, statSync } from 'node:fs';
import { groupBy } from '../../base/collections.js';
import type { Range } from '../../base/range.js';
import { allSteps, type Plan } from '../../plan/plan.js';
import { nameOfResult, type AttemptResult, type ScenarioResult } from '../../run/results.js';
import type { Masker } from '../../run/secrets/masker.js';
import { yamlExtension } from '../../source/files.js';
import { fillPlaceholders, stepsOf } from '../../source/outline.js';
import type { ScenarioFile } from '../../source/read-scenarios.js';
import type { Heading, Step } from '../../source/scenario.js';
import type { FinishedRun } from '../finished-run.js';

export type Status = 'passed' | 'failed' | 'skipped';

export interface CaseStep {
  /** A hook has no written step. */
  written?: { step: Step; text: string };
  hook?: 'before' | 'after';
  name: string;
  at: Range;
}

export interface StepOutcome {
  status: Status;
  start: number;
  duration: number;
  message?: string;
  attachments: { name: string; mediaType: string; base64: string }[];
}

export interface Case {
  plan: Plan;
  /** The name includes the project and the repeat, if the run has such. */
  name: string;
  steps: CaseStep[];
  /** Each try has an outcome for every step. */
  tries: { start: number; duration: number; outcomes: StepOutcome[] }[];
}

const maxAttachmentBytes = 10 * 2 ** 20;

export function casesOf({ files, results }: FinishedRun, masker: Masker): Case[] {
  const byKey = groupBy(results.scenarios, ({ key }) => key);
  return files.flatMap(({ plans }) =>
    plans.flatMap((plan) =>
      (byKey.get(plan.scenario.key) ?? []).map((result) =>
        caseOf(plan, result, results.start, masker),
      ),
    ),
  );
}

function caseOf(plan: Plan, result: ScenarioResult, runStart: number, masker: Masker): Case {
  const { scenario } = plan;
  const sources = stepsOf(scenario);
  let next = 0;
  const steps = plan.steps.map(({ origin, isAfterHook, written, at }): CaseStep => {
    const source = origin === 'hook' ? undefined : sources[next++];
    if (!source)
      return {
        hook: isAfterHook ? 'after' : 'before',
        name: written || 'The steps after the scenario',
        at,
      };
    return {
      written: { step: source.step, text: fillPlaceholders(source.step.text, source.example) },
      name: written,
      at,
    };
  });
  // This extra hook carries the attachments, and any failure that belongs to no step.
  steps.push({ hook: 'after', name: 'Set-up and clean-up', at: scenario.at });

  const notRun: AttemptResult = {
    status: 'skipped',
    start: runStart,
    duration: 0,
    steps: [],
    errors: [],
    images: [],
    attachments: [],
  };
  const tries = (result.attempts.length > 0 ? result.attempts : [notRun]).map((attempt) => ({
    start: attempt.start,
    duration: attempt.duration,
    outcomes: outcomesOf(plan, attempt, result, masker),
  }));
  return {
    plan,
    name: nameOfResult(result, scenario.name),
    steps,
    tries,
  };
}

function outcomesOf(
  plan: Plan,
  attempt: AttemptResult,
  { outcome, isUnfinished }: ScenarioResult,
  masker: Masker,
): StepOutcome[] {
  const indexes = new Map(allSteps(plan.steps).map((step, index) => [step, index]));
  const byIndex = new Map(attempt.steps.map((result) => [result.index, result]));
  // Cucumber has no status for a known or quarantined failure. It is not a pass, so it counts as skipped.
  const isExcused = outcome === 'quarantined' || (plan.options.fail && outcome === 'passed');
  const failed: Status = isExcused ? 'skipped' : 'failed';

  const outcomes = plan.steps.map((step): StepOutcome => {
    const [own, ...inner] = allSteps([step]).map((each) => byIndex.get(indexes.get(each) ?? -1));
    if (!own) return { status: 'skipped', start: attempt.start, duration: 0, attachments: [] };
    const errors = [own, ...inner].flatMap((each) =>
      each?.error ? `${each.actual?.text ?? each.sentence}\n${each.error}` : [],
    );
    const message =
      masker.mask(errors.join('\n\n')) ||
      (own.status === 'interrupted' ? 'The scenario was cut off during this step.' : undefined);
    return {
      status: own.status === 'passed' ? 'passed' : failed,
      start: own.start,
      duration: own.duration,
      message,
      attachments: [],
    };
  });

  const isUnexplained =
    attempt.status !== 'passed' &&
    attempt.status !== 'skipped' &&
    outcomes.every(({ message }) => message === undefined);
  const hasFailed = attempt.errors.length > 0 || isUnexplained || isUnfinished;
  const rest: Status = attempt.status === 'skipped' ? 'skipped' : 'passed';
  const message = hasFailed
    ? masker.mask(attempt.errors.join('\n\n')) || 'The scenario did not finish.'
    : undefined;
  return [
    ...outcomes,
    {
      status: hasFailed ? failed : rest,
      start: attempt.start + attempt.duration,
      duration: 0,
      message,
      attachments: attachmentsOf(attempt),
    },
  ];
}

/** Secrets have already been removed from the attachments. */
function attachmentsOf({ attachments }: AttemptResult): StepOutcome['attachments'] {
  return attachments.flatMap(({ name, contentType, path: file, base64 }) => {
    const size = file ? (statSync(file, { throwIfNoEntry: false })?.size ?? Infinity) : Infinity;
    const content =
      base64 ?? (file && size <= maxAttachmentBytes ? readFileSync(file, 'base64') : undefined);
    return content === undefined ? [] : { name, mediaType: contentType, base64: content };
  });
}

/** The keyword is the text before the colon on a heading's line. YAML has none, so it gets `usual`. */
export function keywordOf({ at }: Heading, source: ScenarioFile, usual: string): string {
  if (yamlExtension.test(source.file)) return usual;
  return /^[\s#]*([^:]+):/.exec(linesOf(source)[at.line - 1] ?? '')?.[1] ?? usual;
}

const lines = new WeakMap<ScenarioFile, string[]>();

function linesOf(source: ScenarioFile): string[] {
  if (!lines.has(source)) lines.set(source, source.text.split('\n'));
  return lines.get(source) ?? [];
}

// An outcome says what became of a scenario. Only `passed` is green.
import type { ScenarioOptions } from '../plan/options.js';

/** Exit statuses, JUnit and the history go by these. A known bug has passed here, since it failed as expected. */
export type RunOutcome = 'passed' | 'failed' | 'flaky' | 'skipped' | 'quarantined';

/** People read these, of which the worst comes first. A `draft` is not automated, and `automated` is for a narrative that has no run. */
export const outcomes = [
  'failed',
  'knownBug',
  'flaky',
  'quarantined',
  'notRun',
  'draft',
  'manual',
  'switchedOff',
  'passed',
  'automated',
] as const;

export type Outcome = (typeof outcomes)[number];

/** JSON and the job summary name outcomes like this, in every language. */
export const outcomeNames: Record<Outcome, string> = {
  passed: 'passed',
  failed: 'failed',
  flaky: 'flaky',
  knownBug: 'known bug',
  quarantined: 'quarantined',
  draft: 'not automated',
  manual: 'manual',
  switchedOff: 'switched off',
  notRun: 'skipped',
  automated: 'automated',
};

/** This is what the tags alone say. */
export function outcomeWithoutRun(options: ScenarioOptions): Outcome {
  if (options.manual) return 'manual';
  if (options.draft) return 'draft';
  if (options.skip ?? options.fixme) return 'switchedOff';
  if (options.fail) return 'knownBug';
  return options.quarantine ? 'quarantined' : 'automated';
}

export function outcomeAfterRun(options: ScenarioOptions, ran: RunOutcome): Outcome {
  const foreseen = outcomeWithoutRun(options);
  if (ran === 'skipped') return neverRuns(foreseen) ? foreseen : 'notRun';
  return ran === 'passed' && foreseen === 'knownBug' ? foreseen : ran;
}

export function neverRuns(outcome: Outcome): boolean {
  return outcome === 'draft' || outcome === 'manual' || outcome === 'switchedOff';
}

export function worstOf(some: readonly Outcome[]): Outcome | undefined {
  return outcomes.find((outcome) => some.includes(outcome));
}

/** The worst outcome comes first, and those that none has are left out. */
export function countsOf(some: readonly Outcome[]): [Outcome, number][] {
  const counts = outcomes.map((outcome): [Outcome, number] => [
    outcome,
    some.filter((each) => each === outcome).length,
  ]);
  return counts.filter(([, count]) => count > 0);
}

// This file says what is in quarantine, what could leave it, and what the history shows to belong there.
import { groupBy } from '../base/collections.js';
import { place } from '../base/range.js';
import { shortened } from '../base/text.js';
import { reasonOf } from '../run/evidence/causes.js';
import { hasFailedInQuarantine, nameOfResult, type ScenarioResult } from '../run/results.js';
import type { FinishedRun } from './finished-run.js';
import type { History } from './history.js';

export interface ListedScenario {
  name: string;
  where: string;
  /** The record reads "7 of 9", and counts the scenario's recent passes. */
  record: string;
}

export interface QuarantineLists {
  held: (ListedScenario & { until: string | undefined; failure: string | undefined })[];
  /** These have passed often enough, in every browser. */
  mayLeave: ListedScenario[];
  /** These are flaky, and are not in quarantine. */
  flaky: ListedScenario[];
}

const maxReasonLength = 300;

export function quarantineLists(
  { files, results }: FinishedRun,
  history: History,
): QuarantineLists {
  const plans = new Map(
    files.flatMap((file) => file.plans.map((plan) => [plan.scenario.key, plan])),
  );
  const lists: QuarantineLists = { held: [], mayLeave: [], flaky: [] };
  const listed = (result: ScenarioResult): ListedScenario => ({
    name: nameOfResult({ ...result, repeat: undefined }),
    where: place(result),
    record: history.recordOf(result),
  });

  for (const [key, own] of groupBy(results.scenarios, (result) => result.key)) {
    const quarantine = plans.get(key)?.options.quarantine;
    const held = own.filter(({ outcome }) => outcome === 'quarantined');
    const failed = held.find(hasFailedInQuarantine);
    const shown = failed ?? held[0];
    if (shown) {
      const failure = failed && shortened(reasonOf(failed), maxReasonLength);
      lists.held.push({ ...listed(shown), until: quarantine?.until, failure });
      if (held.every((result) => history.isSteady(result))) lists.mayLeave.push(listed(shown));
    }
    const flaky = !quarantine && own.find((result) => history.isFlaky(result));
    if (flaky) lists.flaky.push(listed(flaky));
  }
  return lists;
}

// Reports show the set-up much as they do a scenario, with one result for each shard.
import type { ScenarioResult } from '../run/results.js';
import type { FinishedRun } from './finished-run.js';

export function setUpResultsOf({ setUp, results }: FinishedRun): ScenarioResult[] {
  if (!setUp) return [];
  const { key, name, at } = setUp.scenario;
  return (results.setUps ?? []).map(({ shard, attempt }) => ({
    id: key,
    key,
    title: name,
    file: at.file,
    line: at.line,
    project: shard,
    isUnfinished: false,
    outcome: attempt.status === 'passed' ? 'passed' : 'failed',
    attempts: [attempt],
  }));
}

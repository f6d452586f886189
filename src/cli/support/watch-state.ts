// Under `run --watch` each run is a process of its own. A file tells it what the earlier runs have covered.
import { readFileSync } from 'node:fs';
import { replaceFile } from '../../base/replace-files.js';
import type { Plan } from '../../plan/plan.js';
import { mayChangeAnything, opensLocalFile } from '../../project/changed.js';
import { Fingerprints } from '../../project/fingerprint.js';
import { setUpOf, type PlannedFile, type Project } from '../../project/project.js';
import { scenarioExtension } from '../../source/outline.js';

export interface WatchState {
  /** Each scenario's key maps to its fingerprint when it was last started. */
  fingerprints: Record<string, string>;
  /** These files have been edited since. */
  edited: string[];
}

export const watchStateVariable = 'READTHROUGH_WATCH_STATE';

export function readWatchState(file: string): WatchState {
  return JSON.parse(readFileSync(file, 'utf8')) as WatchState;
}

export function writeWatchState(file: string, state: WatchState): void {
  replaceFile(file, JSON.stringify(state));
}

/** The result has the scenarios that the edits reach. The state then counts all as covered. */
export function takeReached(
  stateFile: string,
  project: Project,
  files: PlannedFile[],
  mocks: boolean,
): PlannedFile[] {
  const { catalog } = project;
  const { fingerprints: before, edited } = readWatchState(stateFile);
  const fingerprints = new Fingerprints(catalog, setUpOf(project, mocks));
  const all = files.flatMap(({ plans }) => plans);
  const now = Object.fromEntries(all.map((plan) => [plan.scenario.key, fingerprints.of(plan)]));
  writeWatchState(stateFile, { fingerprints: now, edited: [] });

  if (edited.some(mayChangeAnything(catalog))) return files;
  const mayBeLocalPage = edited.some((file) => !scenarioExtension.test(file));
  const isReached = (plan: Plan): boolean =>
    before[plan.scenario.key] !== now[plan.scenario.key] ||
    (mayBeLocalPage && opensLocalFile(plan, catalog.config));
  return files
    .map(({ source, plans }) => ({ source, plans: plans.filter(isReached) }))
    .filter(({ plans }) => plans.length > 0);
}

// This file makes a trial's Plan, from the project as its draft has it.
import { createHash } from 'node:crypto';
import { Problems } from '../../base/problem.js';
import { planDigest } from '../../hosts/playwright/stubs.js';
import { reachableSteps, type Plan } from '../../plan/plan.js';
import { setUpOf, type Project } from '../../project/project.js';
import { plainError, refuseErrors } from '../../run/user-errors.js';
import { loadProject, RunWorker } from '../../run/worker.js';
import type { Trial } from '../round.js';
import type { Draft } from '../trial.js';

/** Trials that follow each other mostly have the same draft. */
let latest: { key: string; project: Project } | undefined;

function projectWith(draft: Draft | undefined, base: RunWorker): Project {
  if (!draft?.size) return base.project;
  const hash = createHash('sha256');
  for (const [file, content] of draft) hash.update(file).update(content);
  const key = hash.digest('hex');
  if (latest?.key !== key) latest = { key, project: loadProject(base.root, draft) };
  return latest.project;
}

/** The worker gives the trial a `${unique}` and fake values of its own, as a new run would. */
export function bindTrial(trial: Trial, base: RunWorker): { worker: RunWorker; plan: Plan } {
  const { number, scenario: place, digest, change } = trial;
  const { id, seed, mocks } = base.run.settings;
  const settings = { ...base.run.settings, id: `${id} ${number}`, seed: seed + number };
  const project = projectWith(change.draft, base);
  const worker = new RunWorker(project, { ...base.run, settings });

  const problems = new Problems(project.catalog);
  const scenario = place && worker.read(place.file).scenarios[place.index];
  const plan = place ? scenario && worker.bind(scenario, problems) : setUpOf(project, mocks);
  refuseErrors(problems.list(), base.root);
  if (!plan || (digest !== undefined && planDigest(plan, project.catalog) !== digest))
    throw plainError("The project's files have changed since this command began. Start it again.");

  for (const [index, step] of reachableSteps(plan.steps).entries())
    if (change.leftOut?.includes(index)) step.idle = 'left-out';
  return { worker, plan };
}

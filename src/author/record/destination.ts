// A recording goes into a new scenario file, or into a scenario that is there already.
import { lstatSync } from 'node:fs';
import { UsageError } from '../../base/problem.js';
import type { Project } from '../../project/project.js';
import { scenarioExtension, stepsOf } from '../../source/outline.js';
import { editedBytes } from '../../source/read-text.js';
import type { ScenarioStart } from '../scenario-at.js';
import { scenarioFileFor, withScenario } from '../scenario-file.js';
import { withStepsAt } from '../step-insertion.js';
import type { WrittenStep } from '../written-steps.js';

/** This gives the scenario file with the steps in it, for the project as it is when the recording ends. */
export type Destination = (
  steps: WrittenStep[],
  project: Project,
) => { file: string; content: Buffer };

/** A broken symbolic link takes up the name too. */
export function isTaken(file: string): boolean {
  return lstatSync(file, { throwIfNoEntry: false }) !== undefined;
}

/** The file gets another name if the wanted one has been taken meanwhile. */
export function newScenario(out: string, title: string, atStart: Project): Destination {
  const wanted = scenarioFileFor(out, atStart);
  if (isTaken(wanted))
    throw new UsageError(
      `${wanted} exists, and is left as it is. Name another file, or add to a scenario with --at.`,
    );
  return (steps, project) => {
    let file = wanted;
    for (let number = 2; isTaken(file); number++)
      file = wanted.replace(scenarioExtension, `-${number}$&`);
    return { file, content: Buffer.from(withScenario('', file, { title, steps }, project).text) };
  };
}

/** The steps go before the first one that has not been run, or else after the last. */
export function insideScenario(
  { plan: { scenario }, line }: ScenarioStart,
  atStart: Project,
): Destination {
  const { file } = scenario.at;
  const all = stepsOf(scenario).map(({ step }) => step);
  const next = all.find(({ at }) => line !== null && at.line >= line);
  const step = next ?? all.at(-1);
  if (!step)
    throw new UsageError(`The scenario at ${file}:${scenario.at.line} has no step to go on from.`);
  const place = { step, side: next ? 'before' : 'after' } as const;
  // A file that cannot take steps is refused before anyone records them.
  const original = withStepsAt(place, [], atStart.catalog);

  return (steps, { catalog }) => {
    if (withStepsAt(place, [], catalog) !== original)
      throw new UsageError(`${file} has been edited during the recording.`);
    return { file, content: editedBytes(catalog.texts, file, withStepsAt(place, steps, catalog)) };
  };
}

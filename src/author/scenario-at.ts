// `try` and `record` can first run a scenario up to one of its lines.
import { Problems, UsageError } from '../base/problem.js';
import type { Plan } from '../plan/plan.js';
import { planFiles, type Project } from '../project/project.js';
import { stepsOf } from '../source/outline.js';

export interface ScenarioStart {
  plan: Plan;
  line: number | null;
}

/** This finds the scenario that `file:line` is in, and the line to stop at. Its title or Examples row gives null. */
export function scenarioAt(where: string, project: Project): ScenarioStart {
  const line = Number(/:(\d+)$/.exec(where)?.[1]);
  const [plan] = [...planFiles(project, { paths: [where] }, new Problems())].flatMap(
    ({ plans }) => plans,
  );
  if (!plan || !line)
    throw new UsageError(
      `There is no scenario at ${where}. Name a step's line, as in features/shop.feature:12.`,
    );
  const lines = stepsOf(plan.scenario).map(({ step }) => step.at.line);
  const isAtStep =
    line > plan.scenario.definition.at.line ? line <= Math.max(...lines) : lines.includes(line);
  return { plan, line: isAtStep ? line : null };
}

import { Problems } from '../base/problem.js';
import { plural } from '../base/text.js';
import { checkWording } from '../narrate/narrator.js';
import { checkPlans, openProject } from '../project/project.js';
import { printProblems, type ProblemFormat } from './support/output.js';
import { Selector, type SelectOptions } from './support/selection.js';

export async function check(
  paths: string[],
  options: SelectOptions & { format: ProblemFormat; watch?: boolean },
): Promise<number> {
  const root = process.cwd();
  if (options.watch) return (await import('./support/watching.js')).watchCommand(root);
  const problems = new Problems();
  const project = openProject(root, problems);
  checkWording(project.catalog);
  const selector = new Selector(project.catalog.config, paths, options);
  const scenarios = checkPlans(
    project,
    selector.plans(project, problems),
    problems,
    !selector.isNarrowed,
  );
  return printProblems(root, problems.list(), options.format, plural(scenarios, 'scenario'), {
    scenarios,
  });
}

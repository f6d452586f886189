import { Problems } from '../base/problem.js';
import { plural } from '../base/text.js';
import { checkWording } from '../narrate/narrator.js';
import { openProject } from '../project/project.js';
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
  let scenarios = 0;
  for (const { plans } of selector.plans(project, problems)) scenarios += plans.length;
  if (!selector.isNarrowed) project.binder.checkUnreached(problems);
  return printProblems(root, problems.list(), options.format, plural(scenarios, 'scenario'), { scenarios });
}

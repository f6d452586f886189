// `readthrough check` reports the problems of the selected scenarios, without a browser.
import { Problems } from '../base/problem.js';
import { plural } from '../base/text.js';
import { checkWording } from '../narrate/narrator.js';
import { checkPlans, openProject } from '../project/project.js';
import { printProblems, type ProblemFormat } from './support/output.js';
import { Selector, type SelectOptions } from './support/selection.js';

export async function check(
  paths: string[],
  options: SelectOptions & {
    format: ProblemFormat;
    watch?: boolean;
    fix?: boolean;
    drafts?: boolean;
  },
): Promise<number> {
  const root = process.cwd();
  if (options.watch) {
    const { watchCommand } = await import('./support/watching.js');
    return watchCommand(root);
  }
  if (options.fix) {
    const { fixPageFiles } = await import('./support/fix-page-files.js');
    await fixPageFiles(root, paths, options);
  }
  const problems = new Problems();
  const project = openProject(root, problems);
  checkWording(project.catalog);
  const selector = new Selector(project.catalog.config, paths, options);
  const planned = selector.plans(project, problems);
  const isWholeProject = !selector.isNarrowed;
  const scenarios = checkPlans(project, planned, problems, isWholeProject);
  const subject = plural(scenarios, 'scenario');
  const found = problems
    .list()
    .map((each) => (options.drafts ? { ...each, draft: undefined } : each));
  return printProblems(root, found, options.format, subject, { scenarios });
}

// This file gathers the problems that an editor shows.
import { groupBy } from '../base/collections.js';
import { Problems, type Problem } from '../base/problem.js';
import { place } from '../base/range.js';
import { Binder } from '../plan/bind/binder.js';
import { checkFile, type Project } from '../project/project.js';
import { isScenarioFile } from './name-uses.js';
import { problemsOf, type OpenProject } from './open-project.js';

/** The problems come from the project's definitions and from each open document, and are keyed by file. */
export function problemsByFile(open: OpenProject, only?: string): Map<string, Problem[]> {
  const { project, problems } = open.load();
  const byFile = groupBy(
    only === undefined ? problems : problems.filter(({ at }) => at.file === only),
    ({ at }) => at.file,
  );
  for (const file of only === undefined ? open.documents.keys() : [only]) {
    const own = project ? problemsIn(project, file) : [];
    byFile.set(file, [...(byFile.get(file) ?? []), ...own]);
  }
  return byFile;
}

function problemsIn(project: Project, file: string): Problem[] {
  const problems = new Problems(project.catalog);
  try {
    if (isScenarioFile(project.catalog, file)) checkFile(project, file, problems);
    else if (file === project.catalog.config.file) project.binder.bindSetUp(problems);
    else new Binder(project.catalog, new Problems()).checkUnreached(problems, file);
  } catch (error) {
    return problemsOf(error, file);
  }
  return problems.list().flatMap((problem) => shownIn(file, problem));
}

/** A mistake inside a keyword shows at the step that calls it. */
function shownIn(file: string, problem: Problem): Problem[] {
  if (problem.at.file === file) return [problem];
  const caller = problem.related?.findLast(({ at }) => at.file === file);
  if (!caller) return [];
  const { code, severity, message } = problem;
  return [
    {
      code,
      severity,
      at: caller.at,
      message: `${message}\nAt ${place(problem.at)}`,
      related: [{ relation: 'caller', at: problem.at }],
    },
  ];
}

// `readthrough verify` goes to each page, and reports the elements that it cannot find there.
import { bindSignIn, LiveApp } from '../author/client/live-app.js';
import type { Visited } from '../author/visit.js';
import { waysTo, type Visit, type Ways } from '../author/visits.js';
import { printable } from '../base/printing.js';
import { Problems, UsageError } from '../base/problem.js';
import { plural } from '../base/text.js';
import type { Page } from '../catalog/catalog.js';
import type { Plan } from '../plan/plan.js';
import { openProject, planFiles, type Project } from '../project/project.js';
import type { RunFlags } from '../run/settings/settings.js';
import {
  printNotice,
  printProblems,
  reportProblems,
  type ProblemFormat,
} from './support/output.js';
import { pageNamed } from './support/selection.js';

export async function verify(
  names: string[],
  options: RunFlags & { role?: string; format: ProblemFormat },
): Promise<number> {
  const root = process.cwd();
  const problems = new Problems();
  const project = openProject(root, problems);
  if (reportProblems(root, problems)) return 1;

  const wanted = names.map((name) => pageNamed(name, project));
  const chosen = [...project.catalog.pages.values()].filter(
    ({ name }) => wanted.length === 0 || wanted.includes(name),
  );
  const all = waysTo(chosen, plansOf(project));
  const reachable = all.filter(({ direct, byScenario }) => direct ?? byScenario);
  // A page without a path is checked with the pages that extend it.
  const isExtended = ({ page }: Ways): boolean =>
    page.path === undefined && reachable.some((other) => other.page.base === page);
  const visited = reachable
    .filter((ways) => !isExtended(ways))
    .sort((a, b) => Number(!a.page.path) - Number(!b.page.path));
  if (visited.length === 0)
    throw new UsageError(
      'There is no page to open. `verify` needs a page whose "path" has no parameters, or that a scenario reaches.',
    );

  const signIn = bindSignIn(project, options.role);
  if (options.role !== undefined)
    for (const { direct } of visited) if (direct) Object.assign(direct, signIn);
  const visits = visited
    .flatMap(({ direct, byScenario }) => [direct, byScenario])
    .filter((visit) => visit !== undefined);
  const app = new LiveApp(
    project,
    options,
    visits.map(({ needs: { use, fixtures } }) => ({ use, fixtures })),
    signIn.needs.variables,
  );
  const found = app.masker.maskData(await app.during(() => visitAll(visited, app)));

  const closed = all.filter((ways) => !reachable.includes(ways) && !isExtended(ways));
  const unchecked = [
    ...closed.map(({ page }) => whyClosed(page)),
    ...found.flatMap((each) => each.unchecked),
  ];
  if (unchecked.length > 0 && options.format !== 'json')
    printNotice(printable(`Not checked:\n${unchecked.map((line) => `  ${line}\n`).join('')}`));
  // A problem with an element of a base page is reported once, however many pages extend it.
  const distinct = new Problems();
  for (const problem of found.flatMap((each) => each.problems)) distinct.add(problem);
  const elements = found.reduce((sum, { checked }) => sum + checked, 0);
  const subject = `${plural(elements, 'element')} on ${plural(visited.length, 'page')}`;
  return printProblems(root, distinct.list(), options.format, subject, {
    pages: visited.length,
    elements,
    unchecked,
  });
}

/** Problems in the scenarios are ignored here, since `check` reports them. */
function* plansOf(project: Project): Generator<Plan> {
  for (const { plans } of planFiles(project, {}, new Problems())) yield* plans;
}

async function visitAll(all: Ways[], app: LiveApp): Promise<Visited[]> {
  const found: Visited[] = [];
  const go = async (visit: Visit | undefined, isNeeded: boolean): Promise<Visited | undefined> => {
    const tab = visit && (await app.nextTab());
    if (!tab || !isNeeded) return undefined;
    const foundElsewhere = found.flatMap(({ shared }) => shared[visit.page] ?? []);
    return tab.call('verify', visit, foundElsewhere).finally(() => tab.call('finish'));
  };
  for (const { direct, byScenario } of all) {
    const atAddress = await go(direct, true);
    const afterSteps = await go(byScenario, !atAddress || atAddress.problems.length > 0);
    const isBetter = !atAddress || atAddress.checked === 0 || (afterSteps?.checked ?? 0) > 0;
    const result = isBetter ? (afterSteps ?? atAddress) : atAddress;
    if (result) found.push(result);
  }
  return found;
}

function whyClosed({ name, path }: Page): string {
  return `${name}: the page ${path === undefined ? 'has no path' : 'needs parameters'}, and no scenario reaches it`;
}

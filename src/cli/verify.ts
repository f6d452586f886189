// `readthrough verify` goes to each page, and reports the elements that it cannot find there.
import { bindSignIn, LiveApp } from '../author/client/live-app.js';
import { sitePageName } from '../author/site-page.js';
import { expectationsIn, type Expectations } from '../author/verify/expectations.js';
import { verifyUnvisited } from '../author/verify/unvisited.js';
import type { Visited } from '../author/verify/visit.js';
import { waysTo, type Visit, type Ways } from '../author/verify/visits.js';
import { printable } from '../base/printing.js';
import { Problems, UsageError } from '../base/problem.js';
import { plural } from '../base/text.js';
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
  const plans = [...plansOf(project)];
  const all = waysTo(chosen, plans);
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

  const variables = visited.flatMap(({ page, direct }) => {
    const role = options.role ?? page.role?.text;
    const signIn = bindSignIn(project, role);
    if (direct && role !== undefined) Object.assign(direct, signIn);
    return direct || options.role !== undefined ? signIn.needs.variables : [];
  });
  const visits = visited
    .flatMap(({ direct, byScenario }) => [direct, byScenario])
    .filter((visit) => visit !== undefined);
  const app = new LiveApp(
    project,
    options,
    visits.map(({ needs: { use, fixtures }, scenario }) => ({
      use,
      fixtures,
      replays: scenario !== undefined,
    })),
    variables,
  );
  const expectations = expectationsIn(plans, project.catalog);
  const found = app.masker.maskData(await app.during(() => visitAll(visited, expectations, app)));

  const closed = all.filter((ways) => !reachable.includes(ways) && !isExtended(ways));
  const sitePage = wanted.length === 0 ? sitePageName(project.catalog) : undefined;
  const verifications = [
    ...closed.map(({ page }) => verifyUnvisited(page, page.name === sitePage, found, expectations)),
    ...found,
  ];
  const unchecked = verifications.flatMap((each) => each.unchecked);
  if (unchecked.length > 0 && options.format !== 'json')
    printNotice(printable(`Not checked:\n${unchecked.map((line) => `  ${line}\n`).join('')}`));
  // A problem with an element of a base page is reported once, however many pages extend it.
  const distinct = new Problems();
  for (const problem of verifications.flatMap((each) => each.problems)) distinct.add(problem);
  const elements = verifications.reduce((sum, { checked }) => sum + checked, 0);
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

async function visitAll(all: Ways[], expectations: Expectations, app: LiveApp): Promise<Visited[]> {
  const found: Visited[] = [];
  const go = async (visit: Visit | undefined, isNeeded: boolean): Promise<Visited | undefined> => {
    const tab = visit && (await app.nextTab());
    if (!tab || !isNeeded) return undefined;
    const foundElsewhere = found.flatMap(({ shared }) => shared[visit.page] ?? []);
    return tab
      .call('verify', visit, { foundElsewhere, expectations })
      .finally(() => tab.call('finish'));
  };
  for (const { direct, byScenario } of all) {
    const atAddress = await go(direct, true);
    const afterSteps = await go(
      byScenario,
      !atAddress || atAddress.problems.some(({ severity }) => severity === 'error'),
    );
    const isBetter = !atAddress || atAddress.checked === 0 || (afterSteps?.checked ?? 0) > 0;
    const result = isBetter ? (afterSteps ?? atAddress) : atAddress;
    if (result) found.push(result);
  }
  return found;
}

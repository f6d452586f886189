// `verify` gets to each page by its address where that is known, and otherwise as a scenario does.
import type { Page } from '../../catalog/catalog.js';
import { hasPathParameters } from '../../catalog/catalog.js';
import { isSkipped } from '../../plan/options.js';
import type { Needs, Plan, PlanStep } from '../../plan/plan.js';
import { knownText } from '../../plan/plan.js';

/** A visit is one means of getting to a page. */
export interface Visit {
  page: string;
  steps: PlanStep[];
  /** The path is opened after the steps have run. */
  path?: string;
  /** The steps come from this scenario. */
  scenario?: { key: string; file: string; line: number };
  needs: Needs;
}

export interface Ways {
  page: Page;
  direct?: Visit;
  /** This visit serves a page that cannot be opened directly, or that only the steps before it fill with content. */
  byScenario?: Visit;
  /** A page stands alone if it can be opened by its path, and its scenario, if any, only signs in before that. */
  standsAlone: boolean;
}

/** Composite steps are flattened, but a clean-up or a step that holds others stays whole. */
function leavesOf(steps: PlanStep[]): PlanStep[] {
  return steps.flatMap((step) =>
    step.steps && !step.deferred && !step.holds ? leavesOf(step.steps) : step,
  );
}

/** This counts how many of a scenario's steps it takes to get to each page that it reaches. */
function arrivalsIn(leaves: PlanStep[]): Map<string, number> {
  const arrivals = new Map<string, number>();
  for (const [index, step] of leaves.entries()) {
    const { element } = step.args;
    if (step.steps) continue;
    const page = element?.type === 'element' && !step.not ? element.page : undefined;
    if (page !== undefined && !arrivals.has(page)) arrivals.set(page, index);
    if (step.leadsTo !== undefined && !arrivals.has(step.leadsTo))
      arrivals.set(step.leadsTo, index + 1);
  }
  return arrivals;
}

export function waysTo(pages: Page[], plans: Iterable<Plan>): Ways[] {
  const shortest = new Map<string, { plan: Plan; leaves: PlanStep[]; length: number }>();
  for (const plan of plans) {
    if (isSkipped(plan.options) || plan.options.fail) continue;
    const leaves = leavesOf(plan.steps);
    for (const [page, length] of arrivalsIn(leaves)) {
      const canRun =
        length > 0 &&
        leaves.slice(0, length).every(({ idle }) => idle === undefined || idle === 'mocks-off');
      if (canRun && length < (shortest.get(page)?.length ?? Infinity))
        shortest.set(page, { plan, leaves, length });
    }
  }

  return pages.map((page) => {
    const { plan, leaves = [], length = 0 } = shortest.get(page.name) ?? {};
    const steps = leaves.slice(0, length);
    const needs = plan?.needs ?? { browser: true, fixtures: [], use: {}, variables: [] };
    const opened = steps.at(-1)?.args.page;
    const written =
      opened?.type === 'page' && opened.name === page.name && opened.path
        ? knownText(opened.path)
        : undefined;
    const path = [page.path, written].find(
      (each) => each !== undefined && !hasPathParameters(each),
    );
    const signIns = steps.filter(({ args }) => args.role);
    // A clean-up may be written after the step that reaches the page.
    const cleanUps = leaves
      .slice(length)
      .filter(({ deferred, isAfterHook }) => deferred && !isAfterHook);
    const scenario = plan && {
      key: plan.scenario.key,
      file: plan.scenario.at.file,
      line: plan.scenario.at.line,
    };
    const standsAlone =
      path !== undefined &&
      (!plan || steps.every(({ args }, index) => args.role ?? index === length - 1));
    // The scenario may first create the thing that the page's address names.
    const needsSetUp = page.path !== path && !standsAlone;
    return {
      page,
      standsAlone,
      direct:
        path === undefined || needsSetUp
          ? undefined
          : {
              page: page.name,
              steps: signIns.slice(-1),
              path,
              needs: { ...needs, fixtures: signIns.length > 0 ? needs.fixtures : [], use: {} },
            },
      byScenario:
        plan && !standsAlone
          ? {
              page: page.name,
              steps: [...steps.filter(({ isAfterHook }) => !isAfterHook), ...cleanUps],
              scenario,
              needs,
            }
          : undefined,
    };
  });
}

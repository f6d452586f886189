// This file finds where scenarios name elements that no page file lists.
import { traitsOf, type Catalog } from '../../catalog/catalog.js';
import {
  isText,
  knownText,
  reachableSteps,
  type ElementArgument,
  type ElementSegment,
  type PlanStep,
} from '../../plan/plan.js';
import { controls } from '../../shared/kinds.js';

export interface Use {
  /** The scenario has said that this page is open. */
  page: string | undefined;
  /** The scenario has gone to this address, and has done nothing since that could leave it. */
  address: string | undefined;
  /** The outermost element comes first, and the last is unlisted. */
  path: ElementSegment[];
}

export function elementArguments({ args }: PlanStep): ElementArgument[] {
  return Object.values(args).filter((argument) => argument.type === 'element');
}

export function unlistedUses(steps: PlanStep[], catalog: Catalog): Use[] {
  const uses: Use[] = [];
  let address: string | undefined;
  for (const step of reachableSteps(steps)) {
    if (step.deferred ?? step.holds) address = undefined;
    for (const argument of elementArguments(step))
      for (const path of listablePaths(argument)) uses.push({ page: argument.page, address, path });
    const { url } = step.args;
    if (traitsOf(step, catalog).opensPage) address = isText(url) ? knownText(url.value) : undefined;
    else if (mayLeavePage(step, catalog)) address = undefined;
  }
  return uses;
}

/** A name that is only known in the run cannot be listed, and nor can what is inside it. */
function listablePaths({ segments }: ElementArgument): ElementSegment[][] {
  const elements = segments.filter((segment) => segment.type === 'element');
  const namedInRun = elements.findIndex((each) => each.spec.isUnlisted && each.for);
  const listable = namedInRun < 0 ? elements : elements.slice(0, namedInRun);
  return listable.flatMap(({ spec }, index) =>
    spec.isUnlisted ? [listable.slice(0, index + 1)] : [],
  );
}

/** A check stays on its page, and so does an action that is made for fields. */
export function mayLeavePage(step: PlanStep, { keywords }: Catalog): boolean {
  const keyword = keywords.get(step.keyword);
  if (!keyword) return true;
  if (keyword.isAssertion || !keyword.hasCode) return false;
  const { kinds = controls } = keyword.definition;
  return kinds.includes('button') || kinds.includes('menu');
}

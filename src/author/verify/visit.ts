// This file goes to one page for `verify`, and looks for its elements.
import { nameKey } from '../../base/names.js';
import { messageOf } from '../../base/problem.js';
import { place } from '../../base/range.js';
import { firstLine } from '../../base/text.js';
import type { Page } from '../../catalog/catalog.js';
import { withoutCall } from '../../page/playwright-errors.js';
import { StepFailure } from '../../run/failure.js';
import { StepRunner } from '../../run/step-runner.js';
import type { InspectContext } from '../inspect-context.js';
import type { Expectations } from './expectations.js';
import { Verifier, type Verification } from './verifier.js';
import type { Visit } from './visits.js';

export interface Visited extends Verification {
  /** For each page without a path, this names those of its elements that were here too. */
  shared: Record<string, string[]>;
}

/** This is what a visit knows beforehand. */
export interface Knowledge {
  /** These elements of the page were found on another, and need not be here. */
  foundElsewhere: string[];
  expectations: Expectations;
}

const pathOf = (address: string): string => new URL(address).pathname.replace(/\/$/, '');

/** This returns the reason why the page cannot be reached, or undefined once it is open. */
async function reach(
  { steps, path, scenario }: Visit,
  runner: StepRunner,
  { timeout, url }: InspectContext,
): Promise<string | undefined> {
  try {
    await runner.runAll(steps);
  } catch (error) {
    const reason =
      error instanceof StepFailure
        ? `${place(error.step.at)} fails. ${error.plain}`
        : messageOf(error);
    return `cannot be reached${scenario ? ` as in ${place(scenario)}` : ''}: ${reason}`;
  }
  const { page } = runner.browser;
  const address = path === undefined ? undefined : url(path);
  try {
    const status = address === undefined ? undefined : (await page.goto(address))?.status();
    if (status !== undefined && status >= 400)
      return `cannot be opened at ${address}: it answers with status ${status}.`;
  } catch (error) {
    return `cannot be opened at ${address}: ${firstLine(withoutCall(error))}.`;
  }
  // Apps draw their content after the load event.
  await page.waitForLoadState('networkidle', { timeout }).catch(() => undefined);
  if (address === undefined || pathOf(page.url()) === pathOf(address)) return undefined;
  return `cannot be opened at ${address}: it leads to ${page.url()}. If it needs a sign-in, add --role NAME, or "role:" to its page file.`;
}

export async function visitPage(
  visit: Visit,
  { foundElsewhere, expectations }: Knowledge,
  runner: StepRunner,
  context: InspectContext,
): Promise<Visited> {
  const { pages } = context.catalog;
  const page = pages.get(nameKey(visit.page)) as Page;
  const complaint = await reach(visit, runner, context);
  const verifier = new Verifier({ ...context, page: runner.browser.page }, expectations);
  const shared: Visited['shared'] = {};
  if (complaint)
    verifier.problems.error('page-unreachable', page.at, `The ${page.name} page ${complaint}`);
  else {
    await verifier.page(page, foundElsewhere);
    for (const other of pages.values())
      if (other.path === undefined && other !== page)
        shared[other.name] = await verifier.present(other);
  }
  return {
    problems: verifier.problems.list(),
    checked: verifier.checked,
    unchecked: verifier.unchecked,
    shared,
  };
}

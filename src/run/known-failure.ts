// `@fail` stands for a known fault of the app. It must not hide an app that is down, or a broken set-up.
import { isUnreachable } from '../page/playwright-errors.js';
import { allSteps, type Plan } from '../plan/plan.js';
import type { BrowserState } from './browser-state.js';
import { SeveralFailures, StepFailure } from './failure.js';
import { outages } from './state/outages.js';

/** The result says why `@fail` does not accept this failure, and is undefined if it does. */
export function whyNotKnownFailure(
  failure: unknown,
  plan: Plan,
  browser: BrowserState,
): string | undefined {
  const { outage } = browser.state(outages);
  if (outage) return outage;
  const ownSteps = new Set(allSteps(plan.steps.filter(({ origin }) => origin !== 'hook')));
  const failures: unknown[] = failure instanceof SeveralFailures ? failure.errors : [failure];
  for (const each of failures) {
    const isOwn =
      each instanceof StepFailure &&
      ownSteps.has(each.step) &&
      !each.step.idle &&
      !each.step.args.role;
    if (!isOwn) return "it was the scenario's set-up that failed";
    if (isUnreachable(each.thrown)) return 'the app or the browser did not answer';
  }
  return undefined;
}

// Only Chromium can perform some steps. Where another browser is chosen, a run skips their scenarios, and `check` says so.
import type { Problems } from '../../base/problem.js';
import type { Keyword } from '../../catalog/catalog.js';
import { isOtherBrowser, otherBrowserPlaces } from '../../catalog/browsers.js';
import type { Config } from '../../catalog/config.js';
import { isSkipped } from '../options.js';
import { isText, knownText, type Plan, type PlanStep } from '../plan.js';
import type { Binding } from '../scope.js';

export function noteChromiumNeed({ traits }: Keyword, step: PlanStep, { needs }: Binding): void {
  if (traits.usesServiceWorker && !step.not) needs.serviceWorker = true;
  const need = traits.onlyInChromium?.({
    names: namesIn(step),
    hasServiceWorker: needs.serviceWorker ?? false,
  });
  if (need) needs.chromium ??= { ...need, at: step.at };
}

function namesIn({ args, table = [] }: PlanStep): string[] {
  const ofArguments = Object.values(args).flatMap((argument) => {
    if (argument.type === 'page') return argument.budgets.map(([metric]) => metric);
    return isText(argument) ? (knownText(argument.value) ?? []) : [];
  });
  return [...ofArguments, ...table.flatMap(([first]) => (first && knownText(first.value)) ?? [])];
}

export function warnOfSkipping(
  { scenario, options, needs }: Plan,
  config: Config,
  problems: Problems,
): void {
  if (!needs.chromium || isSkipped(options)) return;
  const byTag = isOtherBrowser(options.browser) ? [`under @browser:${options.browser}`] : [];
  const places = options.browser ? byTag : otherBrowserPlaces(config, scenario.tags);
  if (places.length === 0) return;
  const { ability, browser = 'chromium', at } = needs.chromium;
  problems.warn(
    'needs-chromium',
    at,
    `Only Chromium can ${ability}, so the scenario is skipped ${places.join(' and ')}. To run it in Chromium there, tag it @browser:${browser}.`,
  );
}

// A scenario's standing is what its tags decide: whether it runs, whether its failure counts, and how much time it gets.
import { counted, translate } from '../../base/reasons.js';
import type { Catalog } from '../../catalog/catalog.js';
import { defaultTimeLimits, slowFactor } from '../../catalog/time-limits.js';
import { filterOf } from '../../catalog/suites.js';
import { isSkipped, type ScenarioOptions } from '../../plan/options.js';
import type { Plan } from '../../plan/plan.js';
import type { Quarantine } from '../../plan/quarantine.js';
import { weightOf, type PlanPair, type Review, type Weight } from './review.js';

interface PlanInVersion {
  plan: Plan;
  catalog: Catalog;
}

type Report = (weight: Weight, text: string) => void;

export const onlySomeRun = (): string =>
  translate`Only the scenarios marked for it run now, and all others no longer do.`;

/** A scenario counts if it runs, and a run is red when it fails. */
export function counts({ options }: Plan): boolean {
  return !isSkipped(options) && !options.fail && !options.quarantine;
}

/** The later scenario holds a check to account as strictly as the earlier one did, in the same suites. */
export function countsAsMuch(
  { plan: old }: PlanInVersion,
  { plan: now, catalog }: PlanInVersion,
): boolean {
  const suites = Object.values(catalog.config.suites ?? {}).map(filterOf);
  return (
    (counts(now) || !counts(old)) &&
    retriesOf(now.options, catalog) <= retriesOf(old.options, catalog) &&
    timeLimitOf(now.options, catalog) <= timeLimitOf(old.options, catalog) &&
    suites.every((selects) => selects(now.scenario.tags) || !selects(old.scenario.tags))
  );
}

function retriesOf({ retries }: ScenarioOptions, { config }: Catalog): number {
  return retries ?? config.retries ?? 0;
}

/** A limit of 0 is none. */
function timeLimitOf({ timeout, slow }: ScenarioOptions, { config }: Catalog): number {
  const limit = timeout ?? config.timeout ?? defaultTimeLimits.scenario;
  return (limit || Infinity) * (slow ? slowFactor : 1);
}

/** Both versions of the tags are judged under today's config, whose own changes are told once. */
export function reviewStanding(pair: PlanPair, catalog: Catalog, review: Review): void {
  const report: Report = (weight, text) =>
    review.add(weight, text, pair.now.scenario.at.file, [pair.now]);
  const [old, now] = [pair.old.options, pair.now.options];
  if (!isSkipped(old) && isSkipped(now)) report('weaker', whyItNoLongerRuns(now));
  if (isSkipped(now)) return;
  if (now.only && !(old.only && !isSkipped(old))) report('weaker', onlySomeRun());
  if (isSkipped(old)) return;

  if (now.fail && !old.fail)
    report(
      'weaker',
      translate`A scenario is now a known bug: it is expected to fail, and no run is red for it.`,
    );
  if (old.fail && !now.fail)
    report('stronger', translate`A scenario is no longer expected to fail.`);
  compareQuarantines(old.quarantine, now.quarantine, report);
  const [oldRetries, retries] = [retriesOf(old, catalog), retriesOf(now, catalog)];
  if (retries !== oldRetries)
    report(weightOf(retries - oldRetries), retriesText(oldRetries, retries));
  const [oldLimit, limit] = [timeLimitOf(old, catalog), timeLimitOf(now, catalog)];
  if (limit !== oldLimit)
    report(weightOf(limit - oldLimit), timeLimitText(translate`A scenario`, oldLimit, limit));
}

function whyItNoLongerRuns({ draft, manual }: ScenarioOptions): string {
  if (manual) return translate`A scenario is now manual, and no longer runs.`;
  return draft
    ? translate`A scenario is now a draft, and no longer runs.`
    : translate`A scenario is skipped, and no longer runs.`;
}

function compareQuarantines(
  old: Quarantine | undefined,
  now: Quarantine | undefined,
  report: Report,
): void {
  if (old && !now)
    report('stronger', translate`A scenario has left quarantine, so its failure counts again.`);
  if (!now || (old && old.until === now.until)) return;
  const end = now.until ? translate`until ${now.until}` : translate`with no end date`;
  if (!old)
    return report(
      'weaker',
      translate`A scenario is now in quarantine ${end}, so its failure no longer fails a run.`,
    );
  const isLonger = old.until !== undefined && (now.until === undefined || now.until > old.until);
  report(
    isLonger ? 'weaker' : 'stronger',
    isLonger
      ? translate`A scenario's quarantine is longer: it now lasts ${end}.`
      : translate`A scenario's quarantine is shorter: it now lasts ${end}.`,
  );
}

export function retriesText(before: number, after: number): string {
  return translate`A failure is now retried ${counted(after, 'time')}, where it was ${counted(before, 'time')}.`;
}

export function timeLimitText(subject: string, before: number, after: number): string {
  const inWords = (limit: number): string =>
    limit === Infinity ? translate`any time` : `${limit / 1000} s`;
  return translate`${subject} may now take ${inWords(after)}, where it had ${inWords(before)}.`;
}

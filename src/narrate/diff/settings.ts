// This file reviews the changes to the config: its suites, its tolerances, and all else that a run depends on.
import { counted, translate } from '../../base/reasons.js';
import type { Config } from '../../catalog/config.js';
import { filterOf } from '../../catalog/suites.js';
import type { Suite } from '../../catalog/config-types.js';
import { defaultTimeLimits } from '../../catalog/time-limits.js';
import { weightOf, type PlanPair, type Review, type Weight } from './review.js';
import { retriesText, timeLimitText } from './standing.js';

/** These settings have rules of their own here, show in the steps, or have no bearing on a run's verdict. */
const reportedElsewhere = new Set(
  'suites visual accessibility retries timeout expectTimeout problems projects roles hooks setup file tree folders links language formatter reporter workers timings dialect encoding hostSteps stepDefinitions'.split(
    ' ',
  ),
);

const levels = ['A', 'AA', 'AAA'];

const tolerances = (): Record<string, [subject: string, usual: number]> => ({
  maxDiffPixelRatio: [
    translate`The share of any picture that may differ from its approved baseline`,
    0,
  ],
  maxDiffPixels: [translate`The number of pixels that may differ from a baseline`, 0],
  threshold: [translate`The tolerance for a colour that differs from its baseline`, 0.2],
});

const percentage = (share: number): string => `${Number((share * 100).toPrecision(12))}%`;
const missingFrom = <Item>(items: Item[] = [], others: Item[] = []): Item[] =>
  items.filter((item) => !others.includes(item));
const spelt = (value: unknown): string =>
  JSON.stringify(value, (_, each: unknown) =>
    typeof each === 'function' || each instanceof RegExp ? String(each) : each,
  ) ?? '';

export function reviewSettings(old: Config, now: Config, pairs: PlanPair[], review: Review): void {
  const file = now.file ?? old.file ?? '';
  const report = (weight: Weight, text: string): void => review.add(weight, text, file);
  const compare = (before: number, after: number, text: string): void => {
    if (before !== after) report(weightOf(after - before), text);
  };

  for (const [key, [subject, usual]] of Object.entries(tolerances())) {
    const [before = 0, after = 0] = [old, now].map(
      ({ visual }) => visual?.[key as keyof typeof visual] ?? usual,
    );
    const shown = key === 'maxDiffPixelRatio' ? percentage : String;
    compare(
      before,
      after,
      translate`${subject} is now ${shown(after)}, where it was ${shown(before)}.`,
    );
  }
  const [oldLevel = '', level = ''] = [old, now].map(
    ({ accessibility }) => accessibility?.level ?? 'AA',
  );
  compare(
    -levels.indexOf(oldLevel),
    -levels.indexOf(level),
    translate`Accessibility is now checked at level ${level}, where it was ${oldLevel}.`,
  );
  for (const rule of missingFrom(now.accessibility?.except, old.accessibility?.except))
    report('weaker', translate`The accessibility rule "${rule}" is now left out.`);
  for (const rule of missingFrom(old.accessibility?.except, now.accessibility?.except))
    report('stronger', translate`The accessibility rule "${rule}" is now checked.`);
  compare(old.retries ?? 0, now.retries ?? 0, retriesText(old.retries ?? 0, now.retries ?? 0));
  const [oldWait = 0, wait = 0] = [old, now].map(
    ({ expectTimeout = defaultTimeLimits.check }) => expectTimeout / 1000,
  );
  compare(
    oldWait,
    wait,
    translate`Every check now waits up to ${wait} s, where it was ${oldWait} s.`,
  );
  reviewTimeLimits(old, now, report);
  for (const code of missingFrom(Object.keys(now.problems ?? {}), Object.keys(old.problems ?? {})))
    report('other', translate`The problem "${code}" no longer stops a run.`);

  const [oldProjects, projects] = [old, now].map((config) =>
    config.projects?.map(({ name }) => name),
  );
  const lost = missingFrom(oldProjects, projects);
  for (const name of lost) report('weaker', translate`The scenarios no longer run in "${name}".`);
  if (lost.length === 0 && spelt(old.projects) !== spelt(now.projects))
    report('other', translate`The browsers and devices that the scenarios run in have changed.`);

  // The other settings are reported by name only, since their values may be private.
  for (const key of new Set([...Object.keys(old), ...Object.keys(now)]))
    if (
      !reportedElsewhere.has(key) &&
      spelt(old[key as keyof Config]) !== spelt(now[key as keyof Config])
    )
      report('other', translate`The setting "${key}" has changed. An engineer should look.`);
  reviewSuites(old, now, pairs, review, file);
}

/** Each limit is given with the words for what it bounds. A limit of 0 is none. */
function timeLimitsOf({
  timeout,
  use,
  projects = [],
  environments = {},
}: Config): Map<string, number> {
  const limits = new Map([[translate`Every scenario`, timeout ?? defaultTimeLimits.scenario]]);
  const add = (where: string, own: Config['use']): void => {
    const action = own?.actionTimeout ?? use?.actionTimeout ?? defaultTimeLimits.action;
    limits.set(translate`An action${where}`, action);
    limits.set(
      translate`Opening a page${where}`,
      own?.navigationTimeout ?? use?.navigationTimeout ?? 0,
    );
  };
  add('', use);
  for (const { name, use: own } of projects) add(translate` in "${name}"`, own);
  for (const [name, { use: own }] of Object.entries(environments))
    add(translate` in "${name}"`, own);
  return new Map([...limits].map(([subject, limit]) => [subject, limit || Infinity]));
}

function reviewTimeLimits(
  old: Config,
  now: Config,
  report: (weight: Weight, text: string) => void,
): void {
  const earlier = timeLimitsOf(old);
  for (const [subject, limit] of timeLimitsOf(now)) {
    const before = earlier.get(subject) ?? limit;
    if (before !== limit) report(weightOf(limit - before), timeLimitText(subject, before, limit));
  }
}

/** A suite that is gone has a new name if a new suite selects the same scenarios. */
function renamedSuites(
  { suites: old = {} }: Config,
  { suites: now = {} }: Config,
  pairs: PlanPair[],
): Map<string, string> {
  const fresh = new Set(missingFrom(Object.keys(now), Object.keys(old)));
  const newNames = new Map<string, string>();
  for (const name of missingFrom(Object.keys(old), Object.keys(now))) {
    const had = filterOf(old[name]!);
    const selectsSame = (other: string): boolean => {
      const has = filterOf(now[other]!);
      return pairs.every((pair) => had(pair.old.scenario.tags) === has(pair.now.scenario.tags));
    };
    const newName = [...fresh].find(
      (other) => old[name]?.tags === now[other]?.tags || selectsSame(other),
    );
    if (newName === undefined) continue;
    newNames.set(name, newName);
    fresh.delete(newName);
  }
  return newNames;
}

function reviewSuites(
  old: Config,
  now: Config,
  pairs: PlanPair[],
  review: Review,
  file: string,
): void {
  const newNames = renamedSuites(old, now, pairs);
  const tell = (text: string): void =>
    review.add('other', text, file, undefined, { isHarmless: true });
  for (const [before, after] of newNames)
    tell(translate`The suite "${before}" was renamed to "${after}".`);
  const known = [...Object.keys(old.suites ?? {}), ...newNames.values()];
  for (const name of missingFrom(Object.keys(now.suites ?? {}), known))
    tell(translate`There is a new suite, "${name}".`);
  for (const [oldName, before] of Object.entries(old.suites ?? {})) {
    const name = newNames.get(oldName) ?? oldName;
    const report = (weight: Weight, text: string): void =>
      review.add(weight, translate`The suite "${name}" ${text}`, file);
    if (!Object.hasOwn(now.suites ?? {}, name)) {
      report('weaker', translate`is gone.`);
      continue;
    }
    const after = now.suites?.[name] ?? {};
    const [had, has] = [filterOf(before), filterOf(after)];
    for (const pair of pairs) {
      const [was, is] = [had(pair.old.scenario.tags), has(pair.now.scenario.tags)];
      const where = before.tags === after.tags ? pair.now.scenario.at.file : file;
      if (was !== is)
        review.add(
          was ? 'weaker' : 'stronger',
          translate`The suite "${name}" ${was ? translate`no longer runs a scenario.` : translate`now runs a scenario.`}`,
          where,
          [pair.now],
        );
    }
    const [oldRetries, retries] = [
      before.retries ?? old.retries ?? 0,
      after.retries ?? now.retries ?? 0,
    ];
    if (before.retries !== after.retries && retries !== oldRetries)
      report(
        weightOf(retries - oldRetries),
        translate`now retries a failure ${counted(retries, 'time')}, where it was ${oldRetries}.`,
      );
    reviewSteering(before, after, report);
    if (before.mocks === false && after.mocks !== false)
      report('weaker', translate`now uses mocks in place of real requests.`);
    if (before.mocks !== false && after.mocks === false)
      report('stronger', translate`now uses real requests in place of mocks.`);
    for (const browser of missingFrom(before.browsers, after.browsers))
      report('weaker', translate`no longer runs in ${browser}.`);
    for (const browser of missingFrom(after.browsers, before.browsers))
      report('stronger', translate`now runs in ${browser}.`);
    if (before.env !== after.env) report('other', translate`now runs in another environment.`);
  }
}

function reviewSteering(
  before: Suite,
  after: Suite,
  report: (weight: Weight, text: string) => void,
): void {
  const [oldRepeats, repeats] = [before.repeatEach ?? 1, after.repeatEach ?? 1];
  if (repeats !== oldRepeats)
    report(
      weightOf(oldRepeats - repeats),
      translate`now runs each scenario ${counted(repeats, 'time')}, where it was ${oldRepeats}.`,
    );
  if (before.failOnFlakyTests && !after.failOnFlakyTests)
    report('weaker', translate`now accepts a scenario that passes only on a retry.`);
  if (!before.failOnFlakyTests && after.failOnFlakyTests)
    report('stronger', translate`now fails on a scenario that passes only on a retry.`);
  if (Boolean(before.shuffle) !== Boolean(after.shuffle))
    report(
      'other',
      after.shuffle
        ? translate`now runs in a random order.`
        : translate`no longer runs in a random order.`,
    );
  const [oldLimit, limit] = [before.maxFailures ?? 0, after.maxFailures ?? 0];
  if (limit !== oldLimit)
    report(
      'other',
      limit > 0
        ? translate`now stops after ${counted(limit, 'failure')}.`
        : translate`no longer stops early.`,
    );
}

// This file reviews the changes to one scenario's checks, mocks and tags.
import { plural, tidy } from '../../base/text.js';
import { traitsOf } from '../../catalog/catalog.js';
import { isSkipped } from '../../plan/options.js';
import { allSteps, isText, type Plan, type PlanStep } from '../../plan/plan.js';
import type { Quarantine } from '../../plan/quarantine.js';
import { weightOf, type PlanPair, type Review, type Weight } from './review.js';
import { areComparable, shiftBetween, type Check } from './strictness.js';
import type { Version } from './version.js';

interface NarratedCheck extends Check {
  /** The sentence leaves out the check's time limit and whether it is soft. */
  sentence: string;
  /** This adds to the sentence the check's table and all else that decides its verdict. */
  whole: string;
  subject: string;
  isRepeated: boolean;
}

function checksOf({ steps }: Plan, version: Version): NarratedCheck[] {
  const { catalog } = version.project;
  let isAfterThen = false;
  const found = (step: PlanStep, isRepeated: boolean): NarratedCheck[] => {
    if (step.holds === 'whenever') return [];
    if (step.steps)
      return step.steps.flatMap((inner) => found(inner, isRepeated || step.holds === 'until'));
    // A step from the team's own step definitions counts as a check if it follows "Then". No more is known of it.
    if (/^(?:Given|When|Then) /.test(step.written)) isAfterThen = step.written.startsWith('Then');
    const isCheck =
      step.idle === 'host'
        ? isAfterThen
        : !step.idle && catalog.keywords.get(step.keyword)?.isAssertion;
    if (!isCheck) return [];
    const lines = version.linesOfStep({ ...step, soft: undefined, within: undefined });
    return [
      {
        step,
        traits: traitsOf(step, catalog),
        settings: catalog.config,
        isRepeated,
        sentence: lines[0]?.replace(/:$/, '.') ?? '',
        whole: lines.join('\n'),
        subject: version.subjectOf(step),
      },
    ];
  };
  return steps.flatMap((step) => found(step, false));
}

/** This removes the first item that fits, and returns it. */
function take<Item>(items: Item[], fits: (item: Item) => boolean): Item | undefined {
  const index = items.findIndex(fits);
  return index < 0 ? undefined : items.splice(index, 1)[0];
}

export class ScenarioReview {
  constructor(
    private readonly before: Version,
    private readonly after: Version,
    private readonly review: Review,
  ) {}

  compare(pair: PlanPair): void {
    const [runs, ran] = [pair.now, pair.old].map(({ options }) => !isSkipped(options));
    const report = (weight: Weight, text: string): void =>
      this.review.add(weight, text, pair.now.scenario.at.file, [pair.now]);
    const [old, now] = [pair.old.options, pair.now.options];
    if (ran && !runs)
      report(
        'weaker',
        now.draft
          ? 'A scenario is now a draft, and no longer runs.'
          : 'A scenario is skipped, and no longer runs.',
      );
    if (runs && !ran && !now.quarantine)
      report('stronger', 'A scenario that did not run now runs.');
    if (!runs || !ran) return;

    if (now.fail && !old.fail)
      report('weaker', 'A scenario is now expected to fail, and counts as passed when it does.');
    if (old.fail && !now.fail) report('stronger', 'A scenario is no longer expected to fail.');
    compareQuarantines(old.quarantine, now.quarantine, report);
    if (now.only && !old.only)
      report('weaker', 'Only the scenarios marked for it run now, and all others no longer do.');
    const oldRetries = old.retries ?? this.before.project.catalog.config.retries ?? 0;
    const retries = now.retries ?? this.after.project.catalog.config.retries ?? 0;
    if (retries !== oldRetries && old.retries !== now.retries)
      report(weightOf(retries - oldRetries), retriesText(oldRetries, retries));
    this.compareChecks(pair);
    this.compareMocks(pair);
  }

  private compareChecks({ old, now }: PlanPair): void {
    const report = (weight: Weight, text: string, { at }: PlanStep): void =>
      this.review.add(weight, text, at.file, [now]);
    const fresh = checksOf(now, this.after);
    const paired = checksOf(old, this.before).map((check) => ({
      check,
      twin: take(fresh, ({ whole }) => whole === check.whole),
    }));
    for (const { check, twin } of paired) {
      const successor =
        twin ?? take(fresh, (each) => each.subject === check.subject && areComparable(check, each));
      if (!successor) {
        report('weaker', `No longer checked: ${check.sentence}`, check.step);
        continue;
      }
      const { step, sentence } = successor;
      const shift = twin ? 'different' : shiftBetween(check, successor);
      const change =
        sentence === check.sentence
          ? `${sentence} ${detailsOf(check, successor)}`
          : `${check.sentence} → ${sentence}`;
      if (shift === 'looser') report('weaker', `A check accepts more: ${change}`, step);
      if (shift === 'stricter') report('stronger', `A check is stricter: ${change}`, step);
      if (step.soft && !check.step.soft)
        report(
          'weaker',
          `A check is now soft, so the scenario goes on when it fails: ${sentence}`,
          step,
        );
      if (successor.isRepeated && !check.isRepeated)
        report('weaker', `A check is now repeated until it holds: ${sentence}`, step);
      if (this.waitsLooser(check.step, step))
        report(
          'weaker',
          `A check has an easier time limit, of ${this.limitOf(step) / 1000} s: ${sentence}`,
          step,
        );
    }
    for (const { step, sentence } of fresh) report('stronger', `Now checked: ${sentence}`, step);
  }

  private limitOf({ within }: PlanStep): number {
    return within ?? this.after.project.catalog.config.expectTimeout ?? 5_000;
  }

  /** A shorter limit is looser for a check that an event does not happen. For other checks, a longer one is. */
  private waitsLooser(old: PlanStep, now: PlanStep): boolean {
    const isWatch =
      now.not &&
      this.after.project.catalog.keywords.get(now.keyword)?.definition.timing === 'event';
    return isWatch ? (now.within ?? 0) < (old.within ?? 0) : this.limitOf(now) > this.limitOf(old);
  }

  private compareMocks({ old, now }: PlanPair): void {
    const mocksOf = ({ steps }: Plan, { project }: Version): PlanStep[] =>
      allSteps(steps).filter((step) => {
        const keyword = project.catalog.keywords.get(step.keyword);
        return !step.idle && keyword?.definition.mock && !keyword.traits.reachesServer;
      });
    const targetOf = ({ args: { method, url, name } }: PlanStep): string =>
      JSON.stringify([method, url, name].map((each) => (isText(each) ? each.value : null)));
    const earlier = new Set(mocksOf(old, this.before).map(targetOf));
    for (const mock of mocksOf(now, this.after))
      if (!earlier.has(targetOf(mock)))
        this.review.add(
          'weaker',
          `A real request is now mocked: ${this.after.linesOfStep(mock)[0]?.replace(/:$/, '.')}`,
          mock.at.file,
          [now],
        );
  }
}

function compareQuarantines(
  old: Quarantine | undefined,
  now: Quarantine | undefined,
  report: (weight: Weight, text: string) => void,
): void {
  if (old && !now)
    report('stronger', 'A scenario has left quarantine, so its failure counts again.');
  if (!now || (old && old.until === now.until)) return;
  const end = now.until ? `until ${now.until}` : 'with no end date';
  if (!old)
    return report(
      'weaker',
      `A scenario is now in quarantine ${end}, so its failure no longer fails a run.`,
    );
  const isLonger = old.until !== undefined && (now.until === undefined || now.until > old.until);
  report(
    isLonger ? 'weaker' : 'stronger',
    `A scenario's quarantine is ${isLonger ? 'longer' : 'shorter'}: it now lasts ${end}.`,
  );
}

export function retriesText(before: number, after: number): string {
  return `A failure is now retried ${plural(after, 'time')}, where it was ${plural(before, 'time')}.`;
}

/** When two checks have the same sentence, this shows how the lines below it differ. */
function detailsOf(old: NarratedCheck, now: NarratedCheck): string {
  const only = (check: NarratedCheck, other: NarratedCheck): string => {
    const [own = [], others = []] = [check, other].map(({ whole }) => whole.split('\n').map(tidy));
    return (
      own
        .filter((line) => !others.includes(line))
        .slice(0, 3)
        .join('; ') || 'nothing'
    );
  };
  return `(${only(old, now)} → ${only(now, old)})`;
}

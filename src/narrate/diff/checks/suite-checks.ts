// This file reviews the checks of the whole suite, since a check may move from one scenario to another.
import { groupBy } from '../../../base/collections.js';
import { translate } from '../../../base/reasons.js';
import { isSetUp } from '../../../plan/bind/set-up.js';
import { isSkipped } from '../../../plan/options.js';
import type { Plan } from '../../../plan/plan.js';
import { maskedRows } from '../../hidden.js';
import type { PlanPair, Review } from '../review.js';
import { counts, countsAsMuch } from '../standing.js';
import type { Version } from '../version.js';
import { CheckReport } from './check-report.js';
import type { Claim } from './claims.js';
import { Matching } from './matching.js';
import { timelineOf, type Entry, type Timeline } from './timeline.js';

export interface PlanChanges {
  pairs: PlanPair[];
  removed: Plan[];
  added: Plan[];
}

const runs = ({ options }: Plan): boolean => !isSkipped(options);

/** A scenario that one version lacks, or does not run, has no steps there. */
function withoutSteps(timeline: Timeline): Timeline {
  return { ...timeline, entries: [], actions: [], checks: [], signature: '' };
}

export class SuiteChecks {
  private readonly timelines = new Map<Plan, Timeline>();
  private oldChecks: Set<string> | undefined;

  constructor(
    private readonly before: Version,
    private readonly after: Version,
    private readonly review: Review,
  ) {}

  compare({ pairs, removed, added }: PlanChanges): void {
    const running = pairs.filter(({ old, now }) => runs(old) && runs(now));
    const differing = running
      .map(({ old, now }) => [this.oldTimeline(old), this.newTimeline(now)] as const)
      .filter(([old, now]) => old.signature !== now.signature);
    const isCopy = this.copyFinder(running);
    const edited = differing.flatMap(([old, now]) =>
      isCopy(old, now) ? this.tellCopy(old, now) : new Matching(old, now),
    );
    const gone = removed.filter(runs).map((plan) => this.oldTimeline(plan));
    const left = gone.map((old) => new Matching(old, withoutSteps(old)));
    const switchedOn = pairs.filter(({ old }) => !runs(old)).map(({ now }) => now);
    const fresh = [...added, ...switchedOn].filter(runs).map((plan) => this.newTimeline(plan));
    const arrived = fresh.map((now) => new Matching(withoutSteps(now), now));

    for (const matching of edited) matching.matchInPlace();
    this.matchAcross([...edited, ...left], [...edited, ...arrived]);
    for (const matching of edited) this.tellEdited(matching);
    const keptOutlines = new Set(pairs.map(({ old }) => old.scenario.definition));
    for (const matching of left)
      this.tellRemoved(matching, keptOutlines.has(matching.old.plan.scenario.definition));
    const isSwitchedOn = new Set(switchedOn);
    for (const matching of arrived) this.tellAdded(matching, isSwitchedOn.has(matching.now.plan));
  }

  private matchAcross(losers: Matching[], gainers: Matching[]): void {
    if (losers.every(({ lost }) => lost.size === 0)) return;
    const keyOf = (claims: Claim[]): string =>
      JSON.stringify(
        claims.map(({ reads, path, name, isNegated, facets }) => [
          reads,
          path,
          name,
          isNegated,
          facets,
        ]),
      );
    const candidates = groupBy(
      gainers.flatMap((gainer) =>
        [...gainer.fresh].map((check): [Matching, Entry] => [gainer, check]),
      ),
      ([gainer, check]) => keyOf(gainer.claimsOf(check)),
    );
    for (const loser of losers)
      loser.matchElsewhere((claims) =>
        (candidates.get(keyOf(claims)) ?? []).filter(([gainer]) =>
          countsAsMuch(loser.old, gainer.now),
        ),
      );
  }

  private tellEdited(matching: Matching): void {
    matching.matchTheRest();
    const report = this.reportOn(matching);
    report.tellMatches();
    report.tellLosses();
    report.tellUselessChecks();
    for (const check of this.gainsOf(matching, report)) report.tellGain(check);
    if (isSetUp(matching.now.plan.scenario)) this.tellSetUp(matching);
  }

  /** Every check of the suite follows the set-up's actions. */
  private tellSetUp({ old, now }: Matching): void {
    const [before, after] = [old, now].map(({ actions }) =>
      actions.map(({ key }) => key).join('\n'),
    );
    const text = translate`Every scenario now follows another set-up.`;
    if (before !== after) this.review.add('other', text, now.plan.scenario.at.file);
  }

  private tellRemoved(matching: Matching, isRow: boolean): void {
    const { plan, checks } = matching.old;
    const own = checks.filter(({ isOwn }) => isOwn);
    if (own.length > 0 && own.every((check) => !matching.lost.has(check))) {
      const text = translate`A scenario is gone, but others now make all its checks.`;
      this.review.add('other', text, plan.scenario.at.file, [plan], { isHarmless: true });
      return this.reportOn(matching).tellMatches();
    }
    const text = isRow
      ? translate`A row of examples was removed: ${rowOf(plan)}.`
      : translate`A scenario was removed.`;
    this.review.add('weaker', text, plan.scenario.at.file, [plan]);
  }

  private tellAdded(matching: Matching, isSwitchedOn: boolean): void {
    const { plan } = matching.now;
    const report = this.reportOn(matching);
    report.tellUselessChecks();
    const text = isSwitchedOn
      ? translate`A scenario that did not run now runs.`
      : translate`A scenario was added.`;
    if (counts(plan) && this.gainsOf(matching, report).some(({ isOwn }) => isOwn || isSwitchedOn))
      this.review.add('stronger', text, plan.scenario.at.file, [plan]);
  }

  private gainsOf({ now }: Matching, report: CheckReport): Entry[] {
    return report.gains((check) => this.wasMade(check, now));
  }

  private wasMade(check: Entry, timeline: Timeline): boolean {
    this.oldChecks ??= new Set(
      this.before.plans.filter(counts).flatMap((plan) => {
        const old = this.oldTimeline(plan);
        return old.checks.map((each) => withLeadUp(each, old));
      }),
    );
    return this.oldChecks.has(withLeadUp(check, timeline));
  }

  /** The result says whether a scenario has been overwritten with the steps of another. */
  private copyFinder(pairs: PlanPair[]): (old: Timeline, now: Timeline) => boolean {
    const byNow = groupBy(pairs, ({ now }) => this.newTimeline(now).signature);
    return (old, now) => {
      const twins = byNow.get(now.signature) ?? [];
      const isOriginal = (twin: PlanPair): boolean =>
        this.oldTimeline(twin.old).signature === now.signature;
      return !byNow.has(old.signature) && twins.some(isOriginal);
    };
  }

  private tellCopy(old: Timeline, { plan }: Timeline): [] {
    const text = plan.scenario.example
      ? translate`A row of examples now repeats another, and this one is no longer tried: ${rowOf(old.plan)}.`
      : translate`A scenario now repeats another, and its own steps are no longer tried.`;
    this.review.add('weaker', text, plan.scenario.at.file, [plan]);
    return [];
  }

  private reportOn(matching: Matching): CheckReport {
    const { before, after } = this;
    return new CheckReport(matching, { before, after }, this.review);
  }

  private oldTimeline(plan: Plan): Timeline {
    return this.timelineIn(this.before, plan);
  }

  private newTimeline(plan: Plan): Timeline {
    return this.timelineIn(this.after, plan);
  }

  private timelineIn({ project }: Version, plan: Plan): Timeline {
    const timeline = this.timelines.get(plan) ?? timelineOf(plan, project.catalog);
    this.timelines.set(plan, timeline);
    return timeline;
  }
}

function withLeadUp(check: Entry, { actions }: Timeline): string {
  const before = actions.filter(({ position }) => position < check.position);
  return [...before, check].map(({ key }) => key).join('\n');
}

function rowOf(plan: Plan): string {
  return maskedRows([plan]).flat().join(' | ');
}

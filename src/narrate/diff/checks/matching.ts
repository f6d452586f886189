// This file finds what has become of each check of a scenario.
import { Alignment, type EntryPair } from './alignment.js';
import { claimsOf, claimsWith, type Claim } from './claims.js';
import { withTexts } from './inputs.js';
import { remarksOnLeadUp } from './lead-up.js';
import { expectsSame, followsFrom, shiftBetween, type Shift } from './ranking.js';
import type { Entry, Timeline } from './timeline.js';

export interface Match extends EntryPair {
  shift: Shift;
  /** This aligns the check's scenario with the one that now makes the check, which may be another. */
  alignment: Alignment;
}

const keeps = (shift: Shift): boolean => shift === 'same' || shift === 'stricter';

/** The surest matches are made first, so the methods are called in the order in which they stand here. */
export class Matching {
  readonly alignment: Alignment;
  readonly matches: Match[] = [];
  /** These checks have no partner so far. */
  readonly lost: Set<Entry>;
  readonly fresh: Set<Entry>;
  private readonly withNewData: (text: string) => string;

  constructor(
    readonly old: Timeline,
    readonly now: Timeline,
  ) {
    this.alignment = new Alignment(old, now);
    this.withNewData = this.alignment.withNewData();
    this.lost = new Set(old.checks);
    this.fresh = new Set(now.checks);
  }

  /** These checks are still made, at the same moment. */
  matchInPlace(): void {
    const { alignment } = this;
    const isInPlace = (old: Entry, now: Entry): boolean => alignment.areAtSameMoment(old, now);
    this.matchBy((old, now) => old.key === now.key && isInPlace(old, now));
    const edited = [...this.fresh];
    this.matchBy((old, now) => isInPlace(old, now) && this.shiftOf(old, now) === 'same');
    // Several checks may have become one, and one may have become several.
    for (const old of [...this.lost]) {
      const near = edited.filter((now) => alignment.areInSameStretch(old, now));
      const single = near.find((now) => keeps(this.shiftOf(old, now)));
      const parts = single ? [single] : this.partsOf(old, near);
      for (const now of parts) this.match(old, now, single ? this.shiftOf(old, now) : 'same');
    }
  }

  /** A check may have moved to another scenario, as when one is split in two. */
  matchElsewhere(candidatesFor: (claims: Claim[]) => [Matching, Entry][]): void {
    for (const old of [...this.lost])
      for (const [other, now] of candidatesFor(this.claimsOf(old))) {
        if (other === this) continue;
        const alignment = new Alignment(upTo(this.old, old), upTo(other.now, now));
        if (!followsSameActions({ old, now }, alignment)) continue;
        this.matches.push({ old, now, shift: 'same', alignment });
        this.lost.delete(old);
        other.fresh.delete(now);
        break;
      }
  }

  /** These checks have moved within the scenario, or ask something else of the same thing. */
  matchTheRest(): void {
    this.matchBy((old, now) => old.key === now.key);
    const isNear = (old: Entry, now: Entry): boolean => this.alignment.areInSameStretch(old, now);
    this.matchBy((old, now) => isNear(old, now) && this.shiftOf(old, now) === 'looser');
    this.matchBy((old, now) => isNear(old, now) && this.isRelated(old, now));
    this.matchBy((old, now) => keeps(this.shiftOf(old, now)));
  }

  /** This finds an unchanged check that makes the claims of a lost one, at the same moment. */
  coverOf(old: Entry): Entry | undefined {
    return this.now.checks.find(
      (now) =>
        this.alignment.areInSameStretch(old, now) &&
        keeps(shiftBetween(this.claimsOf(old), this.claimsOf(now))),
    );
  }

  /** A new check adds nothing if an old one made its claims, after the same actions. */
  isImplied(now: Entry): boolean {
    const beside = this.matches.filter((each) => this.isBeside(each.now, now));
    const claims = beside.flatMap(({ old }) => this.claimsOf(old));
    return this.claimsOf(now).every((claim) => followsFrom(claims, claim, 'likely'));
  }

  /** The check still names data that the actions before it no longer have. */
  hasStaleData({ old, now }: Match): boolean {
    const renewed = withTexts(old.inputs, this.withNewData);
    return old.key === now.key && JSON.stringify(renewed) !== JSON.stringify(old.inputs);
  }

  claimsOf(check: Entry): Claim[] {
    return claimsOf(check, this.old.checks.includes(check) ? this.old : this.now);
  }

  private isBeside(one: Entry, other: Entry): boolean {
    return this.now.checks.includes(one) && one.stretch === other.stretch;
  }

  /** A check whose values have changed just as those of its actions have is the same check, of other data. */
  private shiftOf(old: Entry, now: Entry): Shift {
    const shift = shiftBetween(this.claimsOf(old), this.claimsOf(now));
    if (shift === 'same') return shift;
    const renewed = claimsWith(withTexts(old.inputs, this.withNewData), old, this.old);
    return shiftBetween(renewed, this.claimsOf(now)) === 'same' ? 'same' : shift;
  }

  /** These checks make the claims of the old one between them. */
  private partsOf(old: Entry, candidates: Entry[]): Entry[] {
    const makers = this.claimsOf(old).map((claim) =>
      candidates.find((now) => followsFrom(this.claimsOf(now), claim, 'sure')),
    );
    return makers.every((each) => each !== undefined) ? [...new Set(makers)] : [];
  }

  /** Two checks are related if they ask about the same thing, or if one may follow from the other. */
  private isRelated(old: Entry, now: Entry): boolean {
    const [before, after] = [this.claimsOf(old), this.claimsOf(now)];
    if (before.every((claim) => followsFrom(after, claim, 'likely'))) return true;
    const isSameKeyword = old.step.keyword !== '' && old.step.keyword === now.step.keyword;
    const isAlike = (one: Claim, other: Claim): boolean =>
      (isSameKeyword || one.reads === other.reads) &&
      (one.name === other.name || expectsSame(one, other));
    return (
      old.inputs.shape === now.inputs.shape &&
      before.some((one) => after.some((other) => isAlike(one, other)))
    );
  }

  private matchBy(fits: (old: Entry, now: Entry) => boolean): void {
    for (const old of [...this.lost]) {
      const now = [...this.fresh].find((each) => fits(old, each));
      if (now) this.match(old, now, old.key === now.key ? 'same' : this.shiftOf(old, now));
    }
  }

  private match(old: Entry, now: Entry, shift: Shift): void {
    this.matches.push({ old, now, shift, alignment: this.alignment });
    this.lost.delete(old);
    this.fresh.delete(now);
  }
}

/** The check's own actions are as they were. Only what came before them may be missing or new. */
function followsSameActions(checks: EntryPair, alignment: Alignment): boolean {
  const { pairs, lost, added } = alignment;
  const lastKept = pairs.at(-1)?.now.position ?? -1;
  return (
    pairs.every(({ old, now }) => old.key === now.key) &&
    lost.every(({ stretch }) => stretch < checks.old.stretch) &&
    added.every(({ position }) => position < lastKept) &&
    remarksOnLeadUp(checks, alignment, () => true).every(({ weight }) => weight !== 'weaker')
  );
}

/** The result ends with the check. */
function upTo(timeline: Timeline, check: Entry): Timeline {
  const until = (entries: Entry[]): Entry[] =>
    entries.filter(({ position }) => position <= check.position);
  const { entries, actions, checks } = timeline;
  return { ...timeline, entries: until(entries), actions: until(actions), checks: until(checks) };
}

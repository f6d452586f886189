// This file tells what has become of one scenario's checks.
import { translate } from '../../../base/reasons.js';
import { shortened, tidy } from '../../../base/text.js';
import { defaultTimeLimits } from '../../../catalog/time-limits.js';
import type { PlanStep } from '../../../plan/plan.js';
import type { Hunk } from '../changes.js';
import { lineChanges } from '../lines.js';
import type { Review, Weight } from '../review.js';
import { counts } from '../standing.js';
import type { Version } from '../version.js';
import { acceptsAnything } from './accepted.js';
import type { Alignment } from './alignment.js';
import { hasStandIn, textsIn } from './inputs.js';
import { followsSomethingElse, isOfAbsence, remarksOnLeadUp } from './lead-up.js';
import type { Match, Matching } from './matching.js';
import { conditionChanges } from './mocks.js';
import type { Shift } from './ranking.js';
import { isCircular, type Entry } from './timeline.js';

const maxAttachedLength = 80;

export class CheckReport {
  /** An action is told once, with the first check that it bears on. */
  private readonly toldActions = new Map<Entry, Weight>();

  constructor(
    private readonly matching: Matching,
    private readonly versions: { before: Version; after: Version },
    private readonly review: Review,
  ) {}

  tellMatches(): void {
    const matches = this.matching.matches.toSorted((a, b) => a.old.position - b.old.position);
    for (const match of matches) {
      this.tellShift(match);
      this.tellManner(match);
      this.tellLeadUp(match);
    }
    for (const alignment of new Set([
      this.matching.alignment,
      ...matches.map((each) => each.alignment),
    ]))
      this.tellConditions(alignment, matches);
  }

  tellLosses(): void {
    for (const check of this.matching.lost) {
      const cover = this.matching.coverOf(check);
      const sentence = this.sentenceOf(check);
      if (!cover) this.tell('weaker', translate`No longer checked: ${sentence}`, check);
      else if (cover.key !== check.key) {
        const other = translate`The other: ${this.sentenceOf(cover)}`;
        this.tell(
          'review',
          translate`A check is gone that another may cover: ${sentence} ${other}`,
          check,
        );
      }
    }
  }

  /** `wasMade` says whether the earlier version made a check after the same actions, in any scenario. */
  gains(wasMade: (check: Entry) => boolean): Entry[] {
    const { matching } = this;
    return [...matching.fresh].filter(
      (check) => !this.cannotFail(check) && !matching.isImplied(check) && !wasMade(check),
    );
  }

  tellGain(check: Entry): void {
    this.tell('stronger', translate`Now checked: ${this.sentenceOf(check)}`, check);
  }

  tellUselessChecks(): void {
    for (const check of this.matching.fresh)
      if (this.cannotFail(check))
        this.tell('review', translate`A new check cannot fail: ${this.sentenceOf(check)}`, check);
  }

  private cannotFail(check: Entry): boolean {
    const { matching } = this;
    const facets = matching.claimsOf(check).flatMap((claim) => Object.values(claim.facets));
    const isConstant = check.traits.comparesArguments && !textsIn(check.inputs).some(hasStandIn);
    return isConstant || facets.some(acceptsAnything) || isCircular(check, matching.now);
  }

  private tellShift(match: Match): void {
    const { old, now, shift, alignment } = match;
    if (isCircular(now, alignment.now) && !isCircular(old, alignment.old)) {
      const words = translate`A check now compares something with itself, and so cannot fail`;
      return this.tellChange('review', words, old, now);
    }
    if (shift === 'same' && this.matching.hasStaleData(match) && isOfAbsence(now, alignment)) {
      const words = translate`The steps now use other data than this check looks for`;
      return this.tell('review', `${words}: ${this.sentenceOf(now)}`, now);
    }
    if (shift === 'same') return;
    const [weight, words] = wordsFor(shift);
    this.tellChange(weight, words, old, now);
  }

  private tellManner({ old, now, shift }: Match): void {
    const tell = (weight: Weight, words: string): void =>
      this.tell(weight, `${words}: ${this.sentenceOf(now)}`, now);
    if (now.step.soft && !old.step.soft)
      tell('weaker', translate`A check is now soft, so the scenario goes on when it fails`);
    if (now.isRepeated && !old.isRepeated)
      tell('weaker', translate`A check is now repeated until it holds`);
    if (this.waitsLooser(old, now))
      tell(
        'weaker',
        translate`A check has an easier time limit, of ${this.limitOf(now.step) / 1000} s`,
      );
    else if (shift === 'same' && refusesAtOnce(old) && !refusesAtOnce(now))
      this.tellWaiting(old, now);
  }

  /** A check waits anyway for what an earlier one has seen, so this need not make it weaker. */
  private tellWaiting(old: Entry, now: Entry): void {
    const subjectOf = ({ inputs }: Entry): string => [inputs.path, inputs.texts.value].join();
    const earlier = this.matching.old.checks.filter(({ position }) => position < old.position);
    if (!earlier.some((each) => subjectOf(each) === subjectOf(old)))
      this.tell(
        'other',
        translate`A check now waits for something to go: ${this.sentenceOf(now)}`,
        now,
      );
  }

  private limitOf({ within }: PlanStep): number {
    const { config } = this.versions.after.project.catalog;
    return within ?? config.expectTimeout ?? defaultTimeLimits.check;
  }

  /** A shorter limit is looser for a check that an event does not happen. For other checks, a longer one is. */
  private waitsLooser({ step: old }: Entry, { step: now, keyword }: Entry): boolean {
    const isWatch = now.not && keyword?.definition.timing === 'event';
    return isWatch ? (now.within ?? 0) < (old.within ?? 0) : this.limitOf(now) > this.limitOf(old);
  }

  private tellLeadUp(match: Match): void {
    const { alignment, matches } = this.matching;
    const isElsewhere = (each: Match): boolean => each.alignment !== alignment;
    const isSplitOff = (stretch: number): boolean => {
      const own = matches.filter(({ old }) => old.stretch === stretch);
      return isElsewhere(match) || (own.length > 0 && own.every(isElsewhere));
    };
    const remarks = remarksOnLeadUp(match, match.alignment, isSplitOff);
    if (remarks.length === 0 && !isElsewhere(match) && followsSomethingElse(match, alignment))
      this.tell(
        'other',
        translate`The same checks now follow other data, or further steps.`,
        match.now,
      );
    for (const { weight, words, action } of remarks) {
      const told = this.toldActions.get(action);
      if (told === weight || told === 'weaker') continue;
      this.toldActions.set(action, weight);
      const check = translate`The first such check: ${this.sentenceOf(match.now)}`;
      this.tell(weight, words(this.sentenceOf(action)), action, [{ sign: ' ', text: check }]);
    }
  }

  private tellConditions(alignment: Alignment, matches: Match[]): void {
    const kept = matches.filter((match) => match.alignment === alignment);
    const isSplit = matches.some((match) => match.alignment !== this.matching.alignment);
    for (const { weight, words, old, now } of conditionChanges(alignment, kept)) {
      const only = (now ?? old)!;
      if (weight === 'stronger' && isSplit) continue;
      if (old && now) this.tellChange(weight, words, old, now);
      else this.tell(weight, `${words}: ${this.sentenceOf(only)}`, only);
    }
  }

  private tell(weight: Weight, text: string, { step }: Entry, lines?: Hunk): void {
    const { plan } = this.matching.now;
    if (weight !== 'stronger' || counts(plan))
      this.review.add(weight, text, step.at.file, [plan], { lines });
  }

  /** The lines leave out a check's time limit and whether it is soft. */
  private linesOf(entry: Entry): string[] {
    const { before, after } = this.versions;
    const version = this.matching.old.entries.includes(entry) ? before : after;
    return version.linesOfStep({ ...entry.step, soft: undefined, within: undefined });
  }

  /** A table or a text below the sentence is put after it, in short. */
  private sentenceOf(entry: Entry): string {
    const [sentence = '', ...below] = this.linesOf(entry).map(tidy);
    const attached = below.filter((line) => line !== '"""').join(' ');
    return attached === '' ? sentence : `${sentence} ${shortened(attached, maxAttachedLength)}`;
  }

  /** Where two steps have the same sentence, the lines below it show what differs. */
  private tellChange(weight: Weight, words: string, old: Entry, now: Entry): void {
    const [before = [], after = []] = [old, now].map((each) => this.linesOf(each).map(tidy));
    if (before[0] !== after[0])
      return this.tell(weight, `${words}: ${this.sentenceOf(old)} → ${this.sentenceOf(now)}`, now);
    const lines = lineChanges(before, after).filter(({ sign }) => sign !== ' ');
    const textsWith = (wanted: string): string[] =>
      lines.filter(({ sign }) => sign === wanted).map(({ text }) => text);
    const [lost, gained] = [textsWith('-'), textsWith('+')];
    const isBrief = lines.length > 0 && lost.length <= 1 && gained.length <= 1;
    if (!isBrief)
      return this.tell(
        weight,
        `${words}: ${this.sentenceOf(now)}`,
        now,
        lines.length > 0 ? lines : undefined,
      );
    const [from, to] = [lost, gained].map(([line]) => line ?? translate`nothing`);
    this.tell(weight, `${words}: ${after[0]} ${from} → ${to}`, now);
  }
}

function wordsFor(shift: Exclude<Shift, 'same'>): [Weight, string] {
  if (shift === 'looser') return ['weaker', translate`A check accepts more`];
  if (shift === 'stricter') return ['stronger', translate`A check is stricter`];
  return ['review', translate`A check expects something else`];
}

/** Such a check fails on a message that shows after an action, and does not wait for it to go. */
function refusesAtOnce({ step, traits }: Entry): boolean {
  return (
    step.within === undefined && traits.refusesMessage === (step.not ? 'should not' : 'should')
  );
}

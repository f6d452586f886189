// This file says why a break is left as it is.
import { flow } from '../../author/page-file.js';
import { place } from '../../base/range.js';
import { quoted } from '../../base/text.js';
import type { Plan } from '../../plan/plan.js';
import { capitalised } from '../../shared/plain-text.js';
import type { Candidate } from '../loss.js';
import type { Failure } from '../trial.js';
import { breakIn, subjectOf, type Break, type Mend } from './breaks.js';
import type { Drafter } from './drafter.js';
import { labelsOf, scenariosPass } from './findings.js';
import type { Miss } from './fitter.js';
import type { Disproof } from './proof.js';

export interface Unrepaired {
  file: string;
  line: number;
  reason: 'removed' | 'several-fit' | 'unchecked' | 'blocked' | 'not-editable';
  text: string;
}

/** A sentence that is undefined is left out. */
type Explanation = [reason: Unrepaired['reason'], ...sentences: (string | undefined)[]];

/** Each break is explained once, by what is added first. */
export class Refusals {
  private readonly explained = new Map<string, Unrepaired>();

  /** `misses` are keyed by the ids of their breaks. */
  constructor(
    private readonly proved: Mend[],
    private readonly misses: Map<string, Miss[]>,
    private readonly drafter: Drafter,
  ) {}

  all(): Unrepaired[] {
    return [...this.explained.values()];
  }

  /** A mend that is unfit says nothing of its break, which the failures then explain. */
  addRefused(mend: Mend, why: Disproof): void {
    if (why.reason !== 'unfit') this.add(mend.lost, ofRefused(mend, why));
  }

  addFailure(plan: Plan, failure: Failure): void {
    this.addUnfitted(breakIn(plan, failure, this.proved));
  }

  private addUnfitted(lost: Break | undefined): void {
    if (
      !lost ||
      this.explained.has(lost.id) ||
      this.proved.some((mend) => mend.lost.id === lost.id)
    )
      return;
    const misses = this.misses.get(lost.id) ?? [];
    const notEditable = this.ofNotEditable(lost);
    const lead = misses.find(({ candidate, next }) => next && candidate.isAlike);
    if (notEditable || !lead?.next) return this.add(lost, notEditable ?? ofRemoved(lost, misses));

    const sentence = `${mayBe(lost, lead.candidate)}, but its scenario then misses ${subjectOf(lead.next)}.`;
    this.add(lost, ['blocked', sentence, 'Mend that, and repair again.']);
    this.addUnfitted(lead.next);
  }

  private ofNotEditable(lost: Break): Explanation | undefined {
    const { labelsFile, movedOutOf, candidates } = lost.loss;
    const subject = capitalised(subjectOf(lost));
    const candidate = candidates[0]?.isAlike ? candidates[0] : undefined;
    if (labelsFile !== undefined)
      return [
        'not-editable',
        `${subject} takes its words from ${labelsFile}. Correct them there.`,
        candidate && `It may now be ${candidate.label}.`,
      ];
    if (movedOutOf !== undefined)
      return [
        'not-editable',
        `${subject} now shows outside ${quoted(movedOutOf)}.`,
        'Move its entry in the page file, and correct the steps that name both.',
      ];
    if (!candidate || this.drafter.canWrite({ lost, candidate, rivals: [] })) return undefined;
    const objection =
      'but that edit would break a step, or change another entry or an expected value.';
    return ['not-editable', `${mayBe(lost, candidate)}, ${objection}`, byHand(lost, candidate)];
  }

  private add({ id, at: { file, line } }: Break, [reason, ...sentences]: Explanation): void {
    this.explained.set(id, { file, line, reason, text: sentences.filter(Boolean).join(' ') });
  }
}

function mayBe(lost: Break, { label, isAlike }: Candidate): string {
  const doubt = isAlike ? '' : 'may have been removed, or ';
  return `${capitalised(subjectOf(lost))} ${doubt}may now be ${label}`;
}

function failsAt({ at, text }: Failure): string {
  return `${place(at)} fails: ${text}`;
}

/** A person may know what no trial can show. */
function byHand({ part, spec }: Break, { definition }: Candidate): string | undefined {
  if (part !== 'element' || spec.isUnlisted || !definition) return undefined;
  return `If you know that it is right, give ${quoted(spec.name)} these keys: ${flow(definition)}`;
}

function ofRefused(
  { lost, candidate }: Mend,
  why: Exclude<Disproof, { reason: 'unfit' }>,
): Explanation {
  const subject = subjectOf(lost);
  const guess = mayBe(lost, candidate);
  switch (why.reason) {
    case 'several': {
      const all = labelsOf([candidate, ...why.others]);
      return [
        'several-fit',
        `Several fit in place of ${subject}: its scenarios pass with each of ${all}.`,
        'Choose one, or add a check that tells them apart.',
      ];
    }
    case 'contested': {
      const both = `${subject} and for ${subjectOf(why.by.lost)}`;
      return [
        'several-fit',
        `Several fit: ${candidate.label} could stand for ${both}, so one of them may have been removed.`,
      ];
    }
    case 'unchecked':
      return [
        'unchecked',
        `${guess}. Its scenarios pass with that, but no check would notice a wrong choice.`,
        'Add a check of what it does or shows.',
        candidate.isAlike ? byHand(lost, candidate) : undefined,
      ];
    case 'blocked': {
      const support = why.passing > 0 ? `: ${scenariosPass(why.passing)} with it` : '';
      return [
        'blocked',
        `${guess}${support}, but ${failsAt(why.failure)}`,
        'Mend that, or leave its scenario out, and repair again.',
      ];
    }
    case 'unsteady':
      return [
        'blocked',
        `${guess}, but in the last run with it ${failsAt(why.failure)}`,
        'A proof needs scenarios that can be run again and again.',
        byHand(lost, candidate),
      ];
  }
}

function ofRemoved(lost: Break, misses: Miss[]): Explanation {
  const { isElsewhere, address, remarks } = lost.loss;
  const where = isElsewhere
    ? `, or the scenario is on the wrong page: ${address}`
    : ` from ${address}`;
  const alike = misses.find(({ candidate }) => candidate.isAlike);
  const byLabel = new Map(misses.map(({ candidate }) => [candidate.label, candidate]));
  const others = [...byLabel.values()].filter(({ label }) => label !== alike?.candidate.label);
  const hasNothing = misses.length === 0 && remarks.length === 0 && !isElsewhere;
  return [
    'removed',
    `${capitalised(subjectOf(lost))} seems to have been removed${where}.`,
    hasNothing ? 'Nothing else of its kind could be it.' : undefined,
    alike && `With ${alike.candidate.label} in its place, ${failsAt(alike.failure)}`,
    others.length > 0
      ? `Its scenario ${alike ? 'also ' : ''}fails with ${labelsOf(others)}.`
      : undefined,
    ...remarks,
  ];
}

// The runner looks ahead in a scenario, so that a step can prepare for those that follow it.
import { identityOf, type Keyword } from '../catalog/catalog.js';
import type { PlanStep } from '../plan/plan.js';
import { checksPage, roleOf, startsSettled } from './timing/step-roles.js';

export interface CodedStep {
  step: PlanStep;
  keyword: Keyword;
}

/** The runner looks at most this many steps ahead. */
const lookAhead = 100;

/** An action does something. Other steps check the result, or deal with an effect such as a dialog. */
export function isAction({ isAssertion, definition }: Keyword): boolean {
  return !isAssertion && !definition.prepare;
}

/** Two steps about the same element get the same key. */
export function elementKeyOf({ args: { element } }: PlanStep): string | undefined {
  if (element?.type !== 'element') return undefined;
  const keys = element.segments.map((segment) =>
    segment.type === 'element'
      ? [identityOf(segment.spec), segment.for, segment.nth, segment.near]
      : segment,
  );
  return JSON.stringify(keys);
}

export class ComingSteps {
  /** The steps are in running order. A step that a host runs has no keyword. */
  private readonly steps: { step: PlanStep; keyword: Keyword | undefined }[];
  private readonly positions: Map<PlanStep, number>;

  constructor(steps: PlanStep[], keywordOf: (step: PlanStep) => Keyword | undefined) {
    const flattened = (step: PlanStep): ComingSteps['steps'] => {
      if (step.deferred || step.holds === 'whenever') return [];
      if (step.steps) return step.steps.flatMap(flattened);
      const keyword = keywordOf(step);
      const isHosts = step.idle === 'host' || (step.keyword === '' && !step.idle);
      return keyword?.hasCode || isHosts ? [{ step, keyword }] : [];
    };
    this.steps = steps.flatMap(flattened);
    this.positions = new Map(this.steps.map(({ step }, index) => [step, index]));
  }

  /** The list starts after `step`, or else at the first step, and ends before the next action. */
  untilNextAction(step?: PlanStep): CodedStep[] {
    const ours = this.after(step).flatMap(({ step: each, keyword }) =>
      keyword ? { step: each, keyword } : [],
    );
    const end = ours.findIndex(({ keyword }) => isAction(keyword));
    return end < 0 ? ours : ours.slice(0, end);
  }

  /** These checks of the page follow `step`, before an action or a host's step can change it. */
  checksAfter(step: PlanStep): CodedStep[] {
    const checks: CodedStep[] = [];
    for (const { step: later, keyword } of this.after(step)) {
      if (!keyword || roleOf(keyword) === 'acts') break;
      if (checksPage(keyword)) checks.push({ step: later, keyword });
    }
    return checks;
  }

  /** After this check comes an action or the end, and no other check of what the page shows. */
  isLastCheck(step: PlanStep): boolean {
    if (!this.positions.has(step)) return false;
    for (const { keyword } of this.after(step)) {
      // A host's step may be a check too.
      if (!keyword || (checksPage(keyword) && keyword.definition.timing !== 'event')) return false;
      if (startsSettled(keyword)) return true;
    }
    return true;
  }

  followsHostStep(step: PlanStep): boolean {
    const before = this.steps[(this.positions.get(step) ?? 0) - 1];
    return before !== undefined && before.keyword === undefined;
  }

  /** This is true if a later step checks the value of this step's element, or is a host's step and so might. */
  judges(step: PlanStep): boolean {
    const element = elementKeyOf(step);
    if (element === undefined) return false;
    for (const { step: later, keyword } of this.after(step)) {
      if (!keyword) return true;
      if (elementKeyOf(later) !== element) continue;
      if (keyword.traits.checksValue) return true;
      // Once the step is repeated, any later check is about the repeat.
      if (later.keyword === step.keyword) return false;
    }
    return false;
  }

  private after(step: PlanStep | undefined): ComingSteps['steps'] {
    const start = step ? (this.positions.get(step) ?? Infinity) + 1 : 0;
    return this.steps.slice(start, start + lookAhead);
  }
}

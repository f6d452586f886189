// What a scenario will do next, so that a step can prepare for those that follow it.
import type { Keyword } from '../catalog/catalog.js';
import type { PlanStep } from '../plan/plan.js';

export interface CodedStep {
  step: PlanStep;
  keyword: Keyword;
}

/** How far ahead of an action the steps that listen for its effects are looked for. */
const lookAhead = 100;

/** It does something, where other steps check it or deal with its effects, such as a dialog. */
export function isAction({ isAssertion, definition }: Keyword): boolean {
  return !isAssertion && !definition.prepare;
}

/** Equal for two steps about the same element. */
export function elementKeyOf({ args: { element } }: PlanStep): string | undefined {
  if (element?.type !== 'element') return undefined;
  const keys = element.segments.map((segment) =>
    segment.type === 'element' ? [segment.spec.at, segment.for] : segment,
  );
  return JSON.stringify(keys);
}

export class ComingSteps {
  /** In order. A step that a host runs has no keyword. */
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

  /** Those after `step`, or from the start, up to the next action. */
  untilNextAction(step?: PlanStep): CodedStep[] {
    const ours = this.after(step).flatMap(({ step: each, keyword }) =>
      keyword ? { step: each, keyword } : [],
    );
    const end = ours.findIndex(({ keyword }) => isAction(keyword));
    return end < 0 ? ours : ours.slice(0, end);
  }

  /** Whether a later step checks what this one's element holds. A step of the host's own may. */
  judges(step: PlanStep): boolean {
    const element = elementKeyOf(step);
    if (element === undefined) return false;
    for (const { step: later, keyword } of this.after(step)) {
      if (!keyword) return true;
      if (elementKeyOf(later) !== element) continue;
      if (keyword.traits.checksValue) return true;
      // Once the step is done again, a check is about that.
      if (later.keyword === step.keyword) return false;
    }
    return false;
  }

  private after(step: PlanStep | undefined): ComingSteps['steps'] {
    const start = step ? (this.positions.get(step) ?? Infinity) + 1 : 0;
    return this.steps.slice(start, start + lookAhead);
  }
}

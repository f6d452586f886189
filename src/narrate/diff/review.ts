// A review gathers what a change does to the strength of a suite, and reports each finding once.
import { isDeepStrictEqual } from 'node:util';
import { isSetUp } from '../../plan/bind/set-up.js';
import type { Plan } from '../../plan/plan.js';
import type { Changes, Finding } from './changes.js';
import { nameOf } from './changes.js';

export type Weight = 'weaker' | 'review' | 'stronger' | 'other' | 'locators';

/** A pair holds one scenario before and after the change. */
export interface PlanPair {
  old: Plan;
  now: Plan;
}

export class Review {
  private readonly found = new Map<string, { weight: Weight; finding: Finding }>();

  /** The same text for several scenarios makes one finding. */
  add(
    weight: Weight,
    text: string,
    file: string,
    plans?: Plan[],
    more: Partial<Finding> = {},
  ): void {
    const key = `${weight} ${text}`;
    const { finding } = this.found.get(key) ?? {
      finding: { text, file, scenarios: plans && [], ...more },
    };
    // The set-up bears on the whole project.
    if (plans?.some(({ scenario }) => isSetUp(scenario))) finding.scenarios = undefined;
    for (const plan of plans ?? []) {
      const name = nameOf(plan);
      if (!isDeepStrictEqual(finding.scenarios?.at(-1), name)) finding.scenarios?.push(name);
    }
    this.found.set(key, { weight, finding });
  }

  findings(): Pick<Changes, Weight> {
    const of = (wanted: Weight): Finding[] =>
      [...this.found.values()]
        .filter(({ weight }) => weight === wanted)
        .map(({ finding }) => finding);
    return {
      weaker: of('weaker'),
      review: of('review'),
      stronger: of('stronger'),
      other: of('other'),
      locators: of('locators'),
    };
  }
}

/** `rise` is positive if the change accepts more than before. */
export function weightOf(rise: number): Weight {
  return rise > 0 ? 'weaker' : 'stronger';
}

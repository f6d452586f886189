// This file says how a scenario fares with some mends, and runs it only if no earlier trial has shown that.
import { isBuiltIn, type Catalog } from '../../catalog/catalog.js';
import type { Plan } from '../../plan/plan.js';
import type { Named } from '../loss.js';
import { isAction, isInSignIn, numberedSteps, type NumberedStep } from '../steps.js';
import type { Change, StepNumber, TrialResult } from '../trial.js';
import type { RunTrial } from '../trials.js';
import { keyOfMends, usesOf, type Break, type Mend } from './breaks.js';
import type { Drafter } from './drafter.js';

interface Known {
  mends: Mend[];
  leftOut: string;
  result: Promise<TrialResult>;
  /** The scenario got no further than this step, so later mends make no difference. It is set once that is known. */
  end?: StepNumber;
}

export class Outcomes {
  private readonly known = new Map<Plan, Known[]>();
  private readonly uses = new Map<Plan, Map<string, NumberedStep[]>>();

  constructor(
    private readonly run: RunTrial,
    private readonly drafter: Drafter,
    private readonly catalog: Catalog,
    private readonly named: Named,
  ) {}

  of(
    plan: Plan,
    mends: Mend[],
    change: Pick<Change, 'leftOut' | 'green'> = {},
  ): Promise<TrialResult> {
    const leftOut = change.leftOut?.join() ?? '';
    const all = this.known.get(plan) ?? [];
    const keyOf = (some: Mend[], end = Infinity): string =>
      keyOfMends(some.filter(({ lost }) => this.mayMatterBy(end, lost, plan)));
    const earlier = all.find(
      (each) => each.leftOut === leftOut && keyOf(each.mends, each.end) === keyOf(mends, each.end),
    );
    if (earlier) return earlier.result;

    const draft = this.drafter.draftOf(mends);
    const named = change.leftOut ? undefined : this.named;
    const result = this.run(plan, {
      ...change,
      draft,
      named,
      guessesAt: this.firstGuess(plan, mends),
    });
    const known: Known = { mends, leftOut, result };
    this.known.set(plan, [...all, known]);
    return result.then((found) => {
      known.end = found.failure?.step;
      return found;
    });
  }

  usesOf(lost: Break, plan: Plan): NumberedStep[] {
    const ofPlan = this.uses.get(plan) ?? new Map<string, NumberedStep[]>();
    const uses = ofPlan.get(lost.id) ?? usesOf(lost, plan, this.catalog);
    this.uses.set(plan, ofPlan.set(lost.id, uses));
    return uses;
  }

  /** A project's own code may ask for any element by its name. */
  mayMatterBy(end: StepNumber, lost: Break, plan: Plan): boolean {
    const hasOwnCode = ({ step }: NumberedStep): boolean => {
      const keyword = this.catalog.keywords.get(step.keyword);
      return keyword !== undefined && keyword.hasCode && !isBuiltIn(keyword);
    };
    const steps = [...this.usesOf(lost, plan), ...numberedSteps(plan).filter(hasOwnCode)];
    return steps.some(({ number }) => number <= end);
  }

  /** A wrong guess in a sign-in leaves the scenario signed out, and aims it at nothing. */
  private firstGuess(plan: Plan, mends: Mend[]): StepNumber | undefined {
    const uses = mends.flatMap(({ lost }) => this.usesOf(lost, plan));
    const guesses = uses.filter((use) => isAction(use.step, this.catalog) && !isInSignIn(use));
    return guesses.length > 0 ? Math.min(...guesses.map(({ number }) => number)) : undefined;
  }
}

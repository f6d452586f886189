// A mend is a repair only with a proof: its scenarios pass, a check would notice a wrong choice, and no rival does as well.
import type { Position } from '../../base/range.js';
import { traitsOf, type Catalog } from '../../catalog/catalog.js';
import { elementsOf, type Plan } from '../../plan/plan.js';
import type { Candidate } from '../loss.js';
import { isAction, isInCleanUp, isInSignIn, numberedSteps, type NumberedStep } from '../steps.js';
import { failureIn, isGreen, type Failure, type StepNumber, type TrialResult } from '../trial.js';
import { breakIn, isSameThing, placeOf, withRival, type Mend } from './breaks.js';
import type { Outcomes } from './outcomes.js';
import { lenientChecks, tellsItApart } from './telling-checks.js';

export interface Proof {
  /** So many scenarios reach what was lost, and pass. */
  passing: number;
  /** So many more get past it, and then miss something that is lost too. */
  failingAnyway: number;
  /** This step fails without the element's own, or else is a check that few other things would pass. */
  witness: { at: Position; by: 'leaving out' | 'content' };
}

export type Disproof =
  | { reason: 'blocked'; plan: Plan; failure: Failure; passing: number }
  /** A scenario has passed with the mend, and then failed with it. */
  | { reason: 'unsteady'; failure: Failure }
  /** It has passed only where anything would, and fails where it is used. */
  | { reason: 'unfit' }
  | { reason: 'unchecked' }
  | { reason: 'several'; others: Candidate[] }
  | { reason: 'contested'; by: Mend };

/** A scenario reaches what is lost with these steps, and has fared so with the mend. */
interface Reaching {
  plan: Plan;
  uses: NumberedStep[];
  result: TrialResult;
}

type Witness = Proof['witness'] & { passed: Reaching };

function blockedBy({ plan, result }: Reaching, passed: Reaching[]): Disproof {
  return { reason: 'blocked', plan, failure: failureIn(result)!, passing: passed.length };
}

export class Prover {
  constructor(
    private readonly plans: Plan[],
    private readonly outcomes: Outcomes,
    private readonly catalog: Catalog,
  ) {}

  /** `mends` are all that are in force, this one among them. `fitted` also has those that could not be proved. */
  async prove(mend: Mend, mends: Mend[], fitted: Mend[]): Promise<Proof | Disproof> {
    const { passed, failed } = await this.scenariosWith(mend, mends);
    // A trial that was stopped for safety is run in full once the mends are proved.
    const against = failed.filter(
      ({ plan, result }) => result.status !== 'stopped' && this.speaksAgainst(mend, plan, result),
    );
    const actsOnIt = ({ uses }: Reaching): boolean =>
      uses.some(({ step }) => isAction(step, this.catalog));
    const hasSupport =
      mend.candidate.isAlike ||
      passed.some(actsOnIt) ||
      this.tellingCheck(mend, passed) !== undefined;
    for (const each of against)
      if (!(await this.failsAnyway(each, mend, mends, fitted)))
        return hasSupport ? blockedBy(each, passed) : { reason: 'unfit' };

    const contender = mends.find(
      (other) => isSameThing(mend, other) && (other.candidate.isAlike || !mend.candidate.isAlike),
    );
    if (contender) return { reason: 'contested', by: contender };

    const witness = (await this.noticedBy(mend, mends, passed)) ?? this.tellingCheck(mend, passed);
    // A scenario that does not pass might have been the one to notice.
    const missed = failed.find(actsOnIt) ?? (passed.length === 0 ? failed[0] : undefined);
    if (!witness) return missed ? blockedBy(missed, passed) : { reason: 'unchecked' };
    // The scenario that notices is the likeliest to fail with a rival too.
    const inOrder = [witness.passed, ...passed.filter((each) => each !== witness.passed)];
    const doAsWell = await Promise.all(
      mend.rivals.map((rival) => this.passAll(inOrder, withRival(mends, mend, rival))),
    );
    const others = mend.rivals.filter((_, index) => doAsWell[index]);
    if (others.length > 0) return { reason: 'several', others };
    return { passing: passed.length, failingAnyway: against.length, witness };
  }

  private async scenariosWith(
    { lost }: Mend,
    mends: Mend[],
  ): Promise<{ passed: Reaching[]; failed: Reaching[] }> {
    const { outcomes } = this;
    const reaching = this.plans
      .map((plan) => ({ plan, uses: outcomes.usesOf(lost, plan) }))
      .filter(({ uses }) => uses.length > 0);
    const all = await Promise.all(
      reaching.map(async (each) => ({ ...each, result: await outcomes.of(each.plan, mends) })),
    );
    return {
      passed: all.filter(({ result }) => isGreen(result)),
      failed: all.filter(({ result }) => !isGreen(result)),
    };
  }

  /**
   * The scenario misses a second thing, and that is shown not to come of this mend: it passes with a stand-in for that
   * too, or another scenario misses the same without having used the mend.
   */
  private async failsAnyway(
    { plan, result }: Reaching,
    mend: Mend,
    mends: Mend[],
    fitted: Mend[],
  ): Promise<boolean> {
    const { outcomes } = this;
    const second = breakIn(plan, result.failure, mends);
    if (!second) return false;
    if (
      fitted.some(({ lost }) => lost.id === second.id) &&
      isGreen(await outcomes.of(plan, fitted))
    )
      return true;
    for (const other of this.plans.filter((each) => outcomes.usesOf(second, each).length > 0)) {
      const outcome = await outcomes.of(other, mends);
      if (
        breakIn(other, outcome.failure, mends)?.id === second.id &&
        !this.speaksAgainst(mend, other, outcome)
      )
        return true;
    }
    return false;
  }

  /** A scenario that fails before it reaches the element says nothing of it. Nor does one whose role has signed in with it. */
  speaksAgainst({ lost }: Mend, plan: Plan, result: TrialResult): boolean {
    const failure = failureIn(result);
    if (!failure) return false;
    const failed = numberedSteps(plan)[failure.step]!;
    const end = isInCleanUp(failed) ? Infinity : failure.step;
    const reached = this.outcomes
      .usesOf(lost, plan)
      .filter((use) => use.number <= end && (!isInCleanUp(use) || isInCleanUp(failed)));
    return reached.some((use) => !isInSignIn(use) || isInSignIn(failed));
  }

  private async noticedBy(
    mend: Mend,
    mends: Mend[],
    passed: Reaching[],
  ): Promise<Witness | undefined> {
    const trials = passed
      .map((each) => ({ passed: each, leftOut: this.stepsToLeaveOut(mend, mends, each) }))
      .filter(({ leftOut }) => leftOut.length > 0);
    for (const batch of inGrowingBatches(trials)) {
      const results = await Promise.all(
        batch.map(({ passed: { plan, result }, leftOut }) =>
          this.outcomes.of(plan, mends, { leftOut, green: result.footprint }),
        ),
      );
      const index = results.findIndex(({ status }) => status === 'failed');
      if (index >= 0)
        return { at: results[index]!.failure!.at, by: 'leaving out', passed: batch[index]!.passed };
    }
    return undefined;
  }

  /** A lenient check is left out too, so that it cannot be the one that fails. */
  private stepsToLeaveOut(mend: Mend, mends: Mend[], { plan, uses }: Reaching): StepNumber[] {
    const { catalog } = this;
    const isOwnAction = (use: NumberedStep): boolean =>
      isAction(use.step, catalog) && !traitsOf(use.step, catalog).opensPage && !isInCleanUp(use);
    const actions = uses.filter(isOwnAction);
    if (actions.length === 0) return [];
    const lenient = lenientChecks({ mend, mends, plan, uses }, catalog);
    return [...actions, ...lenient].map(({ number }) => number);
  }

  private tellingCheck(mend: Mend, passed: Reaching[]): Witness | undefined {
    for (const each of passed) {
      // What the scenario has itself put there shows nothing.
      const firstAction = each.uses.find(
        ({ step }) =>
          isAction(step, this.catalog) &&
          elementsOf(step)
            .slice(-1)
            .some((spec) => placeOf(spec) === placeOf(mend.lost.spec)),
      );
      const beforeAction = each.uses.filter(
        ({ number }) => number < (firstAction?.number ?? Infinity),
      );
      const check = beforeAction.find(({ step }) => tellsItApart(step, mend, this.catalog));
      if (check) return { at: check.step.at, by: 'content', passed: each };
    }
    return undefined;
  }

  private async passAll(passed: Reaching[], mends: Mend[]): Promise<boolean> {
    for (const batch of inGrowingBatches(passed)) {
      const results = await Promise.all(
        batch.map(({ plan, result }) => this.outcomes.of(plan, mends, { green: result.footprint })),
      );
      if (!results.every(isGreen)) return false;
    }
    return true;
  }
}

/** The first scenario mostly settles a question, and all of them together take few rounds. */
function inGrowingBatches<Item>(items: Item[]): Item[][] {
  const batches: Item[][] = [];
  for (let start = 0, size = 1; start < items.length; start += size, size *= 3)
    batches.push(items.slice(start, start + size));
  return batches;
}

// `mutate` runs each scenario as it is, then with each mutant until one notices, and then as it is again.
import type { Catalog } from '../../catalog/catalog.js';
import type { Plan } from '../../plan/plan.js';
import { isCheck, numberedSteps } from '../steps.js';
import { failureIn, isGreen, type Failure, type Footprint, type TrialResult } from '../trial.js';
import type { RunTrial } from '../trials.js';
import { mutantsOf, type Mutant, type Occurrence } from './mutants.js';

export interface Unjudged {
  mutant: Mutant;
  /** A trial was `stopped` to do no harm, its change was `not reached`, or the scenario that failed is `unsteady`. */
  why: 'stopped' | 'not reached' | 'unsteady';
  failure?: Failure;
}

export interface MutationResult {
  /** So many mutants were noticed, or went unnoticed. */
  tried: number;
  unnoticed: { mutant: Mutant; passed: Occurrence[] }[];
  unjudged: Unjudged[];
  /** These scenarios fail as they are, so they were not changed. */
  red: { plan: Plan; failure: Failure }[];
}

interface Tried {
  occurrence: Occurrence;
  result: TrialResult;
}

export class Mutator {
  /** So many mutants are first tried in each scenario. */
  private readonly loads = new Map<Plan, number>();

  constructor(
    private readonly run: RunTrial,
    private readonly catalog: Catalog,
    private readonly onMutants: (count: number, scenarios: number) => void,
  ) {}

  async mutate(plans: Plan[]): Promise<MutationResult> {
    const { greens, red } = await this.runAsTheyAre(plans);
    const mutants = mutantsOf(greens, this.catalog);
    this.onMutants(mutants.length, greens.size);
    const tried = await Promise.all(mutants.map((mutant) => this.tryUntilNoticed(mutant)));

    // A scenario that can pass only once would seem to notice everything.
    const noticing = tried.flat().filter(({ result }) => result.status === 'failed');
    const again = await this.runAsTheyAre([
      ...new Set(noticing.map(({ occurrence }) => occurrence.plan)),
    ]);

    const result: MutationResult = { tried: 0, unnoticed: [], unjudged: [], red };
    for (const [index, mutant] of mutants.entries()) {
      const own = tried[index]!;
      const failed = own.filter((each) => each.result.status === 'failed');
      const passed = own.filter(
        (each) => each.result.status === 'passed' && !each.result.hasIntervened,
      );
      const stopped = own.some((each) => each.result.hasIntervened);
      const unsteady = again.red.find(({ plan }) => plan === failed[0]?.occurrence.plan);
      if (failed.some(({ occurrence }) => again.greens.has(occurrence.plan))) continue;
      if (unsteady) result.unjudged.push({ mutant, why: 'unsteady', failure: unsteady.failure });
      else if (passed.length > 0)
        result.unnoticed.push({ mutant, passed: passed.map(({ occurrence }) => occurrence) });
      else result.unjudged.push({ mutant, why: stopped ? 'stopped' : 'not reached' });
    }
    return { ...result, tried: mutants.length - result.unjudged.length };
  }

  private async runAsTheyAre(
    plans: Plan[],
  ): Promise<{ greens: Map<Plan, Footprint>; red: MutationResult['red'] }> {
    const results = await Promise.all(
      plans.map(async (plan) => ({ plan, result: await this.run(plan) })),
    );
    const green = results.filter(({ result }) => isGreen(result));
    const red = results.flatMap(({ plan, result }) => {
      const failure = failureIn(result);
      return failure ? { plan, failure } : [];
    });
    return { greens: new Map(green.map(({ plan, result }) => [plan, result.footprint])), red };
  }

  /** Most mutants are noticed by their first scenario, so the others are asked only afterwards. */
  private async tryUntilNoticed(mutant: Mutant): Promise<Tried[]> {
    const [first, ...others] = this.inOrder(mutant.occurrences);
    const firstTry = await this.tryIn(first!, mutant);
    if (firstTry.result.status === 'failed') return [firstTry];
    return [firstTry, ...(await Promise.all(others.map((each) => this.tryIn(each, mutant))))];
  }

  /** The trials of one scenario run one after another, so they are spread over the scenarios. */
  private inOrder(occurrences: Occurrence[]): Occurrence[] {
    const loadOf = ({ plan }: Occurrence): number => this.loads.get(plan) ?? 0;
    const checksAfter = ({ plan, action }: Occurrence): number =>
      numberedSteps(plan)
        .slice(action.number)
        .filter(({ step }) => isCheck(step, this.catalog)).length;
    const ordered = occurrences.toSorted(
      (one, other) => loadOf(one) - loadOf(other) || checksAfter(other) - checksAfter(one),
    );
    this.loads.set(ordered[0]!.plan, loadOf(ordered[0]!) + 1);
    return ordered;
  }

  private async tryIn(occurrence: Occurrence, { id, change }: Mutant): Promise<Tried> {
    const { plan, action, green } = occurrence;
    const changed =
      change === 'write-dropped' ? { dropsWritesOf: action.number } : { leftOut: [action.number] };
    return { occurrence, result: await this.run(plan, { ...changed, green, group: id }) };
  }
}

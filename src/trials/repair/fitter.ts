// The fitter looks for mends with which the failing scenarios pass. Whether they are right is for the proof to say.
import { groupBy } from '../../base/collections.js';
import { place } from '../../base/range.js';
import type { Catalog } from '../../catalog/catalog.js';
import type { Plan } from '../../plan/plan.js';
import type { Candidate } from '../loss.js';
import { isCheck, isClick, numberedSteps } from '../steps.js';
import { failureIn, isGreen, type Failure } from '../trial.js';
import { breakIn, withRival, type Break, type Mend } from './breaks.js';
import type { Outcomes } from './outcomes.js';
import { rivalsOf, type Shortlists } from './shortlists.js';

/** Trying a candidate acts on the app, so both of these are small. */
const maxScenariosForOneFailure = 2;
const maxBreaksVisited = 12;

/** A candidate was tried, and its scenario failed all the same. */
export interface Miss {
  candidate: Candidate;
  failure: Failure;
  /** The scenario got as far as this other break. */
  next?: Break;
}

interface Search {
  plan: Plan;
  breaksLeft: number;
}

interface Lead {
  mends: Mend[];
  next: Break;
  step: number;
}

export class Fitter {
  /** These are keyed by the ids of their breaks. */
  readonly misses = new Map<string, Miss[]>();
  private readonly chosen = new Map<string, Mend>();
  /** These scenarios have passed with each mend, and so must any that replaces it. */
  private readonly witnesses = new Map<string, Plan[]>();
  private readonly searched = new Map<string, Plan[]>();

  constructor(
    private readonly catalog: Catalog,
    private readonly outcomes: Outcomes,
    private readonly shortlists: Shortlists,
  ) {}

  get mends(): Mend[] {
    return [...this.chosen.values()];
  }

  /** One scenario is enough to find a mend, and all the others then run with it. */
  async fit(plans: Plan[]): Promise<void> {
    for (;;) {
      const failing = await this.toSearch(plans);
      if (failing.length === 0) return;
      const { mends } = this;
      const found = await Promise.all(failing.map((plan) => this.refit(plan, mends)));
      for (const [index, plan] of failing.entries()) this.adopt(found[index] ?? [], mends, plan);
    }
  }

  /** The result has one scenario for each distinct failure that is still worth a search. */
  private async toSearch(plans: Plan[]): Promise<Plan[]> {
    const { mends } = this;
    const results = await Promise.all(plans.map((plan) => this.outcomes.of(plan, mends)));
    const failing = plans.flatMap((plan, index) => {
      const failure = failureIn(results[index]!);
      if (!failure || results[index]!.status === 'stopped') return [];
      return { plan, failure, key: breakIn(plan, failure, mends)?.id ?? place(failure.at) };
    });
    return [...groupBy(failing, ({ key }) => key)].flatMap(([key, alike]) => {
      const done = this.searched.get(key) ?? [];
      const [best] = alike
        .filter(({ plan }) => !done.includes(plan))
        .sort(
          (one, other) =>
            this.costOf(one.plan, one.failure) - this.costOf(other.plan, other.failure),
        );
      if (!best || done.length >= maxScenariosForOneFailure) return [];
      this.searched.set(key, [...done, best.plan]);
      return best.plan;
    });
  }

  /** A short scenario meets few other breaks, and one that checks something afterwards tells candidates apart. */
  private costOf(plan: Plan, failure: Failure): number {
    const steps = numberedSteps(plan);
    const hasCheck = steps.slice(failure.step).some(({ step }) => isCheck(step, this.catalog));
    return hasCheck ? steps.length : Number.MAX_SAFE_INTEGER;
  }

  private adopt(found: Mend[], earlier: Mend[], plan: Plan): void {
    for (const mend of found) {
      const { id } = mend.lost;
      const current = this.chosen.get(id);
      // Another search may have just chosen for the same break.
      if (!current || (earlier.includes(current) && !earlier.includes(mend)))
        this.chosen.set(id, mend);
      if (this.outcomes.usesOf(mend.lost, plan).length > 0)
        this.witnesses.set(id, [...(this.witnesses.get(id) ?? []), plan]);
    }
  }

  /** A mend may be wrong though its first scenario has passed, if that one checks too little. */
  private async refit(plan: Plan, mends: Mend[]): Promise<Mend[] | undefined> {
    const { outcomes } = this;
    const search = { plan, breaksLeft: maxBreaksVisited };
    const direct = await this.extend(search, mends);
    if (direct) return direct;

    for (const mend of mends.filter(({ lost }) => outcomes.usesOf(lost, plan).length > 0))
      for (const rival of mend.rivals) {
        const changed = withRival(mends, mend, rival);
        const witnesses = this.witnesses.get(mend.lost.id) ?? [];
        const results = await Promise.all(
          witnesses.map(async (each) => {
            const { footprint: green } = await outcomes.of(each, mends);
            return outcomes.of(each, changed, { green });
          }),
        );
        const found = results.every(isGreen) ? await this.extend(search, changed) : undefined;
        if (found) return found;
      }
    return undefined;
  }

  /** The result adds to `mends` whatever makes the scenario pass, and is undefined if nothing does. */
  private async extend(search: Search, mends: Mend[]): Promise<Mend[] | undefined> {
    const { plan } = search;
    const { outcomes, catalog } = this;
    const result = await outcomes.of(plan, mends);
    if (isGreen(result)) return mends;
    const failure = failureIn(result);
    const lost = breakIn(plan, failure, mends);
    if (!failure || !lost || search.breaksLeft-- <= 0) return undefined;

    const { step } = numberedSteps(plan)[failure.step]!;
    // A wrong field leaves the scenario on its page, where a wrong click may lead anywhere.
    const mayLeadAstray = isClick(step, catalog);
    const candidates = this.shortlists.of(lost);
    const leads: Lead[] = [];
    for (const candidate of candidates) {
      const extended = [...mends, { lost, candidate, rivals: rivalsOf(candidate, candidates) }];
      const nextFailure = failureIn(await outcomes.of(plan, extended));
      if (!nextFailure) return extended;
      const next = breakIn(plan, nextFailure, extended);
      const isPlausible =
        next &&
        (!mayLeadAstray || hasLedSomewhere(candidate, lost, next, nextFailure.step - failure.step));
      this.noteMiss(lost, {
        candidate,
        failure: nextFailure,
        next: isPlausible ? next : undefined,
      });
      if (!isPlausible) continue;
      if (mayLeadAstray) leads.push({ mends: extended, next, step: nextFailure.step });
      const found = mayLeadAstray ? undefined : await this.extend(search, extended);
      if (found) return found;
    }

    const promiseOf = ({ next }: Lead): number => next.loss.candidates[0]?.likeness ?? 0;
    for (const lead of leads.sort(
      (one, other) => other.step - one.step || promiseOf(other) - promiseOf(one),
    )) {
      const found = await this.extend(search, lead.mends);
      if (found) return found;
    }
    return undefined;
  }

  private noteMiss({ id }: Break, miss: Miss): void {
    this.misses.set(id, [...(this.misses.get(id) ?? []), miss]);
  }
}

/** After a wrong click, everything is missing. Candidates are tried there only if something says that the click was right. */
function hasLedSomewhere(
  candidate: Candidate,
  lost: Break,
  { loss }: Break,
  stepsPassed: number,
): boolean {
  if (loss.isElsewhere && !lost.loss.isElsewhere) return false;
  const hasArrived = loss.address !== lost.loss.address && !loss.isElsewhere;
  return stepsPassed > 1 || hasArrived || candidate.isAlike || loss.candidates[0]?.isAlike === true;
}

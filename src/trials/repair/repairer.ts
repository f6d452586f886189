// `repair` fits mends to the failing scenarios, keeps those that it can prove, and runs the scenarios with the real edits.
import type { Plan } from '../../plan/plan.js';
import type { Project } from '../../project/project.js';
import type { Candidate } from '../loss.js';
import { failureIn, type Draft, type Failure, type TrialResult } from '../trial.js';
import type { RunTrial } from '../trials.js';
import { isSameUnlisted, type Break, type Mend } from './breaks.js';
import { Drafter } from './drafter.js';
import { describeRepair, type Repair } from './findings.js';
import { Fitter } from './fitter.js';
import { namedIn } from './named.js';
import { Outcomes } from './outcomes.js';
import { Prover, type Disproof, type Proof } from './proof.js';
import { Refusals, type Unrepaired } from './refusals.js';
import { finalDraft, type FinalDraft } from './renames.js';
import { Shortlists } from './shortlists.js';

export interface RepairRequest {
  project: Project;
  /** These are all of the project's scenarios. Only the selected ones run. */
  all: Plan[];
  /** The set-up passes as it is. */
  setUp?: Plan;
  selected: Plan[];
  /** These are known to fail, and so run first. */
  first: Plan[];
  run: RunTrial;
  onCandidates(lost: Break, candidates: Candidate[]): void;
}

export interface RepairResult {
  repairs: Repair[];
  unrepaired: Unrepaired[];
  /** These scenarios fail even with the repairs. */
  failing: { plan: Plan; failure: Failure }[];
  draft: Draft;
  notes: string[];
}

type Results = Map<Plan, TrialResult>;

export class Repairer {
  private readonly drafter: Drafter;
  private readonly outcomes: Outcomes;
  private readonly fitter: Fitter;
  private readonly prover: Prover;
  private readonly refused = new Map<Mend, Disproof>();

  constructor(private readonly request: RepairRequest) {
    const { project, all, setUp, selected, run, onCandidates } = request;
    const { catalog } = project;
    const drafter = (this.drafter = new Drafter(project, all, setUp));
    const outcomes = (this.outcomes = new Outcomes(run, drafter, catalog, namedIn(all, catalog)));
    this.fitter = new Fitter(catalog, outcomes, new Shortlists(drafter, onCandidates));
    this.prover = new Prover(selected, outcomes, catalog);
  }

  async repair(): Promise<RepairResult> {
    await this.fitter.fit(this.request.first);
    await this.fitter.fit(this.request.selected);
    for (;;) {
      const proofs = await this.prove();
      const mends = [...proofs.keys()];
      const { final, reruns } = await this.confirm(mends);
      const holding = mends.filter((mend) => this.holdsIn(reruns, mend));
      if (holding.length < mends.length) continue;

      const { selected } = this.request;
      const results = await Promise.all(
        selected.map(
          async (plan) =>
            [plan, reruns.get(plan) ?? (await this.outcomes.of(plan, mends))] as const,
        ),
      );
      return this.resultOf(proofs, final, new Map(results));
    }
  }

  /** The mends of one scenario are proved together, so one that is refused may take others with it. */
  private async prove(): Promise<Map<Mend, Proof>> {
    const { mends: fitted } = this.fitter;
    for (;;) {
      const mends = fitted.filter((mend) => !this.refused.has(mend));
      const verdicts = await Promise.all(
        mends.map((mend) => this.prover.prove(mend, mends, fitted)),
      );
      const proofs = new Map<Mend, Proof>();
      for (const [index, mend] of mends.entries()) {
        const own = verdicts[index]!;
        const isTooLenient =
          'reason' in own && (own.reason === 'unchecked' || own.reason === 'several');
        const ofTwin = verdicts.find(
          (each, at) => !('reason' in each) && isSameUnlisted(mend, mends[at]!),
        );
        const verdict = isTooLenient ? (ofTwin ?? own) : own;
        if ('reason' in verdict) this.refused.set(mend, verdict);
        else proofs.set(mend, verdict);
      }
      if (proofs.size === mends.length) return proofs;
    }
  }

  /**
   * This run comes after all others. So it also shows that they failed for their changes, and not because a scenario
   * can only pass once.
   */
  private async confirm(mends: Mend[]): Promise<{ final: FinalDraft; reruns: Results }> {
    const { project } = this.request;
    const final = finalDraft(mends, project, this.drafter);
    const reruns = await this.rerun(final, mends);
    // A project's own code may ask for an element by its old name.
    const isUpset = ({ lost }: Mend): boolean =>
      [...reruns].some(
        ([plan, { failure }]) => failure && this.outcomes.mayMatterBy(failure.step, lost, plan),
      );
    const upset = final.notes.length > 0 ? [...final.names.keys()].filter(isUpset) : [];
    if (upset.length === 0) return { final, reruns };
    const cautious = finalDraft(mends, project, this.drafter, upset);
    return { final: cautious, reruns: await this.rerun(cautious, mends) };
  }

  /** The scenarios that the edits reach are run with them, unless they are known to fail. */
  private async rerun({ draft }: FinalDraft, mends: Mend[]): Promise<Results> {
    const { selected, run } = this.request;
    const reruns = selected.map(async (plan) => {
      const { status } = await this.outcomes.of(plan, mends);
      const isReached = mends.some(({ lost }) => this.outcomes.mayMatterBy(Infinity, lost, plan));
      return isReached && status !== 'failed' ? [[plan, await run(plan, { draft })] as const] : [];
    });
    return new Map((await Promise.all(reruns)).flat());
  }

  /** A mend that does not hold is refused. */
  private holdsIn(reruns: Results, mend: Mend): boolean {
    const [, result] = [...reruns].find((rerun) => this.prover.speaksAgainst(mend, ...rerun)) ?? [];
    const failure = result && failureIn(result);
    if (failure) this.refused.set(mend, { reason: 'unsteady', failure });
    return !failure;
  }

  private resultOf(proofs: Map<Mend, Proof>, final: FinalDraft, results: Results): RepairResult {
    const { all, selected } = this.request;
    const failing = [...results].flatMap(([plan, result]) => {
      const failure = failureIn(result);
      return failure ? { plan, failure } : [];
    });
    const repairs = [...proofs].map(([mend, proof]) => {
      const notRun = all.filter(
        (plan) => !selected.includes(plan) && this.outcomes.usesOf(mend.lost, plan).length > 0,
      );
      return describeRepair(mend, proof, final.names.get(mend), notRun.length);
    });

    const refusals = new Refusals([...proofs.keys()], this.fitter.misses, this.drafter);
    for (const [mend, why] of this.refused) refusals.addRefused(mend, why);
    for (const { plan, failure } of failing) refusals.addFailure(plan, failure);
    for (const why of this.refused.values())
      if (why.reason === 'blocked') refusals.addFailure(why.plan, why.failure);
    return {
      repairs,
      unrepaired: refusals.all(),
      failing,
      draft: final.draft,
      notes: final.notes,
    };
  }
}

// A trial's attempt never fails its test, since Playwright would then start a new worker and browser for the next.
import type { TestInfo } from '@playwright/test';
import { messageOf } from '../../base/problem.js';
import { firstLine } from '../../base/text.js';
import { hostFor, type StubFixtures } from '../../hosts/playwright/stub-runtime.js';
import { allSteps, isText, type Plan, type PlanStep } from '../../plan/plan.js';
import { Attempt } from '../../run/attempt.js';
import type { Clues } from '../../run/evidence/clues.js';
import { SeveralFailures, StepFailure } from '../../run/failure.js';
import type { StepObserver } from '../../run/host.js';
import { secretNames } from '../../run/settings/variables.js';
import type { RunWorker } from '../../run/worker.js';
import type { RoundFolder, Trial } from '../round.js';
import {
  isCheck,
  isInCleanUp,
  numberedSteps,
  specsOf,
  stepFinder,
  type NumberedStep,
} from '../steps.js';
import type { Failure, TrialResult } from '../trial.js';
import { Aim } from './aim.js';
import { bindTrial } from './bind-trial.js';
import { findLoss } from './find-loss.js';
import { ownValuesOf } from './own-values.js';
import { Writes } from './writes.js';

export class TrialAttempt {
  private readonly worker: RunWorker;
  private readonly plan: Plan;
  private readonly attempt: Attempt;
  private readonly numbered: (step: PlanStep) => NumberedStep;
  private readonly values: string[];
  private readonly aim: Aim;
  private readonly writes: Writes;
  private readonly typed: string[] = [];
  private readonly passwords: string[] = [];
  private readonly failures = new Map<Clues | undefined, Failure>();
  private failure: Failure | undefined;

  constructor(
    private readonly trial: Trial,
    base: RunWorker,
    private readonly round: RoundFolder,
    private readonly fixtures: StubFixtures,
    readonly testInfo: TestInfo,
  ) {
    const { worker, plan } = bindTrial(trial, base);
    [this.worker, this.plan] = [worker, plan];
    this.numbered = stepFinder(plan);
    worker.hideSecrets(secretNames(plan.needs.variables));
    const host = { ...hostFor(plan, worker, fixtures, testInfo), report: undefined };
    const place = { key: plan.scenario.key, file: plan.scenario.at.file };
    this.attempt = new Attempt(worker, place, { ...host, observer: this.observer() });
    this.attempt.keepResultsOf(plan.steps);

    const { change } = trial;
    const { numbered, passwords, attempt } = this;
    const values = (this.values = ownValuesOf(plan, attempt.resolver));
    const aim = (this.aim = new Aim(change, values, this.typed, worker.project.catalog));
    const mask = (text: string): string => worker.masker.mask(text);
    const { browser } = attempt.runner;
    this.writes = new Writes({ browser, host, mask, change, aim, values, numbered, passwords });
  }

  async run(): Promise<void> {
    try {
      await this.writes.watch();
      await this.attempt.runner.runAll(this.plan.steps);
    } catch (error) {
      this.failure = this.failureOf(errorsIn(error)[0]);
    }
  }

  /** This runs the clean-ups. */
  async finish(): Promise<TrialResult> {
    // The test has timed out, or a project's own soft assertion has failed it.
    const [ofTest] = this.testInfo.errors;
    const outside = ofTest && this.failureOf(new Error(ofTest.message));
    const own = this.failure ?? outside;
    const writes = await this.writes.all();
    const { hasIntervened } = this.aim;

    const late = await this.attempt.runner.finish().then(() => [], errorsIn);
    const lateCheck = late.find((error) => this.isCheckOfScenario(error));
    const failure = own ?? (lateCheck === undefined ? undefined : this.failureOf(lateCheck));
    const ofCleanUp = late.find((error) => !this.isCheckOfScenario(error));
    return {
      status: this.statusOf(failure, hasIntervened),
      hasIntervened,
      failure,
      cleanUpFailure: ofCleanUp === undefined ? undefined : this.failureOf(ofCleanUp),
      footprint: { values: this.values, rows: this.aim.rows, writes },
    };
  }

  private statusOf(failure: Failure | undefined, hasIntervened: boolean): TrialResult['status'] {
    const { leftOut = [], dropsWritesOf } = this.trial.change;
    const failed = failure && numberedSteps(this.plan)[failure.step];
    const hasFailedEarlier =
      failed && !isInCleanUp(failed) && leftOut.length > 0 && failed.number < Math.min(...leftOut);
    if (failure && hasIntervened) return 'stopped';
    if (hasFailedEarlier || (dropsWritesOf !== undefined && this.writes.dropped === 0))
      return 'skipped';
    return failure ? 'failed' : 'passed';
  }

  /** A soft check, or one in an `after` hook, fails only at the end. What `afterwards` holds is a clean-up. */
  private isCheckOfScenario(error: unknown): boolean {
    if (!(error instanceof StepFailure)) return false;
    const { holders } = this.numbered(error.step);
    const isCleanUp = holders.some(({ deferred, isAfterHook }) => deferred && !isAfterHook);
    return !isCleanUp && isCheck(error.step, this.worker.project.catalog);
  }

  private observer(): StepObserver {
    return {
      beforeAction: async (step, target) => {
        const { value } = step.args;
        if (isText(value))
          (value.hidden ? this.passwords : this.typed).push(
            this.attempt.resolver.text(value.value),
          );
        await this.aim.beforeAction(this.numbered(step), target);
      },

      onFailure: async (failed) => {
        const { step, clues } = failed;
        const { named } = this.trial.change;
        const { worker, attempt, fixtures } = this;
        const { testIdAttribute } = fixtures.hostFixtures;
        const setting = named && {
          worker,
          attempt,
          named,
          labels: worker.labelsFor(this),
          testIdAttribute,
        };
        // A page that has gone, or is too busy to answer, has no candidates.
        const loss = setting && (await findLoss(failed, setting).catch(() => undefined));
        const { number } = this.numbered(step);
        this.failures.set(clues, {
          step: number,
          at: step.at,
          text: (loss && clues.element?.text) ?? clues.text,
          loss,
        });
      },

      signInFolder: ({ signIn }) => {
        const steps = allSteps(signIn).map((step) => [step.idle, specsOf(step)]);
        return this.round.placeFor(JSON.stringify(steps));
      },
    };
  }

  private failureOf(error: unknown): Failure {
    const failed = error instanceof StepFailure ? error : undefined;
    const known = failed && this.failures.get(failed.clues);
    if (known) return known;
    const latest = this.attempt.results.at(-1);
    const step = failed?.step ?? allSteps(this.plan.steps)[latest?.index ?? 0];
    const text = this.worker.masker.mask(failed?.plain ?? firstLine(messageOf(error)));
    const number = step ? this.numbered(step).number : 0;
    return { step: number, at: step?.at ?? this.plan.scenario.at, text };
  }
}

function errorsIn(error: unknown): unknown[] {
  return error instanceof SeveralFailures ? error.errors : [error];
}

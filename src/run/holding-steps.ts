// This file runs the steps that contain another step: `whenever … appears` and `… until`.
import type { Page } from '@playwright/test';
import { pollFor } from '../page/waiting.js';
import type { PlanStep } from '../plan/plan.js';
import type { KeywordInvocation } from './keyword-invocation.js';

/** A step runs its inner steps through this part of the step runner. */
export interface InnerRunner {
  /** The step runs and is recorded in the results. */
  run(step: PlanStep): Promise<void>;
  /** The step runs and is recorded too, under a time limit that its sentences do not mention. */
  runWithin(step: PlanStep, within: number | undefined): Promise<void>;
  /** The step runs without being recorded. */
  runQuietly(step: PlanStep): Promise<void>;
  /** This is `runQuietly` for the action of an `… until` step. The result is true if its keyword says that it got somewhere. */
  repeat(step: PlanStep): Promise<boolean>;
  invocationOf(step: PlanStep): KeywordInvocation;
}

/** A list with no end is given up after this many times the usual limit. */
const maxExtension = 4;

/** The step's own action is repeated until its check holds, within the check's time limit. */
export async function repeatUntil(
  step: PlanStep,
  runner: InnerRunner,
  { defaultLimit, tryTime }: { defaultLimit: number; tryTime: number | undefined },
): Promise<void> {
  const [check] = step.steps ?? [];
  if (!check) return;
  const started = performance.now();
  let deadline = started + (check.within ?? defaultLimit);
  const holds = (): Promise<boolean> =>
    runner.runQuietly(withLimit(check, tryTime)).then(
      () => true,
      () => false,
    );
  while (!(await holds()) && performance.now() < deadline) {
    const hasGotOn = await runner.repeat({ ...step, steps: undefined });
    // On a busy machine each repeat takes longer, so the usual limit counts from the last one that got somewhere.
    if (hasGotOn && check.within === undefined)
      deadline = Math.min(performance.now() + defaultLimit, started + maxExtension * defaultLimit);
  }
  await runner.runWithin(check, tryTime);
}

function withLimit(step: PlanStep, within: number | undefined): PlanStep {
  return {
    ...step,
    within,
    soft: undefined,
    steps: step.steps?.map((inner) => withLimit(inner, within)),
  };
}

/** A scenario's `whenever` steps look for their elements before every step, and while an action waits. */
export class Interruptions {
  private readonly watched: { step: PlanStep; pages: WeakSet<Page>; hasRun: boolean }[] = [];
  /** The steps that run now clear an interruption away. */
  isHandling = false;
  private failure: unknown;

  constructor(private readonly runner: InnerRunner) {}

  add(step: PlanStep): void {
    this.watched.push({ step, pages: new WeakSet(), hasRun: false });
  }

  async beforeStep(page: Page): Promise<void> {
    if (this.isHandling) return;
    for (const watch of this.watched) {
      const target = this.runner.invocationOf(watch.step).target();
      if (!target) continue;
      if (!watch.pages.has(page)) {
        watch.pages.add(page);
        await page.addLocatorHandler(target.locator().first(), () => this.handle(watch), {
          noWaitAfter: true,
        });
      }
      const { visible } = await target.presence().catch(() => ({ visible: 0 }));
      if (visible > 0) await this.handle(watch);
    }
    this.throwFailure();
  }

  throwFailure(): void {
    const { failure } = this;
    this.failure = undefined;
    if (failure) throw failure;
  }

  private async handle(watch: Interruptions['watched'][number]): Promise<void> {
    if (this.isHandling) return;
    this.isHandling = true;
    try {
      for (const inner of watch.step.steps ?? [])
        await (watch.hasRun ? this.runner.runQuietly(inner) : this.runner.run(inner));
      // An element that is fading out must not be handled twice.
      const target = this.runner.invocationOf(watch.step).target();
      await pollFor(target?.page, 1_000, () =>
        target?.presence().then(
          ({ visible }) => visible === 0 || undefined,
          () => true,
        ),
      );
    } catch (error) {
      this.failure ??= error;
    } finally {
      watch.hasRun = true;
      this.isHandling = false;
    }
  }
}

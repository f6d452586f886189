import path from 'node:path';
import type { Locator } from '@playwright/test';
import type { Catalog, Keyword } from '../catalog/catalog.js';
import { allSteps, type PlanStep, type RoleReference } from '../plan/plan.js';
import type { Position } from '../base/problem.js';
import { explain, StepFailure } from './failure.js';
import { picture } from '../page/picture.js';
import type { Resolver } from './resolve.js';
import { savedSignIn, type SignedIn } from './saved-sign-ins.js';
import { Session } from './browser-state.js';
import type { Stage } from './host.js';
import { StepRun, type Troupe } from './keyword-invocation.js';

/** Plan → Playwright: performs one scenario's steps. Hosts call `play` for each step, and `finish` whatever happened. */
export class Performance {
  private readonly troupe: Troupe;
  readonly session: Session;
  private readonly setUp = new Set<Keyword>();
  /** The steps with code, in order, and where each stands among them. */
  private script: PlanStep[] = [];
  private positions = new Map<PlanStep, number>();
  private readonly prepared = new Set<PlanStep>();
  private readonly softFailures: unknown[] = [];
  private lastPlayed?: { step: PlanStep; trail: Position[] };
  private stopped = false;
  /** After-hooks act as whoever the scenario ended as. */
  private restoreLastActor?: () => void;

  constructor(
    private readonly catalog: Catalog,
    private readonly stage: Stage,
    private readonly resolver: Resolver,
    private readonly file: string,
  ) {
    this.session = new Session(stage, catalog.root, path.resolve(catalog.root, file), catalog.config);
    this.troupe = {
      catalog,
      stage,
      resolver,
      session: this.session,
      signIn: (role) => this.session.become(role.name, () => this.signIn(role)),
    };
  }

  /** Tells it which steps are coming, so that listeners are there before the actions that need them. */
  async cue(steps: PlanStep[]): Promise<void> {
    for (const step of allSteps(steps)) {
      const keyword = this.keywordOf(step);
      if (!keyword?.definition.setup || this.setUp.has(keyword)) continue;
      this.setUp.add(keyword);
      await keyword.definition.setup(this.session);
    }
    const leaves = (step: PlanStep): PlanStep[] =>
      step.deferred ? [] : (step.steps?.flatMap(leaves) ?? (this.keywordOf(step)?.definition.run ? [step] : []));
    this.script = steps.flatMap(leaves);
    this.positions = new Map(this.script.map((step, index) => [step, index]));
    await this.prepareFrom(0);
  }

  /** Cues a whole scenario, and returns the steps to play. Its after-hooks run however far it gets. */
  async begin(steps: PlanStep[]): Promise<PlanStep[]> {
    const isAfterHook = (step: PlanStep): boolean => step.origin === 'hook' && step.written === '';
    for (const step of steps.filter(isAfterHook)) this.defer(step, () => this.restoreLastActor?.());
    await this.cue(steps);
    return steps.filter((step) => !isAfterHook(step));
  }

  async playAll(steps: PlanStep[]): Promise<void> {
    for (const step of await this.begin(steps)) await this.play(step);
    this.conclude();
  }

  async play(step: PlanStep, callers: Position[] = [], isCleanUp = false): Promise<void> {
    // After a time-out the test's function runs on, beside the clean-ups.
    if (this.stopped && !isCleanUp) return;
    const trail = [step.at, ...callers];
    if (step.deferred && !isCleanUp) return this.defer(step);
    try {
      await this.stage.observe(step, async () => {
        if (!step.steps) return this.runCode(step, trail);
        for (const inner of step.steps) await this.play(inner, trail, isCleanUp);
      });
    } catch (error) {
      if (!step.soft || step.steps) throw error;
      this.softFailures.push(error);
    }
  }

  /** Fails for what did not stop the scenario: soft assertions, and a dialog after the last step. */
  conclude(): void {
    try {
      this.session.refuseUnansweredDialogs();
    } catch (error) {
      this.softFailures.push(
        this.lastPlayed ? this.failure(error, this.lastPlayed.step, this.lastPlayed.trail, undefined) : error,
      );
    }
    throwAll(this.softFailures.splice(0), 'soft assertions');
  }

  /** Runs the clean-ups, last first. One that fails does not stop the others. */
  async finish(): Promise<void> {
    this.stopped = true;
    this.restoreLastActor = this.session.keepActor();
    const failures: unknown[] = [];
    for (let cleanUp = this.session.cleanUps.pop(); cleanUp; cleanUp = this.session.cleanUps.pop()) {
      try {
        await cleanUp();
      } catch (error) {
        failures.push(error);
      }
    }
    await this.session.close();
    throwAll([...this.softFailures.splice(0), ...failures], 'steps');
  }

  private defer(step: PlanStep, restoreActor = this.session.keepActor()): void {
    this.session.afterwards(async () => {
      restoreActor();
      await this.cue(step.steps ?? []);
      await this.play(step, [], true);
    });
  }

  private keywordOf(step: PlanStep): Keyword | undefined {
    return step.idle ? undefined : this.catalog.keywords.get(step.keyword);
  }

  private isAction(keyword: Keyword): boolean {
    return !keyword.isAssertion && !keyword.definition.prepare;
  }

  private async prepareFrom(start: number): Promise<void> {
    for (const step of this.script.slice(start, start + 100)) {
      const keyword = this.keywordOf(step)!;
      if (this.isAction(keyword)) return;
      if (keyword.definition.prepare) await this.prepare(step, keyword);
    }
  }

  private async prepare(step: PlanStep, keyword: Keyword): Promise<void> {
    if (this.prepared.has(step)) return;
    this.prepared.add(step);
    await new StepRun(step, keyword, this.troupe).prepare();
  }

  private async runCode(step: PlanStep, trail: Position[]): Promise<void> {
    const keyword = this.keywordOf(step);
    if (step.idle === 'host' || step.idle === 'draft') {
      const reason =
        step.idle === 'host'
          ? 'This step is listed in "hostSteps", so only playwright-bdd or cucumber-js can run it.'
          : 'This step is not automated.';
      throw this.failure(new Error(reason), step, trail, undefined);
    }
    if (!keyword?.definition.run) return;
    const run = new StepRun(step, keyword, this.troupe);
    const isAction = this.isAction(keyword);
    const takesPictures = this.stage.picture && keyword.definition.browser !== false;
    const snap = async (element: Locator | undefined): Promise<void> => {
      await element
        ?.first()
        .waitFor({ timeout: isAction ? this.stage.expectTimeout : 1 })
        .catch(() => undefined);
      const image = this.session.hasPage && (await picture(this.session.page, element).catch(() => undefined));
      if (image) await this.stage.picture?.(step, image);
    };
    // An element may be gone once it is used, so its picture is taken first.
    const snapsFirst = isAction && step.args.element !== undefined;
    this.lastPlayed = { step, trail };
    const isCleanUp = this.stopped;
    try {
      if (keyword.definition.prepare) await this.prepare(step, keyword);
      else if (isAction) await this.prepareFrom((this.positions.get(step) ?? Infinity) + 1);
      let started = 0;
      const result = await run.run(async (element) => {
        if (takesPictures && snapsFirst) await snap(element);
        started = performance.now();
      });
      if (isAction) this.session.lastActionDuration = performance.now() - started;
      if (step.slot !== undefined && result === undefined)
        throw new Error('This keyword declares "remembers", but its run returned nothing.');
      if (step.slot !== undefined) this.resolver.remembered.set(step.slot, result);
      if (takesPictures && !snapsFirst) await snap(run.element);
      this.session.refuseUnansweredDialogs();
    } catch (error) {
      if (this.stopped && !isCleanUp)
        throw this.failure(new Error('The scenario was cut off during this step.'), step, trail, undefined);
      if (error instanceof StepFailure)
        throw this.failure(new Error(`Signing in failed: ${error.message}`), step, trail, undefined);
      const aboutElement =
        error instanceof Error &&
        ('matcherResult' in error || error.name === 'TimeoutError' || /strict mode violation/.test(error.message));
      throw this.failure(error, step, trail, aboutElement ? await run.diagnose().catch(() => undefined) : undefined);
    }
  }

  private failure(error: unknown, step: PlanStep, trail: Position[], diagnosis: string | undefined): StepFailure {
    return new StepFailure(step, {
      sentence: this.stage.sentence(step),
      ...explain(error, step, diagnosis),
      trail,
      root: this.catalog.root,
    });
  }

  private signIn(role: RoleReference): Promise<SignedIn> {
    return savedSignIn(this.stage.stateFolder, role, this.stage.baseURL, async () => {
      const context = this.stage.page && (await this.session.newContext({ cookies: [], origins: [] }));
      const stage = { ...this.stage, page: await context?.newPage(), picture: undefined };
      const apart = new Performance(this.catalog, stage, this.resolver, this.file);
      try {
        await apart.playAll(role.signIn);
        return await apart.session.signedIn();
      } finally {
        await apart.finish().finally(() => context?.close());
      }
    });
  }
}

function throwAll(failures: unknown[], what: string): void {
  if (failures.length > 1) {
    const all = new AggregateError(failures, `${failures.length} ${what} failed.`);
    throw Object.assign(all, { stack: `Error: ${all.message}` });
  }
  if (failures.length === 1) throw failures[0];
}

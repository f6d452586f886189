import path from 'node:path';
import type { Position } from '../base/range.js';
import { translate } from '../base/reasons.js';
import type { Keyword } from '../catalog/catalog.js';
import { progress } from '../catalog/traits.js';
import { installWatchers } from '../page/activity/watch-script.js';
import { refuseIfCancelled } from '../page/cancellation.js';
import { clickListenersScript } from '../page/click-listeners.js';
import type { Diagnosis } from '../page/diagnose.js';
import { Mismatch } from '../page/mismatch.js';
import { isBlankPage, outlineNearest, picture } from '../page/picture.js';
import { hasClicked, isAboutElement } from '../page/playwright-errors.js';
import type { Target } from '../page/target.js';
import { NotUsable, Unconfirmed, Undetermined, Unknown } from '../page/unknown.js';
import { unreadableWordsScript } from '../page/unreadable-words.js';
import {
  allSteps,
  isText,
  knownText,
  type PlanStep,
  type RoleReference,
  type Segment,
} from '../plan/plan.js';
import { adviceOn } from './advice.js';
import type { AuditLog } from './audit-log.js';
import { BrowserState } from './browser-state.js';
import { ComingSteps, elementKeyOf, isAction } from './coming-steps.js';
import type { Clues } from './evidence/clues.js';
import { Evidence } from './evidence/evidence.js';
import { inTime } from './evidence/in-time.js';
import { explain, SeveralFailures, StepFailure } from './failure.js';
import { Interruptions, repeatUntil, type InnerRunner } from './holding-steps.js';
import type { AttemptContext } from './host.js';
import { KeywordInvocation } from './keyword-invocation.js';
import { keysUsedBy, usualPeriod } from './sign-in/one-time-passwords.js';
import { savedSignIn, type SignedIn } from './sign-in/saved-sign-ins.js';
import { browserClock } from './state/clock.js';
import { mailbox } from './state/mail/inbox.js';
import { openMailbox } from './state/mail/keep-open.js';
import { secretMask } from './state/secrets.js';
import { mockedRequests, mockUses } from './state/mock-uses.js';
import { ScenarioTiming } from './timing/scenario-timing.js';
import { checksAbsence, roleOf } from './timing/step-roles.js';
import type { Sequel } from './timing/step-timing.js';

interface KnownOfFailure {
  diagnosis?: Diagnosis;
  labelNotes?: string[];
  /** A sign-in that fails has found its own. */
  clues?: Clues;
}

/** A runner runs one scenario's steps in order. Hosts call `runStep` for each, and `finish` whatever happened. */
export class StepRunner {
  readonly browser: BrowserState;
  readonly evidence: Evidence;
  /** These are the messages of the errors that only sum up several failures. */
  readonly summaries: string[] = [];
  private readonly setUp = new Set<string>();
  private coming = new ComingSteps([], () => undefined);
  /** If steps come one at a time, an unconfirmed action's failure waits here until a check of its element passes. */
  private readonly unconfirmed = new Map<string | undefined, StepFailure>();
  private readonly prepared = new Set<PlanStep>();
  private readonly softFailures: unknown[] = [];
  private lastRun?: { step: PlanStep; callStack: Position[] };
  private stopped = false;
  private isWatching = false;
  private isPreparedForAbsence = false;
  private readonly timing: ScenarioTiming;
  /** These time limits replace the steps' own. */
  private readonly limits = new Map<PlanStep, number | undefined>();
  /** After-hooks act as whoever the scenario ended as. */
  private restoreLastUser?: () => void;

  private readonly inner: InnerRunner = {
    run: (step) => this.runStep(step, [], this.stopped),
    runWithin: (step, within) => {
      for (const each of allSteps([step])) this.limits.set(each, within);
      return this.inner.run(step);
    },
    runQuietly: async (step) => {
      for (const leaf of allSteps([step])) if (!leaf.steps) await this.runCode(leaf, [leaf.at]);
    },
    repeat: async (step) => (await this.runCode(step, [step.at])) === progress,
    invocationOf: (step) => this.invocation(step, this.context.catalog.keywords.get(step.keyword)!),
  };
  private readonly interruptions = new Interruptions(this.inner);

  constructor(private readonly context: AttemptContext) {
    const { catalog, host, file } = context;
    this.browser = new BrowserState(
      host,
      catalog.root,
      path.resolve(catalog.root, file),
      catalog.config,
    );
    this.browser.state(secretMask).mask = context.mask;
    this.timing = new ScenarioTiming(this.browser, context);
    this.evidence = new Evidence(this.browser, context);
  }

  /** The watchers must be in a page before its scripts run, and before a fake clock is. */
  private async watchPages(): Promise<void> {
    if (this.isWatching) return;
    this.isWatching = true;
    await this.browser.eachContext(installWatchers);
    const mocked = this.browser.state(mockedRequests);
    await this.browser.eachContext((context) =>
      this.context.audit?.watch(context, (request) => mocked.has(request)),
    );
  }

  /** The runner learns which steps are coming, so that listeners are in place before the actions that need them. */
  async announce(steps: PlanStep[]): Promise<void> {
    await this.setUpFor(allSteps(steps).flatMap((step) => this.keywordOf(step) ?? []));
    await this.prepareForAbsence(steps);
    this.coming = new ComingSteps(steps, (step) => this.keywordOf(step));
    await this.prepareAfter(undefined);
  }

  /** Only a check of absence needs the words on a canvas and the page's listeners, so other scenarios do not pay for noting them. */
  private async prepareForAbsence(steps: PlanStep[]): Promise<void> {
    const isAbsence = (step: PlanStep): boolean => checksAbsence(step, this.keywordOf(step));
    const isNeeded = this.context.host.isOpenEnded || allSteps(steps).some(isAbsence);
    if (this.isPreparedForAbsence || !isNeeded) return;
    this.isPreparedForAbsence = true;
    const script = clickListenersScript + unreadableWordsScript;
    await this.browser.eachContext((context) => context.addInitScript(script));
  }

  /** Each keyword's `setup`, which starts its listeners, runs only once. */
  async setUpFor(keywords: Keyword[]): Promise<void> {
    await this.watchPages();
    await openMailbox(this.browser.state(mailbox), this.context.inbox);
    for (const { id, definition } of keywords) {
      if (!definition.setup || this.setUp.has(id)) continue;
      this.setUp.add(id);
      await definition.setup(this.browser);
    }
  }

  /** This announces a whole scenario and returns the steps to run. Its after-hooks run however far it gets. */
  async begin(steps: PlanStep[]): Promise<PlanStep[]> {
    for (const step of steps)
      if (step.isAfterHook) this.defer(step, () => this.restoreLastUser?.());
    await this.announce(steps);
    return steps.filter((step) => !step.isAfterHook);
  }

  async runAll(steps: PlanStep[]): Promise<void> {
    for (const step of await this.begin(steps)) await this.runStep(step);
    this.conclude();
  }

  async runStep(step: PlanStep, callers: Position[] = [], isCleanUp = false): Promise<void> {
    // After a time-out the test's function runs on, beside the clean-ups.
    if (this.stopped && !isCleanUp) return;
    if (step.deferred && !isCleanUp) return this.defer(step, this.browser.keepUser());
    const callStack = [step.at, ...callers];
    try {
      await this.context.reporter.around(step, async () => {
        if (step.holds === 'whenever') return this.interruptions.add(step);
        if (step.holds === 'until')
          return repeatUntil(step, this.inner, {
            defaultLimit: this.context.run.settings.expectTimeout,
            tryTime: this.keywordOf(step)?.traits.tryTime,
          });
        if (!step.steps)
          return void (await this.runCode(step, callStack).catch(async (error: unknown) => {
            const failure = await this.withEvidence(error);
            await this.showFailure(step).catch(() => undefined);
            throw failure;
          }));
        for (const inner of step.steps) await this.runStep(inner, callStack, isCleanUp);
      });
    } catch (error) {
      if (!step.soft || step.steps) throw error;
      this.softFailures.push(error);
    }
  }

  /** This throws the failures that did not stop the scenario: soft assertions, and a dialog after the last step. */
  conclude(): void {
    try {
      this.browser.refuseUnansweredDialogs();
    } catch (error) {
      const { lastRun } = this;
      this.softFailures.push(
        lastRun ? this.failure(error, lastRun.step, lastRun.callStack) : error,
      );
    }
    this.throwAll(this.softFailures.splice(0), 'soft assertions');
  }

  /** The clean-ups run in reverse order. One that fails does not stop the others. */
  async finish(): Promise<void> {
    this.stopped = true;
    this.restoreLastUser = this.browser.keepUser();
    const { cleanUps } = this.browser;
    const failures: unknown[] = [];
    await this.timing.confirmLatestCheck().catch((error: unknown) => failures.push(error));
    for (let cleanUp = cleanUps.pop(); cleanUp; cleanUp = cleanUps.pop()) {
      try {
        await cleanUp();
      } catch (error) {
        failures.push(error);
      }
    }
    await this.browser.close();
    this.throwAll(
      [...this.softFailures.splice(0), ...this.unconfirmed.values(), ...failures],
      'steps',
    );
  }

  private throwAll(failures: unknown[], what: string): void {
    if (failures.length === 0) return;
    if (failures.length === 1) throw failures[0];
    const all = new SeveralFailures(failures, what);
    this.summaries.push(all.message);
    throw all;
  }

  private defer(step: PlanStep, restoreUser: () => void): void {
    this.browser.afterwards(async () => {
      restoreUser();
      await this.announce(step.steps ?? []);
      await this.runStep(step, [], true);
    });
  }

  private keywordOf(step: PlanStep): Keyword | undefined {
    return step.idle ? undefined : this.context.catalog.keywords.get(step.keyword);
  }

  /** The steps between `action` and the next action are prepared. */
  private async prepareAfter(action: PlanStep | undefined): Promise<void> {
    for (const { step, keyword } of this.coming.untilNextAction(action))
      if (keyword.definition.prepare) await this.prepare(step, keyword);
  }

  private async prepare(step: PlanStep, keyword: Keyword): Promise<void> {
    if (this.prepared.has(step)) return;
    this.prepared.add(step);
    await this.invocation(step, keyword).prepare();
  }

  private invocation(step: PlanStep, keyword: Keyword): KeywordInvocation {
    const signIn = (role: RoleReference): Promise<void> =>
      this.browser.become(role.name, () => this.signIn(role));
    const isJudgedLater = isAction(keyword) && this.coming.judges(step);
    return new KeywordInvocation(step, keyword, {
      ...this.context,
      browser: this.browser,
      signIn,
      isJudgedLater,
      within: this.limits.get(step) ?? step.within,
      sequel: this.interruptions.isHandling ? undefined : this.sequelOf(step),
    });
  }

  private sequelOf(step: PlanStep): Sequel {
    return {
      checks: () => this.coming.checksAfter(step),
      glanceAt: (check) => this.invocation(check.step, check.keyword).glance(),
      isLastCheck: () => this.timing.isLastCheck(step, this.coming),
    };
  }

  /** The result is what the keyword's code returned. */
  private async runCode(step: PlanStep, callStack: Position[]): Promise<unknown> {
    if (!this.stopped) refuseIfCancelled();
    const refusal = step.idle && refusals[step.idle];
    if (refusal) throw this.failure(new Error(refusal), step, callStack);
    const keyword = this.keywordOf(step);
    if (!keyword?.hasCode) return undefined;
    const usesPage = keyword.definition.browser !== false && this.browser.hasPage;
    if (usesPage) await this.interruptions.beforeStep(this.browser.page);
    await this.timing.beforeStep({ step, keyword }, this.coming);
    const invocation = this.invocation(step, keyword);
    const isCleanUp = this.stopped;
    this.lastRun = { step, callStack };
    try {
      const { resolver, run, host } = this.context;
      // An assertion sends no one-time password to the app.
      if (!keyword.isAssertion)
        await resolver.claimOneTimePasswords(step, run.stateFolder, host.testInfo);
      const result = await this.invoke(step, keyword, invocation).finally(() =>
        this.interruptions.throwFailure(),
      );
      this.timing.afterStep({ step, keyword }, () => this.runCode(step, callStack));
      this.evidence.notePassed({ step, keyword });
      if (keyword.traits.checksValue) this.unconfirmed.delete(elementKeyOf(step));
      return result;
    } catch (error) {
      if (this.stopped && !isCleanUp)
        throw this.failure(
          new Error(translate`The scenario was cut off during this step.`),
          step,
          callStack,
        );
      // Only a role's sign-in runs steps inside a step.
      if (error instanceof StepFailure && !step.args.role) throw error;
      if (error instanceof StepFailure)
        throw this.failure(
          new Error(translate`Signing in failed: ${error.message}`),
          step,
          callStack,
          {
            clues: error.clues,
          },
        );
      if (error instanceof Unconfirmed && this.context.host.isOpenEnded) {
        this.unconfirmed.set(elementKeyOf(step), this.failure(error, step, callStack));
        return undefined;
      }
      const diagnosis = mayBeElement(error, step, keyword)
        ? await invocation.diagnose().catch(() => undefined)
        : undefined;
      throw this.failure(error, step, callStack, { diagnosis, labelNotes: invocation.labelNotes });
    }
  }

  private async invoke(
    step: PlanStep,
    keyword: Keyword,
    invocation: KeywordInvocation,
  ): Promise<unknown> {
    const acts = isAction(keyword);
    if (keyword.definition.prepare) await this.prepare(step, keyword);
    else if (acts) await this.prepareAfter(step);

    const { audit, resolver, host } = this.context;
    const actsOnElement = acts && step.args.element !== undefined;
    const mocks = this.browser.state(mockUses);
    const mocksBefore = mocks.length;
    let started = 0;
    let waitedBefore = 0;
    const result = await invocation.run(async () => {
      // An element may be gone once it is used, so its picture is taken first.
      if (actsOnElement) await this.takePicture(step, keyword, invocation);
      if (actsOnElement && audit && step.slot === undefined)
        await this.probeChecksAfter(step, invocation, audit);
      if (roleOf(keyword) === 'acts') {
        audit?.acted(step.at);
        await host.observer?.beforeAction(step, invocation.target());
      }
      [started, waitedBefore] = [performance.now(), invocation.waited];
    });

    const waitedSince = invocation.waited - waitedBefore;
    if (acts) this.browser.lastActionDuration = performance.now() - started - waitedSince;
    if (step.slot !== undefined) this.remember(step.slot, result);
    resolver.dates.afterStep(step, this.browser.state(browserClock).fixed);
    if (invocation.passing?.wasAbsent) audit?.passedOnAbsence(step, step.at);
    else audit?.foundInside(invocation.passing?.partOf?.(), step.at);
    if (invocation.passing?.wasAbsent) this.noteMissingLabel(step, keyword);
    audit?.mocked(step.at, mocks.slice(mocksBefore));

    if (!actsOnElement) await this.takePicture(step, keyword, invocation);
    this.browser.refuseUnansweredDialogs();
    return result;
  }

  private noteMissingLabel({ args: { value }, at }: PlanStep, { traits }: Keyword): void {
    const { audit, labels } = this.context;
    const words = traits.shownWords?.value && isText(value) ? knownText(value.value) : undefined;
    if (labels && words && labels.labelFor(words) === undefined)
      audit?.missedWithoutLabel(words, at);
  }

  /** The checks that follow an action are tried before it, on the page as the action will find it. */
  private async probeChecksAfter(
    action: PlanStep,
    invocation: KeywordInvocation,
    audit: AuditLog,
  ): Promise<void> {
    const checks = this.coming.untilNextAction(action).filter(({ keyword }) => keyword.isAssertion);
    const [first] = checks;
    if (!first) return;
    await invocation.element();
    const held: boolean[] = [];
    // Every check is tried, since any may be the one that sees an element before it disappears.
    for (const { step, keyword } of checks)
      held.push(await this.invocation(step, keyword).holdsAlready());
    if (held.every(Boolean)) audit.wereTrueBefore(first.step.at, action.written);
  }

  private remember(slot: number, value: unknown): void {
    if (value === undefined)
      throw new Error('This keyword declares "remembers", but its run returned nothing.');
    this.context.resolver.remembered.set(slot, value);
  }

  /** The page is prepared for the screenshot that the host takes when a scenario has failed. */
  private async showFailure(step: PlanStep): Promise<void> {
    const keyword = this.keywordOf(step);
    const { host, reporter } = this.context;
    // After a soft failure the scenario goes on, and must find the page as it was.
    const endsScenario =
      !step.soft && !this.stopped && host.report !== undefined && !host.isOpenEnded;
    if (!endsScenario || !keyword || keyword.definition.browser === false || !this.browser.hasPage)
      return;
    const shown = async (): Promise<void> => {
      if (await isBlankPage(this.browser.page)) reporter.noteBlankPage(step);
      else await outlineNearest(this.invocation(step, keyword).target());
    };
    await inTime(shown());
  }

  private async takePicture(
    step: PlanStep,
    keyword: Keyword,
    invocation: KeywordInvocation,
  ): Promise<void> {
    const { reporter } = this.context;
    if (!reporter.picture || keyword.definition.browser === false || !this.browser.hasPage) return;
    const element = await invocation.element();
    const image = await picture(this.browser.page, element).catch(() => undefined);
    if (image) await reporter.picture(step, image);
  }

  /** Whatever goes wrong in looking for evidence, the failure stands as it is. */
  private async withEvidence(error: unknown): Promise<unknown> {
    if (!(error instanceof StepFailure) || error.clues) return error;
    const failure = await error.withEvidence(this.evidence).catch(() => error);
    await this.tellObserver(failure);
    return failure;
  }

  private async tellObserver({ step, clues, finding: { fault } }: StepFailure): Promise<void> {
    const keyword = this.keywordOf(step);
    if (!clues || !keyword) return;
    const targetAt = (segments: Segment[]): Target =>
      this.invocation(step, keyword).targetAt(segments);
    await this.context.host.observer?.onFailure({ step, clues, fault, targetAt });
  }

  private failure(
    error: unknown,
    step: PlanStep,
    callStack: Position[],
    { diagnosis, labelNotes = [], clues }: KnownOfFailure = {},
  ): StepFailure {
    const { reporter, catalog } = this.context;
    const explanation = explain(error, step, diagnosis?.text);
    const lines = [
      explanation.plain,
      ...labelNotes,
      adviceOn(error),
      ...this.timing.notesFor(step),
    ];
    const cause = error instanceof Undetermined ? error.cause : error;
    const fault = diagnosis?.fault ?? (cause instanceof Unknown ? cause.fault : undefined);
    const isWrongValue = this.keywordOf(step)?.isAssertion && !(cause instanceof Unknown);
    return new StepFailure(step, {
      sentence: reporter.sentence(step),
      ...explanation,
      plain: lines.filter(Boolean).join('\n'),
      callStack,
      root: catalog.root,
      finding: { step, seen: explanation.gist ?? explanation.plain, fault, isWrongValue },
      thrown: error,
      clues,
    });
  }

  /** A role signs in apart from the scenario, in a browser context of its own. */
  private signIn(role: RoleReference): Promise<SignedIn> {
    const { run, host, reporter } = this.context;
    // Another worker may be signing the role in, and waiting for a fresh code.
    const mayWait = allSteps(role.signIn).some((step) => keysUsedBy(step).length > 0);
    if (mayWait && host.testInfo?.timeout)
      host.testInfo.setTimeout(host.testInfo.timeout + usualPeriod);
    const folder = host.observer?.signInFolder(role) ?? run.stateFolder;
    return savedSignIn(folder, role, host.baseURL, async () => {
      const browserContext =
        host.page && (await this.browser.newContext({ cookies: [], origins: [] }));
      const apart = new StepRunner({
        ...this.context,
        host: { ...host, page: await browserContext?.newPage(), isOpenEnded: false },
        reporter: { ...reporter, picture: undefined },
        audit: undefined,
      });
      try {
        await apart.runAll(role.signIn);
        return await apart.browser.signedIn();
      } finally {
        await apart.finish().finally(() => browserContext?.close());
      }
    });
  }
}

/** These messages say why an idle step cannot run. A mock that is switched off is simply skipped, and so is what a trial leaves out. */
const refusals: Partial<Record<NonNullable<PlanStep['idle']>, string>> = {
  host: 'This step is in "hostSteps" or "stepDefinitions", so only playwright-bdd or cucumber-js can run it.',
  draft: 'This step is not automated.',
};

/** The failure may come from an element that is missing, hidden, or not the only one. */
function mayBeElement(error: unknown, step: PlanStep, { traits }: Keyword): boolean {
  const cause = error instanceof Undetermined ? error.cause : error;
  const expectedToShow = error instanceof Mismatch && !step.not && traits.expectsElement === true;
  // Once the click has landed, the element may well have gone with its page.
  if (hasClicked(cause)) return false;
  return cause instanceof NotUsable || isAboutElement(cause) || expectedToShow;
}

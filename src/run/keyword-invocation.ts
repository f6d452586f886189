// An invocation resolves a step's arguments, and calls its keyword's code with them.
import type { Expect, Locator } from '@playwright/test';
import path from 'node:path';
import { translate } from '../base/reasons.js';
import { isBuiltIn, type ElementSpec, type Keyword } from '../catalog/catalog.js';
import type { PageArgument, RoleArgument, StepContext } from '../catalog/context.js';
import type { Verdict } from '../catalog/define.js';
import { hasRows } from '../catalog/kinds.js';
import { activity } from '../page/activity/activity.js';
import { arrivals } from '../page/arrivals.js';
import { rowsOf } from '../page/controls/rows.js';
import { isNode, revealNode } from '../page/controls/tree.js';
import { diagnose, type Diagnosis } from '../page/diagnose.js';
import { failedFrames } from '../page/failed-frames.js';
import { seenElements, Target, targetOf, type TargetContext } from '../page/target.js';
import { doubtAboutUndrawn } from '../page/undrawn-names.js';
import { NotUsable } from '../page/unknown.js';
import { isNumber } from '../plan/bind/arguments.js';
import {
  isText,
  knownText,
  type Argument,
  type PageReference,
  type PlanStep,
  type RoleReference,
  type Segment,
  type TextArgument,
  type Value,
} from '../plan/plan.js';
import type { BrowserState } from './browser-state.js';
import type { AttemptContext } from './host.js';
import { awaitVerdict, holdsNow, judgeAtGlance, type Passing, type Question } from './judging.js';
import { allElementsNear, elementFacts, elementNear } from './page-elements.js';
import { Relabeller } from './relabel.js';
import type { Glance } from './timing/last-action.js';
import type { StepGuard } from './timing/step-guard.js';
import {
  asksPageReader,
  canBeGlancedAt,
  checksAbsence,
  isRepeatable,
} from './timing/step-roles.js';
import { StepTiming, type Sequel } from './timing/step-timing.js';

export interface InvocationContext extends AttemptContext {
  browser: BrowserState;
  signIn(role: RoleReference): Promise<void>;
  /** A later step checks the value of this step's element. */
  isJudgedLater: boolean;
  within: number | undefined;
  sequel: Sequel | undefined;
}

export class KeywordInvocation {
  /** The step's elements are keyed by the names of their parameters. */
  private readonly targets = new Map<string, Target>();
  private readonly timeout: number;
  private readonly expect: Expect;
  private readonly timing: StepTiming;
  private readonly relabeller: Relabeller;
  private guard: StepGuard | undefined;
  /** This says how the step passed, if it is a check. */
  passing: Passing | undefined;

  constructor(
    private readonly step: PlanStep,
    private readonly keyword: Keyword,
    private readonly attempt: InvocationContext,
  ) {
    const { expect } = attempt.host;
    const { within } = attempt;
    this.timeout = within ?? attempt.run.settings.expectTimeout;
    this.expect = within ? expect.configure({ timeout: within }) : expect;
    this.relabeller = new Relabeller(attempt.labels);
    this.timing = new StepTiming({
      ...attempt,
      step,
      keyword,
      timeout: this.timeout,
      actionTimeout: within ?? attempt.host.actionTimeout,
      target: () => this.targets.values().next().value,
    });
  }

  async prepare(): Promise<void> {
    await this.keyword.definition.prepare?.(this.context(), this.arguments());
  }

  /** The step waited this many milliseconds for the page to settle. */
  get waited(): number {
    return this.guard?.waited ?? 0;
  }

  /** `beforeAction` runs once the step's elements are known. */
  async run(beforeAction?: () => Promise<void>): Promise<unknown> {
    await this.timing.awaitReadyPage((ready) => this.targetFor(ready));
    this.guard = this.timing.newGuard();
    const args = this.arguments();
    // A built-in step begins by looking at its element, and that look carries the guard's questions.
    if (!asksPageReader(this.step, this.keyword)) await this.guard?.passAlone();
    if (!this.keyword.isAssertion)
      for (const target of this.targets.values()) if (isNode(target)) await revealNode(target);
    await beforeAction?.();

    const question = this.question(args);
    if (question) {
      await this.judge(question);
      return undefined;
    }
    return isBuiltIn(this.keyword)
      ? this.keyword.definition.run?.(this.context(), args)
      : this.runGuarded(args);
  }

  /** The result is undefined if the check cannot be tried ahead of its turn, or not without touching the page. */
  async glance(): Promise<Glance | undefined> {
    if (!canBeGlancedAt(this.step, this.keyword)) return undefined;
    try {
      const question = this.question(this.arguments());
      // A kind's own code may wait for its element, or open it.
      const { value, chosen, isChecked } = this.target()?.kind?.operations ?? {};
      if (!question || (value ?? chosen ?? isChecked)) return undefined;
      return await judgeAtGlance(question);
    } catch {
      // The assertion needs a value that an earlier step has yet to remember.
      return undefined;
    }
  }

  /** This is true if the assertion would pass at once, and false too if it cannot be tried ahead of its turn. */
  async holdsAlready(): Promise<boolean> {
    const { timing, intrusive } = this.keyword.definition;
    if (timing === 'once' || intrusive) return false;
    try {
      const question = this.question(this.arguments());
      return question !== undefined && (await holdsNow(question));
    } catch {
      // The assertion needs a value that an earlier step has yet to remember.
      return false;
    }
  }

  /** A step with several elements gives its first. */
  target(): Target | undefined {
    if (this.targets.size === 0) this.arguments();
    return this.targets.values().next().value;
  }

  /** This finds the step's first element for a picture. A built-in assertion does not wait for it. */
  async element(): Promise<Locator | undefined> {
    const [target] = this.targets.values();
    const looked = target?.context.isAction ? target.found() : target?.look('nothing');
    await looked?.catch(() => undefined);
    return target?.locator();
  }

  async diagnose(): Promise<Diagnosis | undefined> {
    for (const target of this.targets.values()) {
      const found = await diagnose(target, this.checksAbsence);
      if (found) return found;
    }
    return undefined;
  }

  get labelNotes(): string[] {
    return this.relabeller.notes();
  }

  private get checksAbsence(): boolean {
    return checksAbsence(this.step, this.keyword);
  }

  private async judge(question: Question): Promise<void> {
    const when = this.timing.checkOn(question.page);
    if (!isRepeatable(this.keyword) && this.targets.size > 0) await when?.beforeOnlyReading();
    this.passing = await awaitVerdict({ ...question, when });
    if (!this.passing.wasAbsent) await this.notePositiveCheck();
  }

  /** A check with "should not" does not say which page the scenario expects. */
  private async notePositiveCheck(): Promise<void> {
    const { browser } = this.attempt;
    const isAboutPage = this.keyword.definition.browser !== false && browser.hasPage;
    if (!isAboutPage || this.step.not) return;
    browser.state(arrivals).notePositiveCheck(browser.page);
    const [target] = this.targets.values();
    // That a frame is visible says nothing of what it shows.
    const isFrameItself = target?.is('frame') && this.keyword.traits.checksPresence;
    if (target && !isFrameItself) await browser.state(failedFrames).notePositiveCheck(target);
  }

  /** Absence needs the right page, and is not proved by the rows that a virtual list has drawn. */
  private async doubtAboutAbsence(): Promise<string | undefined> {
    const { browser } = this.attempt;
    const { readsWholePage, checksPresence } = this.keyword.traits;
    const [target] = this.targets.values();
    if (!target && !readsWholePage) return undefined;
    const wrongPage = await browser.state(arrivals).doubtAbout(browser.page);
    if (wrongPage !== undefined || !target) return wrongPage;
    const failedFrame = await browser.state(failedFrames).doubtAbout(target);
    return failedFrame ?? (checksPresence ? await doubtAboutUndrawn(target) : undefined);
  }

  private question(args: Record<string, unknown>): Question | undefined {
    const { observe, judge, timing } = this.keyword.definition;
    if (!observe || !judge) return undefined;
    const context = this.context();
    return {
      ...this.waiting(),
      timing,
      not: context.not,
      observe: async () =>
        observe(context, isBuiltIn(this.keyword) ? args : await this.withFoundElements(args)),
      judge: (seen) => judge(seen, args, context),
    };
  }

  private waiting(): Omit<Question, 'observe' | 'judge' | 'not' | 'timing'> {
    const { browser } = this.attempt;
    const { absence = false, browser: usesBrowser, outlastsTab } = this.keyword.definition;
    const page = usesBrowser === false || outlastsTab ? undefined : browser.page;
    return {
      absence,
      page,
      timeout: this.timeout,
      within: this.attempt.within,
      doubtAboutAbsence: page && (() => this.doubtAboutAbsence()),
    };
  }

  /**
   * A project's code is handed plain locators. The elements are looked for first, so that a locator leads into a frame
   * or to a row that is not rendered, and so that a broken path to an element cannot pass for its absence.
   */
  private async withFoundElements(args: Record<string, unknown>): Promise<Record<string, unknown>> {
    const found = { ...args };
    for (const [name, target] of this.targets) {
      await this.refuseDoubt(target);
      found[name] = target.locator();
    }
    return found;
  }

  private async refuseDoubt(target: Target): Promise<void> {
    if (this.checksAbsence) {
      const { matches } = await target.presence();
      // Only a claim of absence needs the rows. That a list is not disabled, or lacks some text, does not.
      if (matches > 0 && this.keyword.definition.absence && hasRows(target.kind))
        await rowsOf(target);
      return;
    }
    // The keyword may itself open the page, or wait for its element.
    const sighting = await target.look('nothing').catch(() => undefined);
    try {
      if (sighting) target.reportIn(sighting);
    } catch (error) {
      if (!(error instanceof NotUsable)) throw error;
    }
  }

  /** A project's `run` gives its own verdict, so we check before and after it that its elements can be judged. */
  private async runGuarded(args: Record<string, unknown>): Promise<unknown> {
    const { checksAbsence } = this;
    const waiting = this.waiting();
    const isCheck = this.keyword.isAssertion || checksAbsence;
    const when = isCheck ? this.timing.checkOn(waiting.page) : undefined;
    if (!checksAbsence && this.targets.size > 0) await when?.beforeOnlyReading();
    let found = args;
    if (this.targets.size > 0 || checksAbsence) {
      const observe = async (): Promise<object> => (found = await this.withFoundElements(args));
      const judge = (): Verdict => ({ holds: true, absent: checksAbsence });
      await awaitVerdict({
        ...waiting,
        page: checksAbsence ? waiting.page : undefined,
        when: checksAbsence ? when : undefined,
        observe,
        judge,
        not: false,
        timing: undefined,
      });
    }
    const result = await this.keyword.definition.run?.(this.context(), found);
    if (checksAbsence) await this.withFoundElements(args);
    this.passing = { wasAbsent: checksAbsence };
    if (!this.keyword.isAssertion || checksAbsence) return result;
    await when?.afterOwnVerdict();
    await this.notePositiveCheck();
    return result;
  }

  private targetContext(): TargetContext {
    const { browser, catalog, resolver, host, reporter, isJudgedLater, audit } = this.attempt;
    return {
      page: browser.page,
      kinds: catalog.kinds,
      text: (value) => resolver.text(value),
      nameOf: reporter.elementName,
      shownOption: (option) => this.relabeller.option(option),
      actionTimeout: this.attempt.within ?? host.actionTimeout,
      timeout: this.timeout,
      // A project's own assertion reads its element after the look has ended.
      isAction: !this.keyword.isAssertion || !isBuiltIn(this.keyword),
      isJudgedLater,
      guard: this.guard,
      settle: () => browser.state(activity).settle(browser.page),
      hasTimers: () => browser.state(activity).hasTimers(browser.page),
      seen: browser.state(seenElements),
      onSeen: (spec) => audit?.saw(spec),
    };
  }

  private targetFor(spec: ElementSpec, value?: string): Target {
    return this.targetAt([
      { type: 'element', spec, for: value === undefined ? undefined : [value] },
    ]);
  }

  targetAt(segments: Segment[]): Target {
    return new Target(this.relabeller.segments(segments), this.targetContext());
  }

  /** `parameter` may also be `table`. What only the run knows is in the app's words already. */
  private shownText(parameter: string, value: Value): string {
    const sort = this.keyword.traits.shownWords?.[parameter];
    const own = knownText(value);
    return sort && own !== undefined
      ? this.relabeller[sort](own)
      : this.attempt.resolver.text(value);
  }

  private arguments(): Record<string, unknown> {
    const entries = Object.entries(this.step.args);
    return Object.fromEntries(
      entries.map(([name, argument]) => [name, this.argument(name, argument)]),
    );
  }

  private argument(name: string, argument: Argument): unknown {
    if (argument.type === 'element') {
      const target = this.targetAt(argument.segments);
      this.targets.set(name, target);
      return target.locator();
    }
    if (argument.type === 'role')
      return {
        name: argument.name,
        signIn: () => this.attempt.signIn(argument),
      } satisfies RoleArgument;
    return isText(argument) ? this.textArgument(name, argument) : this.pageArgument(argument);
  }

  private pageArgument({ name, path: pagePath, ready, budgets }: PageReference): PageArgument {
    const { resolver, browser } = this.attempt;
    return {
      name,
      budgets,
      url: pagePath && browser.url(resolver.text(pagePath)),
      ready: ready && browser.hasPage ? this.targetFor(ready).locator() : undefined,
    };
  }

  private textArgument(name: string, { type, value }: TextArgument): unknown {
    const { resolver, catalog } = this.attempt;
    if (type === 'record') return resolver.any(value);
    const text = this.shownText(name, value);
    if (type === 'file') return path.resolve(catalog.root, text);
    if (type !== 'number') return text;
    if (!isNumber(text)) throw new Error(translate`"${text}" is not a number.`);
    return Number(text);
  }

  private context(): StepContext<string> {
    const { step } = this;
    const { browser, host, resolver, catalog, reporter, audit } = this.attempt;
    const context: StepContext<string> = {
      get page() {
        return browser.page;
      },
      expect: this.expect,
      not: step.not ?? false,
      timeout: this.timeout,
      within: this.attempt.within,
      table: step.table?.map((row) => row.map(({ value }) => this.shownText('table', value))),
      docString: step.docString && resolver.text(step.docString.value),
      fixtures: host.fixtures,
      scenario: browser,
      element: (name, options) => {
        const { spec } = elementNear(step, catalog, name);
        audit?.saw(spec);
        return this.targetFor(spec, options?.for).locator();
      },
      elements: () => allElementsNear(step, catalog, this.targetContext(), this.attempt.labels),
      about: (element) => elementFacts(targetOf(element)),
      note: (text) => reporter.note(step, text),
      attach: host.attach,
    };
    return context;
  }
}

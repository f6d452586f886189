// An invocation resolves a step's arguments, and calls its keyword's code with them.
import type { Expect, Locator } from '@playwright/test';
import path from 'node:path';
import { nameKey } from '../base/names.js';
import type { ElementSpec, Keyword } from '../catalog/catalog.js';
import type { PageArgument, RoleArgument, StepContext } from '../catalog/context.js';
import type { Verdict } from '../catalog/define.js';
import { hasRows } from '../catalog/kinds.js';
import { activity } from '../page/activity.js';
import { arrivals } from '../page/arrivals.js';
import { rowsOf } from '../page/controls/rows.js';
import { diagnose } from '../page/diagnose.js';
import { failedFrames } from '../page/failed-frames.js';
import { seenElements, Target, targetOf, type TargetContext } from '../page/target.js';
import { doubtAboutUndrawn } from '../page/undrawn-names.js';
import { NotUsable } from '../page/unknown.js';
import { isNumber } from '../plan/bind/arguments.js';
import {
  elementsOf,
  isText,
  type Argument,
  type PageReference,
  type PlanStep,
  type RoleReference,
  type TextArgument,
} from '../plan/plan.js';
import type { BrowserState } from './browser-state.js';
import type { AttemptContext } from './host.js';
import { awaitVerdict, holdsNow, type Question } from './judging.js';
import { allElementsNear, elementFacts, elementNear } from './page-elements.js';
import { Readiness } from './readiness.js';

export interface InvocationContext extends AttemptContext {
  browser: BrowserState;
  signIn(role: RoleReference): Promise<void>;
  /** A later step checks the value of this step's element. */
  isJudgedLater: boolean;
  within: number | undefined;
}

export class KeywordInvocation {
  /** The step's elements are keyed by the names of their parameters. */
  private readonly targets = new Map<string, Target>();
  private readonly timeout: number;
  private readonly expect: Expect;
  /** This is true if the step passed because something is missing. */
  wasAbsent = false;

  constructor(
    private readonly step: PlanStep,
    private readonly keyword: Keyword,
    private readonly attempt: InvocationContext,
  ) {
    const { expect } = attempt.host;
    const { within } = attempt;
    this.timeout = within ?? attempt.run.settings.expectTimeout;
    this.expect = within ? expect.configure({ timeout: within }) : expect;
  }

  async prepare(): Promise<void> {
    await this.keyword.definition.prepare?.(this.context(), this.arguments());
  }

  /** `beforeAction` runs once the step's elements are known. */
  async run(beforeAction?: () => Promise<void>): Promise<unknown> {
    await this.awaitReadyPage();
    const args = this.arguments();
    await beforeAction?.();

    const question = this.question(args);
    if (question) {
      this.wasAbsent = (await awaitVerdict(question)).wasAbsent;
      if (!this.wasAbsent) await this.notePositiveCheck();
      return undefined;
    }
    const isBuiltIn = this.keyword.at === undefined;
    return isBuiltIn ? this.keyword.definition.run?.(this.context(), args) : this.runGuarded(args);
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

  async diagnose(): Promise<string | undefined> {
    for (const target of this.targets.values()) {
      const found = await diagnose(target, this.checksAbsence);
      if (found) return found;
    }
    return undefined;
  }

  private get checksAbsence(): boolean {
    return this.step.not ?? this.keyword.definition.absence ?? false;
  }

  private async awaitReadyPage(): Promise<void> {
    const { browser, catalog, host, within } = this.attempt;
    const readinessOf = (ready: ElementSpec): Readiness =>
      new Readiness(this.targetFor(ready), browser);
    if (this.step.ready) return readinessOf(this.step.ready).require(this.timeout);
    if (this.keyword.isAssertion || !browser.hasPage) return;

    const [element] = elementsOf(this.step);
    const ready = element && catalog.pages.get(nameKey(this.step.page ?? ''))?.ready;
    if (ready) await readinessOf(ready.spec).allowFor(within ?? host.actionTimeout);
    if (this.keyword.definition.browser !== false && this.step.slot === undefined)
      browser.state(arrivals).noteComingAction(browser.page);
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
    const isBuiltIn = this.keyword.at === undefined;
    return {
      ...this.waiting(),
      timing,
      not: context.not,
      observe: async () => observe(context, isBuiltIn ? args : await this.withFoundElements(args)),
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
      activity: browser.state(activity),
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
    let found = args;
    if (this.targets.size > 0 || checksAbsence) {
      const observe = async (): Promise<object> => (found = await this.withFoundElements(args));
      const judge = (): Verdict => ({ holds: true, absent: checksAbsence });
      await awaitVerdict({
        ...waiting,
        page: checksAbsence ? waiting.page : undefined,
        observe,
        judge,
        not: false,
        timing: undefined,
      });
    }
    const result = await this.keyword.definition.run?.(this.context(), found);
    if (checksAbsence) await this.withFoundElements(args);
    this.wasAbsent = checksAbsence;
    if (this.keyword.isAssertion && !checksAbsence) await this.notePositiveCheck();
    return result;
  }

  private targetContext(): TargetContext {
    const { browser, catalog, resolver, host, reporter, isJudgedLater, audit } = this.attempt;
    return {
      page: browser.page,
      kinds: catalog.kinds,
      text: (value) => resolver.text(value),
      nameOf: reporter.elementName,
      actionTimeout: this.attempt.within ?? host.actionTimeout,
      timeout: this.timeout,
      // A project's own assertion reads its element after the look has ended.
      isAction: !this.keyword.isAssertion || this.keyword.at !== undefined,
      isJudgedLater,
      settle: () => browser.state(activity).settle(browser.page),
      seen: browser.state(seenElements),
      onSeen: (spec) => audit?.saw(spec),
    };
  }

  private targetFor(spec: ElementSpec, value?: string): Target {
    return new Target(
      [{ type: 'element', spec, for: value === undefined ? undefined : [value] }],
      this.targetContext(),
    );
  }

  private arguments(): Record<string, unknown> {
    const entries = Object.entries(this.step.args);
    return Object.fromEntries(
      entries.map(([name, argument]) => [name, this.argument(name, argument)]),
    );
  }

  private argument(name: string, argument: Argument): unknown {
    if (argument.type === 'element') {
      const target = new Target(argument.segments, this.targetContext());
      this.targets.set(name, target);
      return target.locator();
    }
    if (argument.type === 'role')
      return {
        name: argument.name,
        signIn: () => this.attempt.signIn(argument),
      } satisfies RoleArgument;
    return isText(argument) ? this.textArgument(argument) : this.pageArgument(argument);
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

  private textArgument({ type, value }: TextArgument): unknown {
    const { resolver, catalog } = this.attempt;
    if (type === 'record') return resolver.any(value);
    const text = resolver.text(value);
    if (type === 'file') return path.resolve(catalog.root, text);
    if (type !== 'number') return text;
    if (!isNumber(text)) throw new Error(`"${text}" is not a number.`);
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
      table: step.table?.map((row) => row.map(({ value }) => resolver.text(value))),
      docString: step.docString && resolver.text(step.docString.value),
      fixtures: host.fixtures,
      scenario: browser,
      element: (name, options) => {
        const { spec } = elementNear(step, catalog, name);
        audit?.saw(spec);
        return this.targetFor(spec, options?.for).locator();
      },
      elements: () => allElementsNear(step, catalog, this.targetContext()),
      about: (element) => elementFacts(targetOf(element)),
      note: (text) => reporter.note(step, text),
      attach: host.attach,
    };
    return context;
  }
}

// A guard starts a step on a settled page. In the same call to the browser it tries the checks that follow an action.
import type { Keyword } from '../../catalog/catalog.js';
import { activity } from '../../page/activity/activity.js';
import type { Need } from '../../page/activity/pending.js';
import type { Settling } from '../../page/activity/settling.js';
import { arrivals } from '../../page/arrivals.js';
import { refuseIfCancelled } from '../../page/cancellation.js';
import type { Guard } from '../../page/target.js';
import type { PlanStep } from '../../plan/plan.js';
import type { BrowserState } from '../browser-state.js';
import { elementKeyOf } from '../coming-steps.js';
import { currentVisit, lastActionIn, noteLastAction, type Glance } from './last-action.js';
import { roleOf } from './step-roles.js';

export interface GuardedStep {
  step: PlanStep;
  keyword: Keyword;
  browser: BrowserState;
  within: number | undefined;
  /** This tries the checks up to the next action. */
  glance(): Promise<Map<PlanStep, Glance>>;
}

export class StepGuard implements Guard {
  isPassed = false;
  /** The step has waited this many milliseconds, which are not its own. */
  waited = 0;
  private readonly acts: boolean;
  private readonly settling: Settling;

  constructor(private readonly guarded: GuardedStep) {
    const { browser, keyword, within } = guarded;
    this.acts = roleOf(keyword) === 'acts';
    this.settling = browser.state(activity).settling(browser.page, within);
  }

  async through<Value>(
    look: () => Promise<Value>,
    hasFound: (value: Value) => boolean,
  ): Promise<Value> {
    const { keyword, glance } = this.guarded;
    const { acts, settling } = this;
    const started = performance.now();
    let lastTryAt = started;
    const read = async (): Promise<[Map<PlanStep, Glance>, PromiseSettledResult<Value>[]]> => {
      lastTryAt = performance.now();
      const glances = acts && !keyword.traits.opensPage ? glance() : new Map();
      // A look may fail on a page that is still busy, and is then tried again.
      return Promise.all([glances, Promise.allSettled([look()])]);
    };

    const options = { sharesCall: true, beforeAction: acts, animations: false };
    const need = this.need();
    const [glances, [outcome]] = need
      ? await settling.read(read, need, options)
      : (await settling.tab.read(read, options)).value;
    this.waited += lastTryAt - started;

    refuseIfCancelled();
    if (outcome?.status !== 'fulfilled') throw outcome?.reason;
    if (hasFound(outcome.value)) this.pass(glances);
    return outcome.value;
  }

  /** A step that does not begin by looking at an element passes the guard in a call of its own. */
  async passAlone(): Promise<void> {
    const started = performance.now();
    const before = this.waited;
    if (!this.isPassed)
      await this.through(
        async () => undefined,
        () => true,
      );
    this.waited = before + performance.now() - started;
  }

  private need(): Need | undefined {
    const { browser, keyword } = this.guarded;
    const { interrupts, opensPage } = keyword.traits;
    const { hasSeenChange, hasSeenSomething } = lastActionIn(browser);
    const usesPage = keyword.definition.browser !== false;
    if (interrupts) return undefined;
    // A loading state may be acted on, but a reload or an API step would race with its write.
    if (hasSeenChange) return opensPage || !usesPage ? { of: 'writes' } : undefined;
    if (this.acts || !usesPage) return { of: 'action' };
    return { of: 'check', delayed: !hasSeenSomething };
  }

  private pass(glances: Map<PlanStep, Glance>): void {
    const { step, keyword, browser } = this.guarded;
    this.isPassed = true;
    if (!this.acts) return;
    this.settling.tab.noteAction();
    browser.state(activity).actions++;
    browser.state(activity).actingStep = step;
    browser.state(arrivals).noteComingAction(browser.page);
    const visit = currentVisit(browser);
    noteLastAction(browser, {
      opens: keyword.traits.opensPage ?? false,
      leadsToPage: step.leadsTo !== undefined,
      // Only the keywords that enter a value are limited to some kinds.
      entered: keyword.definition.kinds && elementKeyOf(step),
      glances,
      visit,
      start: { document: visit.document, address: browser.page.url() },
    });
  }
}

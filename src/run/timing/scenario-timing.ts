// This file keeps what a scenario's steps must know of each other to wait rightly.
import { translate } from '../../base/reasons.js';
import { activity } from '../../page/activity/activity.js';
import type { PlanStep } from '../../plan/plan.js';
import type { BrowserState } from '../browser-state.js';
import type { CodedStep, ComingSteps } from '../coming-steps.js';
import type { AttemptContext } from '../host.js';
import { lastActionIn, noteLastAction } from './last-action.js';
import { checksPage, roleOf, startsSettled } from './step-roles.js';

const maxNotesInFailure = 3;

export class ScenarioTiming {
  private current: PlanStep | undefined;
  /** Each note is kept with the last step that gave it. */
  private readonly givenUp = new Map<string, PlanStep | undefined>();
  /** If steps come one at a time, it shows only later that a check was the last before an action. */
  private latestCheck: { runAgain(): Promise<unknown>; isLast?: boolean } | undefined;

  constructor(
    private readonly browser: BrowserState,
    private readonly context: Pick<AttemptContext, 'host' | 'reporter'>,
  ) {
    browser.state(activity).onGiveUp = (note) => {
      this.givenUp.set(note, this.current);
      if (this.current) context.reporter.note(this.current, note);
    };
  }

  /** A failure repeats these, since it may come of a wait that was given up. */
  notesFor(failed: PlanStep): string[] {
    const latest = [...this.givenUp].slice(-maxNotesInFailure);
    return latest.map(([note, step]) => (step === failed ? note : translate`Earlier: ${note}`));
  }

  isLastCheck(step: PlanStep, coming: ComingSteps): boolean {
    if (this.context.host.isOpenEnded) return this.latestCheck?.isLast === true;
    return coming.isLastCheck(step);
  }

  async beforeStep({ step, keyword }: CodedStep, coming: ComingSteps): Promise<void> {
    if (startsSettled(keyword)) await this.confirmLatestCheck();
    this.current = step;
    if (!coming.followsHostStep(step) || !this.browser.hasPage) return;
    // A host's step may have done anything, and nothing is known of the page before it.
    noteLastAction(this.browser);
    this.browser.state(activity).actions++;
    this.noteActionEnd();
  }

  afterStep({ keyword }: CodedStep, runAgain: () => Promise<unknown>): void {
    if (roleOf(keyword) === 'acts') this.noteActionEnd();
    const isReadAgain = this.context.host.isOpenEnded && !keyword.definition.timing;
    if (checksPage(keyword) && isReadAgain) this.latestCheck = { runAgain };
  }

  /** The check is read again if a write that is still open fails. One that has ended may have been waited for by the spec. */
  async confirmLatestCheck(): Promise<void> {
    const { browser, latestCheck: check } = this;
    try {
      if (!check || !browser.hasPage || !lastActionIn(browser).hasSeenChange) return;
      check.isLast = await browser.state(activity).doesOpenWriteFail(browser.page);
      if (check.isLast) await check.runAgain();
    } finally {
      this.latestCheck = undefined;
    }
  }

  private noteActionEnd(): void {
    const { browser } = this;
    if (browser.hasPage) browser.state(activity).of(browser.page).noteActionEnd();
  }
}

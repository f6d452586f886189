// This file knows what each tab of a scenario is still busy with. docs/verdicts.md has the rules.
import type { BrowserContext, Page, Request } from '@playwright/test';
import type { PlanStep } from '../../plan/plan.js';
import { refuseInGlance } from '../glance.js';
import { pageOfRequest } from '../requests.js';
import type { Need } from './pending.js';
import { Settling } from './settling.js';
import { TabActivity } from './tab-activity.js';
import { followTraffic } from './traffic.js';

/** This is a key for `scenario.state`. */
export const activity = (): Activity => new Activity();

export class Activity {
  private readonly tabs = new Map<Page, TabActivity>();
  /** This is told whenever a step gives up waiting. */
  onGiveUp: (note: string) => void = () => {};
  /** So many actions have begun. */
  actions = 0;
  /** The latest of them is that of this step. */
  actingStep: PlanStep | undefined;

  /** The function that this returns stops the watching. */
  watch(context: BrowserContext): () => void {
    return followTraffic(context, (page) => this.of(page).traffic);
  }

  of(page: Page): TabActivity {
    const tab = this.tabs.get(page) ?? new TabActivity(page);
    this.tabs.set(page, tab);
    return tab;
  }

  noteDelay(request: object, isDelayed: boolean): void {
    const page = pageOfRequest(request as Request);
    if (page) this.of(page).traffic.noteDelay(request as Request, isDelayed);
  }

  settling(page: Page, timeout = 0): Settling {
    return new Settling(this.of(page), timeout, (note) => this.onGiveUp(note));
  }

  /** A keyword calls this in the middle of its step, as when it has opened a list whose options may still be loading. */
  async settle(page: Page, of: Need['of'] = 'absence'): Promise<void> {
    refuseInGlance();
    await this.settling(page).wait({ of });
  }

  async hasTimers(page: Page): Promise<boolean> {
    return (await this.of(page).pending({ of: 'action' })).some(({ kind }) => kind === 'timer');
  }

  /** This waits for the writes that are open now, and is true if one of them fails. */
  async doesOpenWriteFail(page: Page): Promise<boolean> {
    const need: Need = { of: 'writes' };
    if ((await this.of(page).pending(need)).length === 0) return false;
    await this.settling(page).wait(need);
    return this.of(page).traffic.hasFailedWrite;
  }

  /** A step that uses no page itself waits for all of them. */
  async settleAll(): Promise<void> {
    for (const page of this.tabs.keys()) if (!page.isClosed()) await this.settle(page, 'action');
  }
}

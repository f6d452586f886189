// What a check has accounted for does not count again after a further action, so a second save needs a second request.
import type { RunningScenario } from '../../catalog/context.js';
import { activity } from '../../page/activity/activity.js';
import { isAheadOfTurn } from '../../page/glance.js';

/** A log holds the requests or the socket messages that the page has sent. */
export class SentLog<Item> {
  /** `action` counts the actions that had begun by then. */
  private readonly sent: { item: Item; action: number }[] = [];
  private readonly checks: { fits(item: Item): boolean; action: number }[] = [];

  add(scenario: RunningScenario, item: Item): void {
    this.sent.push({ item, action: scenario.state(activity).actions });
  }

  /** These items are left for a check now. The others were sent before a further action, and have been checked. */
  unaccounted(scenario: RunningScenario): Item[] {
    const now = scenario.state(activity).actions;
    const earlier = this.checks.filter(({ action }) => action < now);
    return this.sent
      .filter(
        ({ item, action }) => !earlier.some((check) => action <= check.action && check.fits(item)),
      )
      .map(({ item }) => item);
  }

  get all(): Item[] {
    return this.sent.map(({ item }) => item);
  }

  /** A check has found what `fits`. It also accounts for the same again, if that is sent before the next action. */
  account(scenario: RunningScenario, fits: (item: Item) => boolean): void {
    if (!isAheadOfTurn()) this.checks.push({ fits, action: scenario.state(activity).actions });
  }
}

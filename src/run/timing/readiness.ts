// A page's `ready` element is waited for once on each visit, since the first view may go once the page is in use.
import { translate } from '../../base/reasons.js';
import { quoted } from '../../base/text.js';
import type { ElementSpec } from '../../catalog/catalog.js';
import type { RunningScenario } from '../../catalog/context.js';
import { activity } from '../../page/activity/activity.js';
import { arrivals } from '../../page/arrivals.js';
import type { Target } from '../../page/target.js';
import { Unanswerable, Unknown } from '../../page/unknown.js';
import { pollFor } from '../../page/waiting.js';

/** This is a key for `scenario.state`. It holds the visit on which each page was last seen ready. */
const readyVisits = (): Map<ElementSpec, [object | undefined, string]> => new Map();

export class Readiness {
  constructor(
    private readonly ready: Target,
    private readonly scenario: RunningScenario,
  ) {}

  /** A check of absence fails on a page that does not become ready. */
  async require(timeout: number): Promise<void> {
    if (!(await this.becomesReady(timeout)))
      throw new Unknown(`The page is not ready: its "${this.ready.spec.name}" is not visible.`);
  }

  /** An action waits only on a page that has just been opened, and goes on in any case: it may be what the page waits for. */
  async allowFor(timeout: number): Promise<void> {
    if (!(await this.awaitOpening(timeout, () => false))) await this.becomesReady(0);
  }

  /** A check may be of the loading state under a delayed request, or of the page to which the opening was sent on. */
  async allowForCheck(timeout: number): Promise<void> {
    const { page } = this.ready;
    const { traffic } = this.scenario.state(activity).of(page);
    const isPointless = (): boolean =>
      traffic.open().some(({ isDelayed }) => isDelayed) ||
      this.scenario.state(arrivals).hasMissedItsPage(page);
    await this.awaitOpening(timeout, isPointless);
  }

  /** Only the first step after an opening waits, and the result says whether this one did. */
  private async awaitOpening(timeout: number, isPointless: () => boolean): Promise<boolean> {
    const { page, spec } = this.ready;
    if (!this.scenario.state(arrivals).takeOpening(page)) return false;
    const isReady = await this.becomesReady(timeout, isPointless);
    if (!isReady && !isPointless())
      this.scenario.state(activity).onGiveUp(translate`Gave up waiting for ${quoted(spec.name)}.`);
    return true;
  }

  private async becomesReady(
    timeout: number,
    isPointless = (): boolean => false,
  ): Promise<boolean> {
    const { page, spec } = this.ready;
    const visitNow = (): [object | undefined, string] =>
      this.scenario.state(arrivals).visitOf(page);
    const known = this.scenario.state(readyVisits);
    const [document, route] = visitNow();
    if (known.get(spec)?.[0] === document && known.get(spec)?.[1] === route) return true;

    const isReady = await pollFor(page, timeout, async () => {
      if (await this.shows()) return true;
      return isPointless() ? false : undefined;
    });
    if (!isReady) return false;
    known.clear();
    known.set(spec, visitNow());
    return true;
  }

  private async shows(): Promise<true | undefined> {
    const report = await this.ready.presence({ takesHidden: true }).catch((error: unknown) => {
      if (error instanceof Unanswerable) throw error;
    });
    return (report && report.visible + report.rendered > 0) || undefined;
  }
}

// A page's `ready` element is waited for once on each visit, since the first view may go once the page is in use.
import type { ElementSpec } from '../catalog/catalog.js';
import type { RunningScenario } from '../catalog/context.js';
import { arrivals } from '../page/arrivals.js';
import type { Target } from '../page/target.js';
import { Unanswerable, Unknown } from '../page/unknown.js';
import { pollFor } from '../page/waiting.js';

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
    const isJustOpened = this.scenario.state(arrivals).isJustOpened(this.ready.page);
    await this.becomesReady(isJustOpened ? timeout : 0);
  }

  private async becomesReady(timeout: number): Promise<boolean> {
    const { page, spec } = this.ready;
    const visitNow = (): [object | undefined, string] =>
      this.scenario.state(arrivals).visitOf(page);
    const known = this.scenario.state(readyVisits);
    const [document, route] = visitNow();
    if (known.get(spec)?.[0] === document && known.get(spec)?.[1] === route) return true;

    const isReady = await pollFor(page, timeout, () => this.shows());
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

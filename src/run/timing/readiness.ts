// A page's `ready` element is waited for once on each visit, since the first view may go once the page is in use.
import { translate } from '../../base/reasons.js';
import { quoted } from '../../base/text.js';
import type { ElementSpec } from '../../catalog/catalog.js';
import { activity } from '../../page/activity/activity.js';
import { arrivals, type Visit } from '../../page/arrivals.js';
import type { Target } from '../../page/target.js';
import { Unanswerable, Unknown } from '../../page/unknown.js';
import { pollFor } from '../../page/waiting.js';
import type { BrowserState } from '../browser-state.js';
import { currentVisit, isCurrentVisit, lastActionIn } from './last-action.js';

/** This is a key for `scenario.state`. It holds the visit on which each page was last seen ready. */
const readyVisits = (): Map<ElementSpec, Visit> => new Map();

export class Readiness {
  constructor(
    private readonly ready: Target,
    private readonly browser: BrowserState,
  ) {}

  /** A check of absence fails on a page that does not become ready. */
  async require(timeout: number): Promise<void> {
    if (await this.becomesReady(timeout)) return;
    const { spec, segments } = this.ready;
    const notReady = new Unknown(
      translate`The page is not ready: its "${spec.name}" is not visible.`,
    );
    notReady.fault = { segments, problem: 'missing', summary: notReady.message };
    throw notReady;
  }

  /** An action on an element waits only on a page that has just opened, and goes on in any case: it may be what the page waits for. */
  async allowForAction(timeout: number): Promise<void> {
    if (this.isFirstOnPage()) await this.awaitOpening(timeout, () => false);
    else await this.becomesReady(0);
  }

  /** Any other step may be about the loading state under a delayed request, or the page to which the opening was sent on. */
  async allowFor(timeout: number): Promise<void> {
    const { browser } = this;
    const { traffic } = browser.state(activity).of(browser.page);
    const isPointless = (): boolean =>
      traffic.open().some(({ isDelayed }) => isDelayed) ||
      browser.state(arrivals).hasMissedItsPage(browser.page);
    if (this.isFirstOnPage()) await this.awaitOpening(timeout, isPointless);
  }

  /** The last action has opened this page: by its name, by a link that says so, or by reloading it. */
  private isFirstOnPage(): boolean {
    const { browser } = this;
    const action = lastActionIn(browser);
    if (action.hasAwaitedReady || action.hasSeenChange) return false;
    const wasReadyHere =
      browser.state(readyVisits).get(this.ready.spec)?.route === currentVisit(browser).route;
    const isReload = action.opens && wasReadyHere;
    return (
      isReload || (action.leadsToPage && (action.opens || !isCurrentVisit(browser, action.visit)))
    );
  }

  private async awaitOpening(timeout: number, isPointless: () => boolean): Promise<void> {
    const isReady = await this.becomesReady(timeout, isPointless);
    if (!isReady && isPointless()) return;
    lastActionIn(this.browser).hasAwaitedReady = true;
    const note = translate`Gave up waiting for ${quoted(this.ready.spec.name)}.`;
    if (!isReady) this.browser.state(activity).onGiveUp(note);
  }

  private async becomesReady(
    timeout: number,
    isPointless = (): boolean => false,
  ): Promise<boolean> {
    const { page, spec } = this.ready;
    const known = this.browser.state(readyVisits);
    if (isCurrentVisit(this.browser, known.get(spec))) return true;

    const isReady = await pollFor(page, timeout, async () => {
      if (await this.shows()) return true;
      return isPointless() ? false : undefined;
    });
    if (!isReady) return false;
    known.clear();
    known.set(spec, currentVisit(this.browser));
    return true;
  }

  private async shows(): Promise<boolean> {
    const report = await this.ready.presence({ takesHidden: true }).catch((error: unknown) => {
      if (error instanceof Unanswerable) throw error;
    });
    return report !== undefined && report.visible + report.rendered > 0;
  }
}

// This file tracks what a scenario's pages are still waiting for. Absence is earned only once they are quiet.
import type { BrowserContext, Page, Request, Response } from '@playwright/test';
import { longPollAddress } from '../in-page/guesses.js';
import { pollFor } from './waiting.js';

/** A page gets this many milliseconds to act on a click or on a response. */
const settlingTime = 50;

/** A request that is open this long, or as long as the step may take, is a long poll. */
export const longPollAge = 5_000;

/** A small body that the page never reads is never reported as finished. */
const unreadBodyTime = 150;
const smallBody = 64 * 1024;

/** Pictures, fonts and styles bring no content. */
const awaitedTypes = ['document', 'fetch', 'xhr', 'script'];
const streamType = /^(?:text\/event-stream|multipart\/x-mixed-replace|application\/grpc)/;

interface OpenRequest {
  page: Page | undefined;
  since: number;
  /** From this time on the request counts as answered, though its body is still open. */
  doneAt?: number;
  /** The scenario itself holds it back. */
  isDelayed?: boolean;
}

export interface PendingWork {
  /** The reason is in a tester's words. */
  reason: string;
  /** It may be a poll, which is no reason to doubt the page for ever. */
  mayBePoll: boolean;
}

export function isStream(response: Response): boolean {
  return streamType.test(response.headers()['content-type'] ?? '');
}

export function pageOfRequest(request: Request): Page | undefined {
  try {
    return request.frame().page();
  } catch {
    // A service worker's request, or a pop-up's first, has no frame.
    return undefined;
  }
}

/** This is a key for `scenario.state`. */
export const activity = (): Activity => new Activity();

export class Activity {
  private readonly open = new Map<Request, OpenRequest>();
  /** These addresses, without their queries, have turned out to be polled. */
  private readonly polled = new Set<string>();
  private lastActivity = 0;
  private hasPositiveCheckSinceAction = false;

  /** The function that this returns stops the watching. */
  watch(context: BrowserContext): () => void {
    const onRequest = (request: Request): void => this.began(request);
    const onResponse = (response: Response): void => this.answered(response);
    const onEnd = (request: Request): void => this.ended(request);
    context.on('request', onRequest).on('response', onResponse);
    context.on('requestfinished', onEnd).on('requestfailed', onEnd);
    return () => {
      context.off('request', onRequest).off('response', onResponse);
      context.off('requestfinished', onEnd).off('requestfailed', onEnd);
    };
  }

  noteAction(): void {
    this.lastActivity = performance.now();
    this.hasPositiveCheckSinceAction = false;
  }

  notePositiveCheck(): void {
    this.hasPositiveCheckSinceAction = true;
  }

  noteDelay(request: object, isDelayed: boolean): void {
    const open = this.open.get(request as Request);
    if (open) Object.assign(open, { isDelayed, since: performance.now() });
  }

  /** From this time on a reading can earn absence, if nothing happens before it. */
  get settledAt(): number {
    return this.lastActivity + settlingTime;
  }

  /** This says why a reading that began at `readAt` cannot earn absence, and gives undefined if it can. */
  pendingWork(page: Page, readAt: number, timeout: number): PendingWork | undefined {
    const awaited: [Request, OpenRequest][] = [];
    for (const [request, open] of this.open) {
      if (open.page !== page || (open.isDelayed && this.hasPositiveCheckSinceAction)) continue;
      const isOld = readAt - open.since > Math.max(longPollAge, timeout);
      const mayBePoll = !open.isDelayed && !leadsElsewhere(request, page);
      if (isOld && mayBePoll) this.polled.add(endpointOf(request));
      if (
        (isOld && mayBePoll) ||
        readAt > (open.doneAt ?? Infinity) ||
        request.frame().isDetached()
      )
        this.open.delete(request);
      else awaited.push([request, open]);
    }

    const navigation = awaited.find(([request]) => leadsElsewhere(request, page));
    if (navigation)
      return {
        reason: `The page is still on its way to ${navigation[0].url()}.`,
        mayBePoll: false,
      };
    const delayed = awaited.find(([, { isDelayed }]) => isDelayed);
    if (delayed) {
      const reason = `The request to ${delayed[0].url()} is still being delayed. To test a loading state, first check something that shows.`;
      return { reason, mayBePoll: false };
    }
    const isBusy = awaited.length > 0 || readAt < this.settledAt;
    return isBusy ? { reason: 'The page is still loading.', mayBePoll: true } : undefined;
  }

  /** This waits until the page is quiet, for at most the age of a long poll. */
  async settle(page: Page): Promise<void> {
    await pollFor(
      undefined,
      longPollAge,
      () => !this.pendingWork(page, performance.now(), 0)?.mayBePoll || undefined,
    );
  }

  /** A step that uses no page itself waits for all of them. */
  async settleAll(): Promise<void> {
    for (const page of new Set([...this.open.values()].map((open) => open.page)))
      if (page) await this.settle(page);
  }

  /** The page has not been quiet once within the bound, so what it has open is polling. */
  givePollingUp(page: Page): void {
    for (const [request, open] of this.open) {
      if (open.page !== page) continue;
      this.polled.add(endpointOf(request));
      this.open.delete(request);
    }
  }

  private began(request: Request): void {
    const isPoll = longPollAddress.test(request.url()) || this.polled.has(endpointOf(request));
    if (isPoll || !awaitedTypes.includes(request.resourceType())) return;
    this.open.set(request, { page: pageOfRequest(request), since: performance.now() });
  }

  private answered(response: Response): void {
    const request = response.request();
    const open = this.open.get(request);
    if (!open) return;
    if (open.page && leadsElsewhere(request, open.page) && response.ok()) this.forgetBefore(open);
    if (isStream(response)) return this.ended(request);

    const length = response.status() === 204 ? 0 : Number(response.headers()['content-length']);
    if (length <= smallBody && !request.isNavigationRequest())
      open.doneAt = performance.now() + unreadBodyTime;
  }

  /** What the old document had open is not always reported as ended. */
  private forgetBefore({ page, since }: OpenRequest): void {
    for (const [request, open] of this.open)
      if (open.page === page && open.since < since) this.open.delete(request);
  }

  private ended(request: Request): void {
    if (this.open.delete(request)) this.lastActivity = performance.now();
  }
}

export function leadsElsewhere(request: Request, page: Page): boolean {
  return request.isNavigationRequest() && request.frame() === page.mainFrame();
}

function endpointOf(request: Request): string {
  return `${request.method()} ${request.url().split('?')[0]}`;
}

// This file follows a scenario's requests from outside the page. Only from there can one see scripts, navigations, the
// end of a stream, and which requests the scenario delays.
import type { BrowserContext, Page, Request, Response } from '@playwright/test';
import { isStream, isWrite, labelOf, leadsElsewhere, pageOfRequest } from '../requests.js';

/** A small body that the page never reads is never reported as finished. */
const unreadBodyTime = 150;
const smallBody = 64 * 1024;

/** Pictures, fonts and styles bring no content. */
const awaitedTypes = ['document', 'fetch', 'xhr', 'eventsource', 'script'];

export interface OpenRequest {
  request: Request;
  label: string;
  since: number;
  isAnswered?: boolean;
  isStream?: boolean;
  /** From this time on the request counts as ended, though its body is still open. */
  doneAt?: number;
  /** The scenario itself holds it back. */
  isDelayed?: boolean;
  /** It began before the last action. */
  isEarlier?: boolean;
  /** A poll has started it, or a step has given up waiting for it. */
  isIgnored?: boolean;
}

/** These are the requests of one tab. All times are those of `performance.now()`. */
export class Traffic {
  private readonly requests = new Map<Request, OpenRequest>();
  /** Something was loaded then that the page has yet to act on, and of which its watchers know nothing. */
  lastUnwatchedEndAt = 0;
  lastEndAt = 0;
  /** The scenario let go of a delayed request then. */
  lastReleaseAt = 0;
  /** These two are about the time since the last action. */
  hasFailedWrite = false;
  hasLoadedDocument = false;

  constructor(private readonly page: Page) {}

  open(): OpenRequest[] {
    const now = performance.now();
    for (const [request, { doneAt = Infinity }] of this.requests)
      if (now > doneAt || request.frame().isDetached()) this.requests.delete(request);
    return [...this.requests.values()];
  }

  noteAction(): void {
    for (const open of this.requests.values()) open.isEarlier = true;
    this.hasFailedWrite = this.hasLoadedDocument = false;
  }

  noteDelay(request: Request, isDelayed: boolean): void {
    const open = this.requests.get(request);
    if (open) open.isDelayed = isDelayed;
    if (open && !isDelayed) this.lastReleaseAt = open.since = performance.now();
  }

  /** The scripts that a document loads with have all run by its `load`. */
  noteLoad(): void {
    this.lastUnwatchedEndAt = 0;
  }

  began(request: Request): void {
    if (!awaitedTypes.includes(request.resourceType())) return;
    this.requests.set(request, { request, label: labelOf(request), since: performance.now() });
  }

  answered(response: Response): void {
    const request = response.request();
    const open = this.requests.get(request);
    if (!open) return;
    open.isAnswered = true;
    open.isStream = isStream(response);
    if (response.status() >= 400) this.noteFailure(open);
    if (request.isNavigationRequest()) return this.documentAnswered(open, response);

    const length = response.status() === 204 ? 0 : Number(response.headers()['content-length']);
    if (length <= smallBody && request.resourceType() !== 'script')
      open.doneAt = performance.now() + unreadBodyTime;
  }

  ended(request: Request, hasFailed: boolean): void {
    const open = this.requests.get(request);
    if (!open) return;
    this.requests.delete(request);
    // Chromium reports an answer with no body as aborted.
    if (hasFailed && !open.isAnswered) this.noteFailure(open);
    if (open.isIgnored) return;
    this.lastEndAt = performance.now();
    if (request.resourceType() === 'script' || open.isStream)
      this.lastUnwatchedEndAt = this.lastEndAt;
  }

  private noteFailure({ label, isIgnored }: OpenRequest): void {
    if (isWrite(label) && !isIgnored) this.hasFailedWrite = true;
  }

  /** What the old document had open is not always reported as ended. */
  private documentAnswered({ request, since }: OpenRequest, response: Response): void {
    this.hasLoadedDocument = true;
    if (!leadsElsewhere(request, this.page) || !response.ok()) return;
    for (const [other, open] of this.requests) if (open.since < since) this.requests.delete(other);
  }
}

/** The function that this returns stops the following. */
export function followTraffic(
  context: BrowserContext,
  trafficOf: (page: Page) => Traffic,
): () => void {
  const trafficFor = (request: Request): Traffic | undefined => {
    const page = pageOfRequest(request);
    return page && trafficOf(page);
  };
  const onRequest = (request: Request): void => trafficFor(request)?.began(request);
  const onResponse = (response: Response): void =>
    trafficFor(response.request())?.answered(response);
  const onFinished = (request: Request): void => trafficFor(request)?.ended(request, false);
  const onFailed = (request: Request): void => trafficFor(request)?.ended(request, true);

  context.on('request', onRequest).on('response', onResponse);
  context.on('requestfinished', onFinished).on('requestfailed', onFailed);
  return () => {
    context.off('request', onRequest).off('response', onResponse);
    context.off('requestfinished', onFinished).off('requestfailed', onFailed);
  };
}

// This file notes a scenario's failed requests and uncaught errors as they come. It makes no call to the browser.
import type { BrowserContext, Page, Request, Response, WebError } from '@playwright/test';
import { leadsElsewhere, pageOfRequest } from '../../page/requests.js';

interface Entry {
  /** So many actions had begun by then. */
  action: number;
  /** The tab showed this address then. An API step has none. */
  pageAddress?: string;
}

export interface FailedRequest extends Entry {
  method: string;
  url: string;
  /** This is Playwright's resource type, but a frame's document is a `frame`, and a request of our own is `api`. */
  resourceType: string;
  /** A request that got no answer has the browser's reason in place of a status. */
  status?: number;
  reason?: string;
  request?: Request;
  readAnswer?(): Promise<string>;
}

type ApiCall = Pick<FailedRequest, 'method' | 'url' | 'status' | 'reason' | 'readAnswer'>;

export interface UncaughtError extends Entry {
  error: Error;
}

/** The tab's document was asked for at this address, before any redirect. */
interface Load {
  action: number;
  askedFor: string;
}

/** A page that fails in a loop must not fill the memory. */
const maxEntries = 200;

/** This is a key for `scenario.state`. */
export const errorLog = (): ErrorLog => new ErrorLog();

export class ErrorLog {
  requests: FailedRequest[] = [];
  readonly errors: UncaughtError[] = [];
  readonly loads: Load[] = [];
  private lastApiCall: ApiCall | undefined;
  private currentAction = (): number => 0;

  /** The function that this returns stops the watching. */
  watch(context: BrowserContext, currentAction: () => number): () => void {
    this.currentAction = currentAction;
    const onRequest = (request: Request): void => this.began(request);
    const onResponse = (response: Response): void => this.answered(response);
    const onFailed = (request: Request): void => this.failed(request);
    const onError = (error: WebError): void => this.thrown(error.error(), error.page());
    context.on('request', onRequest).on('response', onResponse);
    context.on('requestfailed', onFailed).on('weberror', onError);
    return () => {
      context.off('request', onRequest).off('response', onResponse);
      context.off('requestfailed', onFailed).off('weberror', onError);
    };
  }

  noteApiCall(call: ApiCall): void {
    this.lastApiCall = call;
    this.noteOwnRequest(call);
  }

  /** The browser does not hear of a request that a step or a mock sends itself. */
  noteOwnRequest(call: ApiCall): void {
    if ((call.status ?? Infinity) >= 400)
      keep(this.requests, { ...call, resourceType: 'api', action: this.currentAction() });
  }

  /** A step has expected the status of the API's answer, so nothing went wrong there. */
  expectLastApiAnswer(): void {
    const { method, url } = this.lastApiCall ?? {};
    const isThatCall = (each: FailedRequest): boolean =>
      each.resourceType === 'api' && each.method === method && each.url === url;
    this.requests = this.requests.filter((each) => !isThatCall(each));
  }

  private began(request: Request): void {
    if (isDocumentOfTab(request) && !request.redirectedFrom())
      keep(this.loads, { action: this.currentAction(), askedFor: request.url() });
  }

  private answered(response: Response): void {
    const [request, status] = [response.request(), response.status()];
    if (status >= 400) return this.note(request, { status, readAnswer: () => response.text() });
    // An app that is told to sign in again may do so quietly, and repeat its request.
    const isRepeated = (each: FailedRequest): boolean =>
      each.status === 401 && each.url === request.url() && each.method === request.method();
    if (this.requests.some(isRepeated))
      this.requests = this.requests.filter((each) => !isRepeated(each));
  }

  private failed(request: Request): void {
    const isNoted = this.requests.some((each) => each.request === request);
    if (!isNoted) this.note(request, { reason: request.failure()?.errorText ?? '' });
  }

  private note(
    request: Request,
    outcome: Pick<FailedRequest, 'status' | 'reason' | 'readAnswer'>,
  ): void {
    keep(this.requests, { ...describeRequest(request), ...outcome, action: this.currentAction() });
  }

  private thrown(error: Error, page: Page | null): void {
    keep(this.errors, { error, action: this.currentAction(), pageAddress: page?.url() });
  }
}

export function describeRequest(request: Request): Omit<FailedRequest, 'action'> {
  const isOfFrame = request.resourceType() === 'document' && !isDocumentOfTab(request);
  return {
    request,
    method: request.method(),
    url: request.url(),
    resourceType: isOfFrame ? 'frame' : request.resourceType(),
    pageAddress: pageOfRequest(request)?.url(),
  };
}

/** A pop-up's first request has no page yet. */
function isDocumentOfTab(request: Request): boolean {
  if (!request.isNavigationRequest()) return false;
  const page = pageOfRequest(request);
  return !page || leadsElsewhere(request, page);
}

function keep<Item>(list: Item[], item: Item): void {
  if (list.push(item) > maxEntries) list.shift();
}

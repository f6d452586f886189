// Everything is absent from the wrong page. This file tracks how each tab came to what it shows.
import type { BrowserContext, Page, Response, WebError } from '@playwright/test';
import { translate } from '../base/reasons.js';
import { endsWithPathOf, routeOf } from '../compare/addresses.js';
import { isBlankPage } from './picture.js';
import { leadsElsewhere, pageOfRequest } from './requests.js';

interface Arrival {
  status: number;
  address: string;
  /** A script has thrown an error, or could not be loaded. */
  hadError?: boolean;
  /** A positive check has passed, so the scenario expects this page. */
  isConfirmed?: boolean;
}

interface Opening {
  name: string;
  /** This is the page's own address, without the path of the base URL. */
  address: string;
  /** Once an action has followed, this is what the opening had come to. */
  end?: { arrival: Arrival | undefined; address: string };
}

/** A visit lasts while a tab shows one document at one path. */
export interface Visit {
  document: object | undefined;
  route: string;
}

/** This is a key for `scenario.state`. */
export const arrivals = (): Arrivals => new Arrivals();

export class Arrivals {
  private readonly arrivals = new WeakMap<Page, Arrival>();
  private readonly openings = new WeakMap<Page, Opening>();

  /** The function that this returns stops the watching. */
  watch(context: BrowserContext): () => void {
    const onResponse = (response: Response): void => this.answered(response);
    const onError = (error: WebError): void => this.noteError(error.page());
    context.on('response', onResponse).on('weberror', onError);
    return () => void context.off('response', onResponse).off('weberror', onError);
  }

  /** A step has opened a page by its name. */
  noteOpening(page: Page, name: string, address: string): void {
    this.openings.set(page, { name, address });
  }

  /** This is called before the action, since wherever that leads is no longer the opening's doing. */
  noteComingAction(page: Page): void {
    const opening = this.openings.get(page);
    if (opening) opening.end ??= { arrival: this.arrivals.get(page), address: page.url() };
  }

  notePositiveCheck(page: Page): void {
    const arrival = this.arrivals.get(page);
    if (arrival) arrival.isConfirmed = true;
    this.openings.delete(page);
  }

  /** Opening a page by name has ended on an error or at another address. */
  hasMissedItsPage(page: Page): boolean {
    const { status = 200 } = this.arrivals.get(page) ?? {};
    const opening = this.openings.get(page);
    return opening !== undefined && (status >= 400 || !endsWithPathOf(page.url(), opening.address));
  }

  visitOf(page: Page): Visit {
    return { document: this.arrivals.get(page), route: routeOf(page.url()) };
  }

  /** This says why nothing is proved by what the page lacks, and gives undefined if it is the right page. */
  async doubtAbout(page: Page): Promise<string | undefined> {
    const arrival = this.arrivals.get(page);
    const address = page.url();
    const opening = this.openings.get(page);
    const { end = { arrival, address } } = opening ?? {};
    const isStillThere = end.arrival === arrival && routeOf(end.address) === routeOf(address);
    const opened = isStillThere ? opening : undefined;

    const isOpen =
      arrival &&
      !arrival.isConfirmed &&
      new URL(arrival.address).pathname === new URL(address).pathname;
    if (isOpen && (arrival.status >= 500 || (arrival.status === 404 && opened)))
      return wrongPage(translate`${address} answered with status ${arrival.status}.`);
    if (opened && !endsWithPathOf(address, opened.address))
      return wrongPage(translate`Opening the ${opened.name} page led to ${address}.`);
    if (arrival?.hadError && !arrival.isConfirmed && (await isBlankPage(page)))
      return wrongPage(translate`The page is blank after an error in a script.`);
    return undefined;
  }

  private answered(response: Response): void {
    const request = response.request();
    const page = pageOfRequest(request);
    if (!page) return;
    const status = response.status();
    if (request.resourceType() === 'script' && status >= 400) this.noteError(page);

    const isDownload = response.headers()['content-disposition']?.startsWith('attachment');
    const leavesPage =
      status !== 204 && (status < 300 || status >= 400 || status === 304) && !isDownload;
    if (leavesPage && leadsElsewhere(request, page))
      this.arrivals.set(page, { status, address: response.url() });
  }

  private noteError(page: Page | null): void {
    const arrival = page && this.arrivals.get(page);
    if (arrival) arrival.hadError = true;
  }
}

export function wrongPage(reason: string): string {
  return translate`${reason} What is missing there proves nothing. If this is the page that the scenario expects, first check something that it shows.`;
}

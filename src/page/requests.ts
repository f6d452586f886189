// These helpers say what one of the browser's requests is.
import type { Page, Request, Response } from '@playwright/test';

const streamType = /^(?:text\/event-stream|multipart\/x-mixed-replace|application\/grpc)/;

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

export function leadsElsewhere(request: Request, page: Page): boolean {
  return request.isNavigationRequest() && request.frame() === page.mainFrame();
}

/** The label is the method and address that the page asked for, before any redirect. */
export function labelOf(request: Request): string {
  const earlier = request.redirectedFrom();
  return earlier ? labelOf(earlier) : `${request.method()} ${request.url()}`;
}

export function isWrite(label: string): boolean {
  return /^(?:POST|PUT|PATCH|DELETE) /.test(label);
}

// The way to an element, as stages for the engine in the page, and as one Playwright locator.
import type { Frame, FrameLocator, Locator, Page } from '@playwright/test';
import { engineName, type Command, type Signal, type Stage } from '../shared/protocol.js';

/** One stage, with the matches of Playwright's own locators that it starts from. */
export interface RouteStage {
  stage: Stage;
  /** Looked for in what the leg before found. */
  offers?: Locator;
  /** A project's own way from what the leg before found. */
  ownLocator?: (scope: Locator) => Locator;
  /** Which of a step's segments it finds. Other legs find a list's rows, or their keys. */
  segment?: number;
  /** It finds a frame, in whose document the next leg looks. */
  entersFrame?: boolean;
}

type Document = Page | Frame;

export function engineLocator(document: Document, body: Signal | Command): Locator {
  const text = typeof body === 'string' ? body : JSON.stringify(body);
  return document.locator(`${engineName}=${text}`);
}

/** Follows a locator with a signal, which hands its matches to the engine. */
export function offer(matches: Locator, signal: Signal): Locator {
  return matches.locator(`${engineName}=${signal}`);
}

/** With `reading`, its one match is an element whose text is the engine's answer. */
export function locatorOf(document: Document, route: RouteStage[], reading?: Command): Locator {
  let frame: FrameLocator | undefined;
  let found: Locator | undefined;

  const follow = (command: Command, { offers, ownLocator }: Partial<RouteStage> = {}): Locator => {
    const begin = engineLocator(document, 'begin');
    let before: Locator;
    if (found) before = offers ? found.locator(offers) : offer(found, 'ignore');
    else before = offers ? begin.or(offers) : begin;
    if (frame && !found) before = frame.locator(before);
    if (ownLocator)
      before = before.or(offer(ownLocator(found ?? (frame ?? document).locator(':root')), 'exact'));
    return before.or(engineLocator(document, command));
  };

  for (const routeStage of route) {
    found = follow({ stage: routeStage.stage }, routeStage);
    if (routeStage.entersFrame) [frame, found] = [found.contentFrame(), undefined];
  }
  if (reading) return follow(reading);
  return found ?? (frame ?? document).locator(':root');
}

// A route is the list of stages that leads to an element. This file turns a route into one Playwright locator.
//
// Playwright cannot hand its own matches to a selector engine, and cannot run several queries without a pause between
// them. It does run the parts of one selector in order and in one go, so a route is written as such a selector:
//
// - `a.locator(b)` runs b once on each match of a. A signal there hands that match to the engine, and matches nothing.
// - `a.or(b)` runs a and then b. Where a matches nothing, the whole matches what b does.
//
// Take the step `"Edit" in the "Ada" row of "People" should be enabled`, where the page file has `People` as
// `{ kind: table, testId: people }`. Its route has four stages, and the reading is a fifth part:
//
//   begin                                    The engine forgets the last selector.
//     .or(getByTestId('people') >> exact)    It is offered the table, and nothing is matched yet.
//     .or({ stage: element })                It takes what it was offered. The match is the table.
//     .locator(ignore)                       The match is dropped, but the engine remembers it.
//     .or({ stage: rows })                   The matches are the table's rows of data.
//     .locator(ignore)
//     .or({ stage: row, name: Ada })         The match is Ada's row.
//     .locator(getByRole('button', Edit) >> exact)
//     .or({ stage: element, name: Edit })    The match is the exact one, or else the button that a person calls Edit.
//     .locator(ignore)
//     .or({ reader: state })                 The match is an element whose text is the answer, as JSON.
//
// Without the last two lines the locator matches the button itself, and Playwright can click it.
import type { Frame, FrameLocator, Locator, Page } from '@playwright/test';
import { engineName, type Command, type Signal, type Stage } from '../shared/protocol.js';

/** A stage of a route carries the matches of Playwright's own locators that it starts from. */
export interface RouteStage {
  stage: Stage;
  /** These are looked for inside what the stage before found. */
  offers?: Locator;
  /** A project's own kind may give the locator that leads on from what the stage before found. */
  ownLocator?: (scope: Locator) => Locator;
  /** The stage finds this segment of the step's path. Other stages find a list's rows, or their keys. */
  segment?: number;
  /** The stage finds a frame, in whose document the next stage looks. */
  entersFrame?: boolean;
}

/** This stage enters one of the frames that show in what the stage before found. */
export function stageIntoFrame(index: number): RouteStage {
  return { stage: { type: 'embeddedFrame', index }, entersFrame: true };
}

type Document = Page | Frame;

export function engineLocator(document: Document, body: Signal | Command): Locator {
  const text = typeof body === 'string' ? body : JSON.stringify(body);
  return document.locator(`${engineName}=${text}`);
}

/** This follows a locator with a signal, which hands its matches to the engine. */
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

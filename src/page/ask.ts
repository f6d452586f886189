// This file puts one question to the engine in the page, at the end of a route.
import type { Frame, Page } from '@playwright/test';
import { translate } from '../base/reasons.js';
import { isErrorPage } from '../shared/addresses.js';
import type { Answer, StageReport } from '../shared/protocol.js';
import type { ArgumentOf, ReaderName, ValueOf } from '../shared/readers.js';
import { askAlone, askInTurn } from './calls.js';
import { refuseInGlance } from './glance.js';
import { isCutByNavigation, isTargetClosed, isTimeout, lacksEngine } from './playwright-errors.js';
import { locatorOf, stageIntoFrame, type RouteStage } from './route.js';
import { NoAnswer, Unanswerable, Unknown } from './unknown.js';

export interface QueryResult<Value> {
  /** This route was taken. It may lead through a frame that the step did not name. */
  route: RouteStage[];
  /** Each stage that was reached has one report. */
  reports: StageReport[];
  value: Value | undefined;
}

export async function ask<Name extends ReaderName>(
  page: Page,
  route: RouteStage[],
  reader: Name,
  argument?: ArgumentOf<Name>,
): Promise<QueryResult<ValueOf<Name>>> {
  const reports: StageReport[] = [];
  // Playwright would wait for a frame that is missing, so each frame is looked for before it is entered.
  for (const [index, routeStage] of route.entries()) {
    if (!routeStage.entersFrame) continue;
    const toFrame = [...route.slice(0, index), { ...routeStage, entersFrame: false }];
    const { stages } = await answerOf(page, toFrame, 'nothing');
    reports.push(...stages);
    const isEmbedded = routeStage.stage.type === 'embeddedFrame';
    if (stages.at(-1)?.matches !== 1 || (isEmbedded && (await lacksDocument(page, toFrame))))
      return { route, reports, value: undefined };
  }
  const { stages, value } = await answerOf(page, route, reader, argument);
  return { route, reports: [...reports, ...stages], value };
}

/** A frame that loads only when it is scrolled to has no document until then, and would never answer. */
async function lacksDocument(page: Page, toFrame: RouteStage[]): Promise<boolean> {
  if (page.frames().every((frame) => frame.url())) return false;
  const [element] = await locatorOf(page, toFrame).elementHandles();
  const frame = await element?.contentFrame();
  await element?.dispose();
  return !frame?.url();
}

/** This is `ask`, but a missing element is also looked for in the frames that are drawn as part of the page. */
export async function askThroughFrames<Name extends ReaderName>(
  page: Page,
  route: RouteStage[],
  reader: Name,
  argument?: ArgumentOf<Name>,
  from = 0,
): Promise<QueryResult<ValueOf<Name>>> {
  const result = await ask(page, route, reader, argument);
  const named = route.findLastIndex(({ segment }) => segment !== undefined);
  const isMissing = ({ matches, visible }: StageReport, index: number): boolean =>
    matches === 0 || (index === named && visible === 0);
  const missing = result.reports.findIndex(isMissing);
  const isNamedElement = missing >= from && route[missing]?.segment !== undefined;
  const frames = isNamedElement ? (result.reports[missing]?.embeddedFrames ?? 0) : 0;

  const found: QueryResult<ValueOf<Name>>[] = [];
  const unseen: QueryResult<ValueOf<Name>>[] = [];
  for (let index = 0; index < frames; index++) {
    const inFrame = await askThroughFrames(
      page,
      route.toSpliced(missing, 0, stageIntoFrame(index)),
      reader,
      argument,
      missing + 1,
    );
    const report =
      inFrame.reports[inFrame.route.findIndex((routeStage) => routeStage === route[missing])];
    const addsMatch = report && report.matches > 0 && result.reports[missing]?.matches === 0;
    if (report?.visible) found.push(inFrame);
    else if (addsMatch || report?.doubt) unseen.push(inFrame);
  }
  if (found.length > 1)
    throw new Unknown(
      translate`${found.length} frames have such an element. Add the right one to the page file with "kind: frame", and put the element inside it.`,
    );
  return found[0] ?? (result.reports[missing]?.doubt ? result : (unseen[0] ?? result));
}

export async function answerOf<Name extends ReaderName>(
  document: Page | Frame,
  route: RouteStage[],
  reader: Name,
  argument?: ArgumentOf<Name>,
): Promise<Answer<ValueOf<Name>>> {
  refuseInGlance(reader);
  const question = { route, reader, argument };
  const isTopDocument =
    'mainFrame' in document && !route.some((routeStage) => routeStage.entersFrame);
  const asked = isTopDocument ? askInTurn(document, question) : askAlone(document, question);
  const answer = (await asked.catch((error: unknown) => {
    throw asUnknown(error);
  })) as Answer<ValueOf<Name>>;
  if (answer.isBlank && isTopDocument)
    throw new Unknown(
      translate`No page is open: this tab is blank, or its page could not be loaded.`,
    );
  return answer;
}

function asUnknown(error: unknown): unknown {
  if (isTargetClosed(error)) return closedTab();
  if (isTimeout(error))
    return new NoAnswer(
      translate`The page does not answer. It is busy, or still on its way to another address.`,
    );
  if (isCutByNavigation(error))
    return new Unknown(translate`The page is on its way to another address.`);
  if (lacksEngine(error))
    return new Unanswerable(
      'This page was used before Readthrough was loaded, or comes from another copy of Playwright. Import Readthrough first, and install one version of Playwright.',
    );
  return error;
}

export function closedTab(): Unanswerable {
  return new Unanswerable(
    translate`The tab in use has been closed. Put "I switch to the previous tab" before this step.`,
  );
}

/** A step uses this where it reads the browser, such as its address, and not the page. */
export function requireOpenPage(page: Page): Page {
  if (page.isClosed()) throw closedTab();
  const url = page.url();
  if (url === 'about:blank' || isErrorPage(url))
    throw new Unknown(
      translate`No page is open: this tab is blank, or its page could not be loaded.`,
    );
  return page;
}

// This file asks the code in the page what is on the screen, in every frame.
import type { ElementHandle, Frame, Locator, Page, Selectors } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { packageFile } from '../base/library.js';
import type { Activity } from '../page/activity/activity.js';
import { isFrameShown } from '../page/frames.js';
import { pollFor } from '../page/waiting.js';
import {
  authoringEngine,
  type AuthoringAnswers,
  type AuthoringQuestion,
  type ElementPath,
  type ScreenFacts,
  type Vocabulary,
} from '../shared/authoring-protocol.js';
import type { LostElement } from '../shared/lookalikes.js';

/** The code is an expression that evaluates to the exports of in-page/authoring/main.ts. */
export function authoringCode(): string {
  return readFileSync(packageFile('dist', 'authoring.js'), 'utf8').trim();
}

export function registerAuthoringEngine(selectors: Selectors): void {
  const content = `(${authoringCode()}).engine`;
  selectors.register(authoringEngine, { content }, { contentScript: true }).catch(() => undefined);
}

function selectorFor(
  question: AuthoringQuestion | 'hoverSpots',
  vocabulary: Vocabulary,
  lost?: LostElement,
): string {
  // The question is encoded, because Playwright gives quotes and >> a meaning in a selector.
  const body = encodeURIComponent(JSON.stringify({ question, vocabulary, lost })).replaceAll(
    "'",
    '%27',
  );
  return `${authoringEngine}=${body}`;
}

async function askFrame<Name extends 'glance' | 'survey' | 'screen'>(
  frame: Frame,
  question: Name,
  vocabulary: Vocabulary,
): Promise<AuthoringAnswers[Name]> {
  const text = await frame
    .locator(selectorFor(question, vocabulary))
    .textContent({ timeout: 30_000 });
  return JSON.parse(text ?? '') as AuthoringAnswers[Name];
}

export async function askAbout<Name extends 'lookalikes' | 'columns' | 'rowLocators'>(
  scope: Locator,
  question: Name,
  vocabulary: Vocabulary,
  lost?: LostElement,
): Promise<AuthoringAnswers[Name]> {
  const [text = '[]'] = await scope
    .locator(selectorFor(question, vocabulary, lost))
    .allTextContents();
  return JSON.parse(text) as AuthoringAnswers[Name];
}

/** The path leads from the top of the page to the frame. */
export async function pathToFrame(frame: Frame, vocabulary: Vocabulary): Promise<ElementPath> {
  const parent = frame.parentFrame();
  if (!parent) return [];
  const carrier = await (await frame.frameElement()).$(selectorFor('refer', vocabulary));
  return fromTop(
    JSON.parse((await carrier?.textContent()) ?? '[]') as ElementPath,
    parent,
    vocabulary,
  );
}

export async function fromTop(
  elementPath: ElementPath,
  frame: Frame,
  vocabulary: Vocabulary,
): Promise<ElementPath> {
  const [first] = elementPath;
  const isComplete = first?.type === 'known' && !first.inOtherFrame;
  return isComplete ? elementPath : joinPaths(await pathToFrame(frame, vocabulary), elementPath);
}

/** A path that starts at a known element needs no frame in front, unless that element is another frame. */
function joinPaths(framePath: ElementPath, elementPath: ElementPath): ElementPath {
  const [first] = elementPath;
  if (first?.type !== 'known') return [...framePath, ...elementPath];
  const isThatFrame = framePath.some((each) => each.type === 'known' && each.name === first.name);
  return isThatFrame || !first.inOtherFrame ? elementPath : [...framePath, ...first.inOtherFrame];
}

async function shownFrames(page: Page): Promise<Frame[]> {
  const frames = page.frames();
  const shown = await Promise.all(frames.map((frame) => isFrameShown(frame).catch(() => false)));
  return frames.filter((_, index) => shown[index]);
}

export async function thingsOnScreen(page: Page, vocabulary: Vocabulary): Promise<ElementPath[]> {
  const all: ElementPath[] = [];
  for (const frame of await shownFrames(page)) {
    const things = await askFrame(frame, 'survey', vocabulary);
    const framePath = await pathToFrame(frame, vocabulary);
    all.push(...things.map((thing) => joinPaths(framePath, thing)));
  }
  return all;
}

export function screenFactsOf(page: Page): Promise<ScreenFacts> {
  return askFrame(page.mainFrame(), 'screen', { kinds: [], testIdAttribute: '', pages: [] });
}

/** Moving the pointer over one of these may reveal controls. */
export function hoverSpots(page: Page, vocabulary: Vocabulary): Promise<ElementHandle[]> {
  return page.locator(selectorFor('hoverSpots', vocabulary)).elementHandles();
}

/** This counts the things on the screen, and is quicker than naming them. */
export async function thingCount(page: Page, vocabulary: Vocabulary): Promise<number> {
  return (await askFrame(page.mainFrame(), 'glance', { ...vocabulary, pages: [] })).count;
}

/** This runs in the page before its scripts, and notes when the timers of its first seconds are due. */
function noteTimers(): void {
  const noted = window as unknown as { readthroughTimersDue?: number };
  window.setTimeout = new Proxy(window.setTimeout, {
    apply(start, self, args: [unknown, number?]) {
      const due = performance.now() + Number(args[1] ?? 0);
      if (due < 6_000) noted.readthroughTimersDue = Math.max(noted.readthroughTimersDue ?? 0, due);
      return Reflect.apply(start, self, args) as unknown;
    },
  });
}

export async function watchTimers(page: Page): Promise<void> {
  await page.addInitScript(noteTimers);
}

/** The page must stay unchanged for `stillTime`, and may take `drawingTime` to draw. Both are in milliseconds. */
const stillTime = 400;
const drawingTime = 10_000;

/** This waits until the page has no pending request or early timer, shows no sign of loading, and stops changing. */
export async function awaitDrawn(
  page: Page,
  vocabulary: Vocabulary,
  activity: Activity,
  limit = drawingTime,
): Promise<void> {
  const withoutPages = { ...vocabulary, pages: [] };
  const hasTimers = (): boolean =>
    performance.now() < ((window as { readthroughTimersDue?: number }).readthroughTimersDue ?? 0);
  let last = { count: -1, since: 0 };
  await pollFor(undefined, limit, async () => {
    const now = performance.now();
    const isLoading = (await activity.of(page).pending({ of: 'action' })).length > 0;
    const glances = await Promise.all(
      (await shownFrames(page)).map((frame) =>
        askFrame(frame, 'glance', withoutPages).catch(() => ({ count: 0, isBusy: true })),
      ),
    );
    const count = glances.reduce((sum, glance) => sum + glance.count, 0);
    const isBusy =
      isLoading ||
      count === 0 ||
      glances.some((glance) => glance.isBusy) ||
      (limit === drawingTime && (await page.evaluate(hasTimers).catch(() => true)));
    if (count !== last.count || isBusy) last = { count, since: performance.now() };
    return now - last.since > stillTime || undefined;
  });
}

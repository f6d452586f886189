// A released Firefox, which Playwright drives through WebDriver BiDi, leaves some gestures undone and does not say so.
import type { Locator, Page } from '@playwright/test';
import { translate } from '../base/reasons.js';
import { pollFor } from './waiting.js';

/** The browser gets this many milliseconds to end a drag. */
const droppingTime = 1_000;

export function isFirefox(page: Page): boolean {
  return page.context().browser()?.browserType().name() === 'firefox';
}

export async function requireTouchScreen(page: Page): Promise<void> {
  const hasTouch = (): boolean => navigator.maxTouchPoints > 0 || 'ontouchstart' in window;
  if (isFirefox(page) && !(await page.evaluate(hasTouch)))
    throw new Error(
      translate`This browser has no touch screen. Tag the scenario @browser:chromium.`,
    );
}

/** Such a Firefox begins a drag of HTML's own, and never drops. */
export async function requireDrop(source: Locator, drag: () => Promise<void>): Promise<void> {
  if (!isFirefox(source.page())) return drag();
  const state = await source.evaluateHandle(() => {
    const seen = { isDragging: false };
    for (const type of ['dragstart', 'drop', 'dragend'])
      addEventListener(
        type,
        (event) => (seen.isDragging = type === 'dragstart' && !event.defaultPrevented),
      );
    return seen;
  });
  await drag();
  // A drop may lead to another page.
  const hasEnded = (): Promise<true | undefined> =>
    state.evaluate(({ isDragging }) => !isDragging || undefined).catch(() => true);
  if (!(await pollFor(undefined, droppingTime, hasEnded)))
    throw new Error(
      translate`This browser began the drag, and did not drop. Tag the scenario @browser:chromium.`,
    );
}

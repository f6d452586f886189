// Where the pointer goes for an element, and what a click may lead to.
import type { Locator } from '@playwright/test';
import { hasActed, isTargetClosed } from '../playwright-errors.js';
import { partLeg, type Target } from '../target.js';

export interface Aim {
  locator: Locator;
  position: { x: number; y: number } | undefined;
}

/** Waits for the element. A native control under its styling is clicked where a person would click. */
export async function aimAt(target: Target): Promise<Aim> {
  const { isElsewhere, position } = await target.whenThere('pointer');
  return { locator: isElsewhere ? target.locator(partLeg('pointer')) : target.locator(), position };
}

/** Playwright fails an action that closes its own tab, though it took. */
export async function mayCloseTab(target: Target, action: Promise<unknown>): Promise<void> {
  try {
    await action;
  } catch (error) {
    const hasOtherTabs = target.page
      .context()
      .pages()
      .some((tab) => tab !== target.page && !tab.isClosed());
    if (!isTargetClosed(error) || !hasActed(error) || !hasOtherTabs) throw error;
  }
}

export async function click(target: Target, options: { button?: 'right' } = {}): Promise<void> {
  const { locator, position } = await aimAt(target);
  await mayCloseTab(target, locator.click({ ...options, position }));
}

export async function doubleClick(target: Target): Promise<void> {
  const { locator, position } = await aimAt(target);
  await mayCloseTab(target, locator.dblclick({ position }));
}

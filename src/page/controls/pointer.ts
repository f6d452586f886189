// This file aims the pointer at an element, and deals with what a click may lead to.
import type { Locator } from '@playwright/test';
import { hasActed, isTargetClosed } from '../playwright-errors.js';
import { stageToPart, type Target } from '../target.js';
import { NotUsable } from '../unknown.js';

export interface Aim {
  locator: Locator;
  position: { x: number; y: number } | undefined;
}

/** This waits for the element. A native control under its styling is clicked where a person would click. */
export async function aimAt(target: Target): Promise<Aim> {
  const { isElsewhere, position } = await target.whenThere('pointer');
  return {
    locator: isElsewhere ? target.locator(stageToPart('pointer')) : target.locator(),
    position,
  };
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

export type Modifier = 'Shift' | 'Control' | 'Alt' | 'Meta' | 'ControlOrMeta';

export async function dragBy(target: Target, x: number, y: number): Promise<void> {
  const { locator, position } = await aimAt(target);
  await locator.hover({ position });
  const box = await locator.boundingBox();
  if (!box) throw new NotUsable(`${target.name()} is not visible.`);
  const from = position ?? { x: box.width / 2, y: box.height / 2 };
  const { mouse } = target.page;
  await mouse.down();
  await mouse.move(box.x + from.x + x, box.y + from.y + y, { steps: 5 });
  await mouse.up();
}

export async function click(
  target: Target,
  options: { button?: 'right'; modifiers?: Modifier[] } = {},
): Promise<void> {
  const { locator, position } = await aimAt(target);
  await mayCloseTab(target, locator.click({ ...options, position }));
}

export async function doubleClick(target: Target): Promise<void> {
  const { locator, position } = await aimAt(target);
  await mayCloseTab(target, locator.dblclick({ position }));
}

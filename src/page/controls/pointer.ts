// This file aims the pointer at an element, and deals with what a click may lead to.
import type { Locator, Page } from '@playwright/test';
import { translate } from '../../base/reasons.js';
import type { PointerUse } from '../../shared/facts.js';
import { hasActed, isTargetClosed } from '../playwright-errors.js';
import { stageToPart, type Target } from '../target.js';
import { menuOrButton } from './menu-button.js';
import { whenUsable } from './usable.js';

export interface Aim<Handle = Locator> {
  locator: Handle;
  position: { x: number; y: number } | undefined;
}

/** This waits for the element. A native control under its styling is clicked where a person would click. */
export async function aimAt(named: Target, gesture: PointerUse['gesture'] = 'click'): Promise<Aim> {
  const target = named.is('menu') && gesture !== 'rightClick' ? await menuOrButton(named) : named;
  const row = target.segments.at(-1);
  const rowName =
    row?.type === 'row' || row?.type === 'rowContaining'
      ? target.context.text(row.value)
      : undefined;
  const isHover = gesture === 'hover';
  const facts = await whenUsable(target, isHover ? 'hover' : 'click', 'pointer', {
    gesture,
    rowName,
  });
  if (facts.isCrowded)
    throw new Error(
      translate`${target.name()} is full of controls, and a click would land on one. Name the one that is meant.`,
    );

  const elsewhere = isHover ? 'hovered' : 'pointer';
  return {
    locator: target.locator(stageToPart(facts.isElsewhere ? elsewhere : 'whole')),
    position: facts.position,
  };
}

/** Playwright fails an action that closes its own tab, though it took. */
export async function mayCloseTab(
  { page }: { page: Page },
  action: Promise<unknown>,
  hasTaken: (error: unknown) => boolean = hasActed,
): Promise<void> {
  try {
    await action;
  } catch (error) {
    const hasOtherTabs = page
      .context()
      .pages()
      .some((tab) => tab !== page && !tab.isClosed());
    if (!isTargetClosed(error) || !hasTaken(error) || !hasOtherTabs) throw error;
  }
}

export type Modifier = 'Shift' | 'Control' | 'Alt' | 'Meta' | 'ControlOrMeta';

export async function click(
  target: Target,
  options: { button?: 'right'; modifiers?: Modifier[] } = {},
): Promise<void> {
  const { locator, position } = await aimAt(target, options.button ? 'rightClick' : 'click');
  await mayCloseTab(target, locator.click({ ...options, position }));
}

export async function doubleClick(target: Target): Promise<void> {
  const { locator, position } = await aimAt(target);
  await mayCloseTab(target, locator.dblclick({ position }));
}

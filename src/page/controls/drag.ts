// A drag goes as a hand's does. Many apps lift a thing only once it has been held, and take it only where it has rested.
import { setTimeout as pause } from 'node:timers/promises';
import type { ElementHandle, Locator } from '@playwright/test';
import { translate } from '../../base/reasons.js';
import { requireDrop } from '../firefox.js';
import type { Target } from '../target.js';
import { NotUsable } from '../unknown.js';
import { pollFor } from '../waiting.js';
import { aimAt, type Aim } from './pointer.js';

interface Point {
  x: number;
  y: number;
}

/** The pointer stays still for at least the first of these, and up to the second while a timer of the page runs. */
const stillTimes = [300, 1_100] as const;
/** Drag libraries start only once the pointer has moved more than once. */
const moves = 8;
/** A hand is never quite still, and some targets notice a thing only as it moves over them. */
const tremor = 1;

async function pointOf(
  target: Target,
  { locator, position }: Aim<Locator | ElementHandle>,
): Promise<Point> {
  const box = await locator.boundingBox();
  if (!box) throw new NotUsable(translate`${target.name()} is not visible.`);
  const { x, y } = position ?? { x: box.width / 2, y: box.height / 2 };
  return { x: box.x + x, y: box.y + y };
}

async function stayStill({ context }: Target): Promise<void> {
  const [least, most] = stillTimes;
  await pause(least);
  await pollFor(undefined, most - least, async () => !(await context.hasTimers()) || undefined);
}

function carry(target: Target, from: Aim, destination: () => Promise<Point>): Promise<void> {
  return requireDrop(from.locator, () => moveHand(target, from, destination));
}

async function moveHand(
  target: Target,
  from: Aim,
  destination: () => Promise<Point>,
): Promise<void> {
  const { mouse } = target.page;
  await from.locator.hover({ position: from.position });
  await mouse.down();
  await stayStill(target);
  const { x, y } = await destination();
  await mouse.move(x + tremor, y, { steps: moves });
  await mouse.move(x, y);
  await stayStill(target);
  await mouse.move(x, y);
  await mouse.up();
}

export async function dragTo(target: Target, onto: Target): Promise<void> {
  const from = await aimAt(target, 'hover');
  const to = await aimAt(onto, 'hover');
  // This fails where something covers the place, on which the thing would land instead.
  await to.locator.hover({ position: to.position, trial: true });
  // A lifted row may leave its number to another, so the place is kept as it is now.
  const place = await to.locator.elementHandle();
  await carry(target, from, async () => {
    const locator = place && (await place.isVisible()) ? place : to.locator;
    await locator.scrollIntoViewIfNeeded();
    return pointOf(onto, { ...to, locator });
  });
  await place?.dispose();
}

export async function dragBy(target: Target, right: number, down: number): Promise<void> {
  const from = await aimAt(target, 'hover');
  await from.locator.hover({ position: from.position });
  const { x, y } = await pointOf(target, from);
  await carry(target, from, async () => ({ x: x + right, y: y + down }));
}

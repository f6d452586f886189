// A native slider takes its value at once, and an ARIA slider is moved with the arrow keys.
import { translate } from '../../base/reasons.js';
import { stageToPart, type Target } from '../target.js';
import { Unknown } from '../unknown.js';
import { pollFor } from '../waiting.js';
import { confirm } from './confirming.js';
import { valueIn } from './text-field.js';
import { whenUsable } from './usable.js';

const maxKeyPresses = 2_000;

/** A slider may take this many milliseconds to show a key press. */
const movingTime = 500;

export async function slide(target: Target, wanted: number): Promise<void> {
  if (Number.isNaN(wanted)) throw new Error(translate`A slider is set to a number.`);
  const own = target.kind?.operations.slide;
  const before = await (own
    ? target.whenThere('beforeEntry')
    : whenUsable(target, 'keys', 'beforeEntry'));

  if (own) await own(target.locator(), wanted);
  else if (before.type === 'range') await target.locator(stageToPart('input')).fill(String(wanted));
  else await slideWithKeys(target, wanted);

  await confirm(target, async () => {
    const position = await positionOf(target);
    return position === wanted || Number.isNaN(position) ? undefined : stopsAt(wanted, position);
  });
}

async function positionOf(target: Target): Promise<number> {
  const { values } = await valueIn(target);
  return values[0].trim() === '' ? NaN : Number(values[0]);
}

function stopsAt(wanted: number, position: number): string {
  return translate`The slider has no position ${wanted}: it stops at ${position}.`;
}

async function slideWithKeys(target: Target, wanted: number): Promise<void> {
  const thumb = target.locator(stageToPart('input'));
  let position = await positionOf(target);
  if (Number.isNaN(position))
    throw new Unknown(
      translate`${target.name()} does not say where it stands. Give it a kind with "slide" and "value".`,
    );

  for (let presses = 0; position !== wanted; presses++) {
    const from = position;
    // Up and down mean the same in right-to-left text, and on an upright slider.
    await thumb.press(from < wanted ? 'ArrowUp' : 'ArrowDown');
    const moved = async (): Promise<number | undefined> =>
      [await positionOf(target)].find((now) => now !== from);
    let next = await pollFor(target.page, movingTime, moved);
    if (next === undefined) {
      await thumb.press(from < wanted ? 'ArrowRight' : 'ArrowLeft');
      next = await pollFor(target.page, movingTime, moved);
    }
    position = next ?? from;
    const hasPassed = Math.sign(wanted - position) === -Math.sign(wanted - from);
    if (next === undefined || hasPassed || presses > maxKeyPresses)
      throw new Error(stopsAt(wanted, position));
  }
}

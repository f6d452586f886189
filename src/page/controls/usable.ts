// An action waits until a person could use its control, and fails if none could.
import { translate } from '../../base/reasons.js';
import type { Hindrance, Usability } from '../../shared/facts.js';
import { controls } from '../../shared/kinds.js';
import type { ArgumentOf, ValueOf } from '../../shared/readers.js';
import { stageToPart, Target } from '../target.js';
import { NotUsable, Unknown } from '../unknown.js';

/** Each way of using a control is stopped by these. Playwright itself waits for what covers a click. */
const stoppedBy = {
  click: ['hidden', 'disabled'],
  hover: ['hidden'],
  keys: ['hidden', 'behindModal', 'disabled'],
  file: ['behindModal', 'disabled'],
} satisfies Record<string, Hindrance[]>;

type Use = keyof typeof stoppedBy;
type UsabilityReader = 'pointer' | 'beforeEntry' | 'beforeOpening' | 'state';

/** Bringing the pointer or the focus to an element may take this many milliseconds. */
const revealingTime = 1_000;

/** This is `whenThere`, for an action. */
export function whenUsable<Name extends UsabilityReader>(
  target: Target,
  use: Use,
  reader: Name,
  argument?: ArgumentOf<Name>,
): Promise<ValueOf<Name>> {
  const isControl = controls.some((kind) => target.is(kind));
  const stops = (hindrance: Hindrance): boolean =>
    stoppedBy[use].some((each) => each === hindrance) && (isControl || hindrance !== 'disabled');

  return target.untilKnown(async () => {
    const value = await target.read(reader, argument);
    const hindrance = (value as Usability).hindrances.find(stops);
    if (!hindrance) return value;
    await approach(target, use, hindrance).catch(() => undefined);
    throw hindered(target, hindrance);
  });
}

/** Some controls show only under the pointer, or once they have the focus. Any wait also lets `whenever` clear a banner away. */
async function approach(target: Target, use: Use, hindrance: Hindrance): Promise<void> {
  const element = target.locator(stageToPart('whole'));
  const timeout = revealingTime;
  await element.waitFor({ state: 'attached', timeout });
  if (hindrance !== 'hidden' || (await target.presence({ takesHidden: true })).rendered === 0)
    return;
  await (use === 'keys' ? element.focus({ timeout }) : element.hover({ force: true, timeout }));
}

function hindered(target: Target, hindrance: Hindrance): Unknown {
  if (hindrance === 'hidden')
    return new NotUsable(translate`${target.name()} is on the page, but is not visible.`);
  return new Unknown(
    hindrance === 'disabled'
      ? translate`${target.name()} is disabled.`
      : translate`${target.name()} is behind a dialog, where nobody could use it. Close the dialog first.`,
  );
}

// This file reads and sets check boxes, switches and radio buttons.
import { translate } from '../../base/reasons.js';
import type { Target } from '../target.js';
import { Unknown } from '../unknown.js';
import { pollFor } from '../waiting.js';
import { confirm, outcomeOf } from './confirming.js';
import { aimAt, click } from './pointer.js';
import { isNode } from './tree.js';

export type CheckedState = 'checked' | 'unchecked' | 'partly checked';

/** A row or a node is checked with its one check box. */
function boxOf(named: Target): Target {
  return named.is('row') || isNode(named) ? named.inside({ type: 'tickBox' }) : named;
}

export async function checkedStateIn(named: Target): Promise<CheckedState> {
  const target = boxOf(named);
  const { checked } = await target.read('state');
  const own = target.kind?.operations.isChecked;
  if (own) return (await own(target.locator())) ? 'checked' : 'unchecked';
  if (!checked) throw saysNothing(target);
  return checked;
}

function saysNothing(target: Target): Unknown {
  return new Unknown(
    translate`${target.name()} does not say whether it is checked. Point its locator at the box itself, or give it a kind with "isChecked".`,
  );
}

export async function setChecked(named: Target, isChecked: boolean): Promise<void> {
  const target = boxOf(named);
  if (target !== named) await revealBox(target, named);
  const wanted = isChecked ? 'checked' : 'unchecked';
  const { setChecked: ownSet, isChecked: ownRead } = target.kind?.operations ?? {};
  const before = await target.whenThere('beforeEntry');
  const state = ownRead ? await checkedStateIn(target) : before.checked;
  if (state === wanted) return;

  if (ownSet) await ownSet(target.locator(), isChecked);
  else if (state === undefined) throw saysNothing(target);
  else if (before.isRadio && !isChecked)
    throw new Error(translate`A radio button is unchecked by checking another.`);
  else await clickTowards(target, state, wanted);

  await confirm(target, async () => {
    const now = ownRead ? await checkedStateIn(target) : (await outcomeOf(target))?.checked;
    return now === undefined || now === wanted
      ? undefined
      : translate`${target.name()} was clicked, and is still ${now}.`;
  });
}

/** Some boxes show only while the pointer is on their row. */
async function revealBox(box: Target, row: Target): Promise<void> {
  const { locator, position } = await aimAt(row, 'hover');
  const { visible } = await box.presence({ takesHidden: true });
  if (visible === 0) await locator.hover({ position });
}

/** A box that is partly checked may take two clicks. */
async function clickTowards(
  target: Target,
  state: CheckedState,
  wanted: CheckedState,
): Promise<void> {
  await click(target);
  if (state !== 'partly checked') return;
  const next = await pollFor(target.page, target.context.timeout, async () => {
    const now = (await outcomeOf(target))?.checked ?? wanted;
    return now === state ? undefined : now;
  });
  if (next !== undefined && next !== wanted) await click(target);
}

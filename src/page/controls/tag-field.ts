// A tag field makes a tag of what is typed into it, when Enter is pressed.
import { translate } from '../../base/reasons.js';
import { quoted } from '../../base/text.js';
import { spells } from '../../shared/plain-text.js';
import { stageToPart, stageToTracked, type Target } from '../target.js';
import { confirm } from './confirming.js';

/** The field must be tracked, since its label may not find it once it has tags. */
export async function addTag(target: Target, tag: string): Promise<void> {
  const input = target.locator(stageToTracked, stageToPart('input'));
  await input.fill('', { force: true });
  await input.pressSequentially(tag);
  await input.press('Enter');

  await confirm(target, async () => {
    const { value: facts } = await target.askAgain('choice', target.ownName, [stageToTracked]);
    const tags = facts?.isTyped ? [] : facts?.chosen.flat();
    return !tags || spells(tags, tag)
      ? undefined
      : translate`${target.name()} has no option ${quoted(tag)}, and made no tag of it.`;
  });
}

// This file chooses from menus.
import { suggest } from '../../base/names.js';
import { translate } from '../../base/reasons.js';
import { quoted } from '../../base/text.js';
import { spells } from '../../shared/plain-text.js';
import type { Target } from '../target.js';
import { choiceIn } from './choice.js';
import { menuOrButton } from './menu-button.js';
import { PopUp } from './pop-up.js';

export async function chooseFromMenu(menu: Target, labels: string[]): Promise<void> {
  for (const label of labels) {
    const control = await menuOrButton(menu);
    const popUp = new PopUp(control);
    const isClosed = (await choiceIn(control)).shape === 'popUp';
    if (isClosed) await popUp.open();
    else await control.read('beforeEntry');

    const { found, known } = await popUp.find(
      label,
      (item) => spells(item.labels, label),
      menu.context.timeout,
    );
    if (!found) {
      if (isClosed) await popUp.leaveAsFound();
      const items = known.map((item) => item.labels[0]);
      throw new Error(`There is no item ${quoted(label)}.${suggest(label, items)}`);
    }
    if (found.isDisabled) {
      if (isClosed) await popUp.leaveAsFound();
      throw new Error(translate`The option ${quoted(label)} is disabled.`);
    }
    await popUp.pick(label);
  }
}

// This file chooses from menus. A closed menu is opened by the button of its name.
import { suggest } from '../../base/names.js';
import { quoted } from '../../base/text.js';
import { spells } from '../../shared/plain-text.js';
import { Target } from '../target.js';
import { NotUsable } from '../unknown.js';
import { untilKnown } from '../waiting.js';
import { PopUp } from './pop-up.js';

/** This gives the menu itself where it shows, and else its button, which is read as a select is. */
export async function menuOrButton(menu: Target): Promise<Target> {
  const { segments, spec, context } = menu;
  const buttonSpec = { ...spec, kind: 'button', locator: { name: menu.ownName ?? spec.name } };
  const button = new Target(
    [...segments.slice(0, -1), { type: 'element', spec: buttonSpec }],
    context,
  );
  return untilKnown(menu.page, context.isAction ? context.actionTimeout : 0, async () => {
    if ((await menu.presence()).visible > 0) return menu;
    if ((await button.presence()).visible > 0) return button;
    throw new NotUsable(`${menu.name()} is not open, and there is no button of its name.`);
  });
}

export async function chooseFromMenu(menu: Target, labels: string[]): Promise<void> {
  for (const label of labels) {
    const control = await menuOrButton(menu);
    const popUp = new PopUp(control);
    const isClosed = (await control.read('choice')).shape === 'popUp';
    if (isClosed) await popUp.open();
    else await control.read('beforeEntry');

    const { found, known } = await popUp.find(
      label,
      (item) => spells(item.labels, label),
      menu.context.timeout,
    );
    if (!found)
      throw new Error(
        `There is no item ${quoted(label)}.${suggest(
          label,
          known.map((item) => item.labels[0]),
        )}`,
      );
    await popUp.pick(label);
  }
}

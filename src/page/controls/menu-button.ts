// A menu that is closed is opened by the button or link of its name.
import { translate } from '../../base/reasons.js';
import { Target } from '../target.js';
import { NotUsable } from '../unknown.js';

/** This gives the menu itself where it shows, and else its button, which is read as a select is. */
export async function menuOrButton(menu: Target): Promise<Target> {
  const { segments, spec, context } = menu;
  const ofKind = (kind: string): Target => {
    const named = { ...spec, kind, locator: { name: menu.ownName } };
    const asButton = { ...segments.at(-1), type: 'element', spec: named } as const;
    return new Target([...segments.slice(0, -1), asButton], context);
  };
  const candidates = [menu, ofKind('button'), ofKind('link')];
  const timeout = context.isAction ? context.actionTimeout : 0;

  return menu.untilKnown(async () => {
    for (const each of candidates)
      if (each.reportIn(await each.look('nothing')).visible > 0) return each;
    throw new NotUsable(translate`${menu.name()} is not open, and there is no button of its name.`);
  }, timeout);
}

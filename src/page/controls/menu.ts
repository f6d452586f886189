// This file chooses from menus.
import { translate } from '../../base/reasons.js';
import { quoted } from '../../base/text.js';
import type { OptionFacts } from '../../shared/facts.js';
import { joinPath, namesInPath, splitPath } from '../../shared/option-paths.js';
import { spells, type Spellings } from '../../shared/plain-text.js';
import type { Target } from '../target.js';
import { choiceIn } from './choice.js';
import { menuOrButton } from './menu-button.js';
import { mayCloseTab } from './pointer.js';
import { PopUp } from './pop-up.js';
import { followPath, noSuchItem, type PathEnd } from './submenus.js';

/** A menu that is still fading after its last use only looks open. */
async function menuAtRest(menu: Target): Promise<Target> {
  const control = await menuOrButton(menu);
  if (control !== menu || (await menu.askAgain('isMoving')).value === false) return control;
  await menu.context.settle();
  return menuOrButton(menu);
}

/** The result says whether the menu had to be opened. */
async function open(control: Target, popUp: PopUp): Promise<boolean> {
  const isClosed = (await choiceIn(control)).shape === 'popUp';
  if (isClosed) await popUp.open();
  else await control.read('beforeEntry');
  return isClosed;
}

/** The menu's items are read once it has one for the label, or for the start of its path. */
async function followLabel(
  control: Target,
  popUp: PopUp,
  label: string,
  timeout?: number,
): Promise<PathEnd> {
  const names = [label, splitPath(label)?.first ?? label];
  const isNamed = ({ labels }: OptionFacts): boolean => names.some((name) => spells(labels, name));
  const { known } = await popUp.find(label, isNamed, timeout);
  return followPath(control, known, label);
}

/** Each Escape closes one submenu. */
async function close(control: Target, popUp: PopUp, depth: number): Promise<void> {
  for (let level = 0; level < depth && (await popUp.isOpen()); level++)
    await control.page.keyboard.press('Escape');
  await popUp.leaveAsFound();
}

export async function chooseFromMenu(menu: Target, labels: string[]): Promise<void> {
  for (const label of labels) {
    const control = await menuAtRest(menu);
    const popUp = new PopUp(control);
    const wasClosed = await open(control, popUp);
    const end = await followLabel(control, popUp, label, menu.context.timeout);
    if (!end.found || end.found.isDisabled) {
      if (wasClosed) await close(control, popUp, end.names.length);
      throw end.found
        ? new Error(translate`The option ${quoted(label)} is disabled.`)
        : noSuchItem(end);
    }
    if (end.names.length === 0) await popUp.pick(label);
    else await mayCloseTab(control, control.locator(...end.toItem).click());
  }
}

/** This gives the items at the end of a path, each under its whole path. A plain label gives undefined. */
export async function itemsAlongPath(
  control: Target,
  path: string,
): Promise<Spellings[] | undefined> {
  if (!splitPath(path) || control.kind?.operations.options) return undefined;
  const popUp = new PopUp(control);
  const wasClosed = await open(control, popUp);
  let depth = namesInPath(path).length - 1;
  try {
    const { items, names, found } = await followLabel(control, popUp, path);
    depth = names.length;
    if (items.length === 0) return undefined;
    return found ? [[path]] : items.map(({ labels }) => [joinPath([...names, labels[0]])]);
  } finally {
    if (wasClosed) await close(control, popUp, depth);
    else if (depth > 0) await control.page.mouse.move(0, 0);
  }
}

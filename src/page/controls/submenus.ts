// This file follows a path such as "Print > Labels" through the submenus of a menu that is open.
import { suggest } from '../../base/names.js';
import { translate } from '../../base/reasons.js';
import { quoted } from '../../base/text.js';
import type { OptionFacts } from '../../shared/facts.js';
import { joinPath, splitPath } from '../../shared/option-paths.js';
import { spells } from '../../shared/plain-text.js';
import type { RouteStage } from '../route.js';
import { stageToPart, stageToTracked, type Target } from '../target.js';
import { Unanswerable } from '../unknown.js';
import { pollFor } from '../waiting.js';

/** A submenu that opens under the pointer does so within this many milliseconds. */
const hoveringTime = 500;

export interface PathEnd {
  /** These are the items of the innermost submenu that was reached, and `names` is the path to that. */
  items: OptionFacts[];
  names: string[];
  /** This is what was left of the path there. */
  label: string;
  found: OptionFacts | undefined;
  /** These stages lead from the menu to the item that was found. */
  toItem: RouteStage[];
}

function itemNamed(items: OptionFacts[], label: string): OptionFacts | undefined {
  return items.find(({ labels }) => spells(labels, label));
}

/** An item with the very name wins over a path. */
export function startsPath(items: OptionFacts[], label: string): boolean {
  const first = splitPath(label)?.first;
  return first !== undefined && !itemNamed(items, label) && itemNamed(items, first) !== undefined;
}

/** An item is clicked only if it is known to open a submenu. Any other would do its work. */
async function openSubmenu(
  menu: Target,
  toItem: RouteStage[],
  name: string,
): Promise<OptionFacts[]> {
  const { page, context } = menu;
  const items = async (): Promise<OptionFacts[] | undefined> => {
    const { value = [] } = await menu.askAgain('submenu');
    return value.length > 0 ? value : undefined;
  };
  // The item is found only once, since the page then watches for the next submenu.
  const item = await menu.locator(...toItem).elementHandle();
  const { value: isKnownToOpen } = await menu.askAgain('beforeSubmenu', undefined, toItem);
  let opened = await items();
  // A menu may ignore a pointer that arrives just where it was before.
  if (!opened) await item.hover({ position: { x: 2, y: 2 }, force: true }).then(() => item.hover());
  opened ??= await pollFor(page, hoveringTime, items);
  if (!opened && isKnownToOpen) await item.click();
  opened ??= await pollFor(page, isKnownToOpen ? context.timeout : hoveringTime, items);
  await item.dispose();
  if (!opened) throw new Unanswerable(translate`The item ${quoted(name)} shows no submenu.`);
  await context.settle();
  return (await items()) ?? opened;
}

/** `items` are those of the menu itself, and the menu is tracked. */
export async function followPath(
  menu: Target,
  items: OptionFacts[],
  path: string,
): Promise<PathEnd> {
  const toItemNamed = (label: string, depth: number): RouteStage[] =>
    depth === 0
      ? [stageToTracked, stageToPart('option', label)]
      : [{ stage: { type: 'submenuItem', label } }];
  const names: string[] = [];
  let [level, label] = [items, path];
  for (let split = splitPath(label); split && startsPath(level, label); split = splitPath(label)) {
    if (itemNamed(level, split.first)?.isDisabled)
      throw new Unanswerable(translate`The option ${quoted(split.first)} is disabled.`);
    level = await openSubmenu(menu, toItemNamed(split.first, names.length), split.first);
    names.push(split.first);
    label = split.rest;
  }
  return {
    items: level,
    names,
    label,
    found: itemNamed(level, label),
    toItem: toItemNamed(label, names.length),
  };
}

export function noSuchItem({
  items,
  names,
  label,
}: Pick<PathEnd, 'items' | 'names' | 'label'>): Error {
  const meant = splitPath(label)?.first ?? label;
  const hint = suggest(
    meant,
    items.map(({ labels }) => labels[0]),
  );
  return new Error(translate`There is no item ${quoted(joinPath([...names, label]))}.${hint}`);
}

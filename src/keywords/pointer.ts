import { nameKey } from '../base/names.js';
import { translate } from '../base/reasons.js';
import { defineKeyword } from '../catalog/define.js';
import { dragBy, dragTo } from '../page/controls/drag.js';
import { aimAt, click, doubleClick, mayCloseTab, type Modifier } from '../page/controls/pointer.js';
import { requireTouchScreen } from '../page/firefox.js';
import { targetOf } from '../page/target.js';

const modifierKeys: Record<string, Modifier> = {
  shift: 'Shift',
  control: 'Control',
  ctrl: 'Control',
  alt: 'Alt',
  option: 'Alt',
  meta: 'Meta',
  cmd: 'Meta',
  command: 'Meta',
  controlormeta: 'ControlOrMeta',
};

function modifiersIn(keys: string): Modifier[] | undefined {
  const names = keys.split('+').map(nameKey);
  return names.every((name) => Object.hasOwn(modifierKeys, name))
    ? names.flatMap((name) => modifierKeys[name] ?? [])
    : undefined;
}

export const pointer = [
  defineKeyword({
    name: 'click',
    phrase: 'I click (on ){element}',
    says: 'Clicks {element}',
    example: 'I click "Sign in"',
    leadsTo: '{element}',
    run: (_, { element }) => click(targetOf(element)),
  }),
  defineKeyword({
    name: 'doubleClick',
    phrase: 'I double-click {element}',
    says: 'Double-clicks {element}',
    example: 'I double-click "Title" in row 1 of "Todos"',
    leadsTo: '{element}',
    run: (_, { element }) => doubleClick(targetOf(element)),
  }),
  defineKeyword({
    name: 'rightClick',
    phrase: 'I right-click {element}',
    says: 'Right-clicks {element}',
    example: 'I right-click the "Ada" row of "Users"',
    run: (_, { element }) => click(targetOf(element), { button: 'right' }),
  }),
  defineKeyword({
    name: 'clickHolding',
    phrase: 'I click {element} while holding {key}',
    says: 'Clicks {element} while holding {key}',
    description:
      'The key is Shift, Control, Alt, Meta or ControlOrMeta. Join several with `+`, as in `Control+Shift`.',
    example: 'I click the "Ada" row of "Users" while holding "Shift"',
    check: ({ key = 'Shift' }) =>
      modifiersIn(key)
        ? undefined
        : `"${key}" cannot be held. Use Shift, Control, Alt, Meta or ControlOrMeta.`,
    run(_, { element, key }) {
      const modifiers = modifiersIn(key);
      if (!modifiers) throw new Error(translate`"${key}" cannot be held.`);
      return click(targetOf(element), { modifiers });
    },
  }),
  defineKeyword({
    name: 'tap',
    phrase: 'I tap (on ){element}',
    says: 'Taps {element}',
    description: 'A scenario with this step gets a touch screen.',
    example: 'I tap "Menu"',
    leadsTo: '{element}',
    traits: { needsTouch: true },
    async run(_, { element }) {
      const target = targetOf(element);
      const { locator, position } = await aimAt(target);
      await requireTouchScreen(target.page);
      await mayCloseTab(target, locator.tap({ position }));
    },
  }),
  defineKeyword({
    name: 'dragBy',
    phrase: 'I drag {element} by {x:number}, {y:number}',
    says: 'Drags {element} by {x}, {y}',
    description: 'The distances are in pixels, to the right and down.',
    example: 'I drag "Note" by 120, -30',
    run: (_, { element, x, y }) => dragBy(targetOf(element), x, y),
  }),
  defineKeyword({
    name: 'hover',
    phrase: 'I hover over/on {element}',
    says: 'Hovers over {element}',
    example: 'I hover over "Help"',
    async run(_, { element }) {
      const { locator, position } = await aimAt(targetOf(element), 'hover');
      await locator.hover({ position });
    },
  }),
  defineKeyword({
    name: 'scrollTo',
    phrase: 'I scroll to {element}',
    says: 'Scrolls to {element}',
    example: 'I scroll to "Footer"',
    run: async (_, { element }) => (await targetOf(element).found()).scrollIntoViewIfNeeded(),
  }),
  defineKeyword({
    name: 'drag',
    phrase: 'I drag {element} to {target:element}',
    says: 'Drags {element} to {target}',
    example: 'I drag the "Tea" row of "To do" to "Done"',
    run: (_, { element, target }) => dragTo(targetOf(element), targetOf(target)),
  }),
];

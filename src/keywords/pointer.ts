import { defineKeyword } from '../catalog/define.js';
import { aimAt, click, doubleClick } from '../page/controls/pointer.js';
import { targetOf } from '../page/target.js';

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
    name: 'hover',
    phrase: 'I hover over {element}',
    says: 'Hovers over {element}',
    example: 'I hover over "Help"',
    async run(_, { element }) {
      const { locator, position } = await aimAt(targetOf(element));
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
    async run(_, { element, target }) {
      const from = await aimAt(targetOf(element));
      const to = await aimAt(targetOf(target));
      // Drag libraries start only once the pointer has moved more than once.
      await from.locator.dragTo(to.locator, {
        steps: 5,
        sourcePosition: from.position,
        targetPosition: to.position,
      });
    },
  }),
];

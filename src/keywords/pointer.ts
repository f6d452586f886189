import { defineKeyword } from '../catalog/define.js';

export const pointer = [
  defineKeyword({
    name: 'click',
    phrase: 'I click (on ){element}',
    says: 'Clicks {element}',
    example: 'I click "Sign in"',
    leadsTo: '{element}',
    run: (_, { element }) => element.click(),
  }),
  defineKeyword({
    name: 'doubleClick',
    phrase: 'I double-click {element}',
    says: 'Double-clicks {element}',
    example: 'I double-click "Title" in row 1 of "Todos"',
    leadsTo: '{element}',
    run: (_, { element }) => element.dblclick(),
  }),
  defineKeyword({
    name: 'rightClick',
    phrase: 'I right-click {element}',
    says: 'Right-clicks {element}',
    example: 'I right-click the "Ada" row of "Users"',
    run: (_, { element }) => element.click({ button: 'right' }),
  }),
  defineKeyword({
    name: 'hover',
    phrase: 'I hover over {element}',
    says: 'Hovers over {element}',
    example: 'I hover over "Help"',
    run: (_, { element }) => element.hover(),
  }),
  defineKeyword({
    name: 'scrollTo',
    phrase: 'I scroll to {element}',
    says: 'Scrolls to {element}',
    example: 'I scroll to "Footer"',
    run: (_, { element }) => element.scrollIntoViewIfNeeded(),
  }),
  defineKeyword({
    name: 'drag',
    phrase: 'I drag {element} to {target:element}',
    says: 'Drags {element} to {target}',
    example: 'I drag the "Tea" row of "To do" to "Done"',
    // Drag libraries start only once the pointer has moved more than once.
    run: (_, { element, target }) => element.dragTo(target, { steps: 5 }),
  }),
];

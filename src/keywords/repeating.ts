// Each of these steps contains another step. run/holding-steps.ts decides when that one runs.
import { defineKeyword } from '../catalog/define.js';
import { progress } from '../catalog/traits.js';
import { navigate } from '../page/navigate.js';
import { targetOf } from '../page/target.js';

export const repeating = [
  defineKeyword({
    name: 'whenever',
    phrase: 'whenever {element} appears(,) {step:step}',
    says: 'Whenever {element} appears',
    description:
      'Performs the step each time the element appears, until the scenario ends. Use it for a cookie banner.',
    example: 'whenever "Cookies" appears, I click "Agree" in "Cookies"',
    traits: { runsInnerStep: 'whenever' },
  }),
  defineKeyword({
    name: 'reloadUntil',
    phrase: 'I reload the page until {step:step}',
    says: 'Reloads the page until this holds',
    description:
      'Reloads again and again until the check passes, and fails at the time limit of the check.',
    example: 'I reload the page until "State" should have text "Ready" within 30 seconds',
    traits: { opensPage: true, runsInnerStep: 'until', tryTime: 500 },
    run: (context) => navigate(context, (page) => page.reload()),
  }),
  defineKeyword({
    name: 'scrollUntil',
    phrase: 'I scroll {element} until {step:step}',
    says: 'Scrolls {element} until this holds',
    description:
      'Scrolls down one screen at a time until the check passes. It fails at the time limit of the check, which starts afresh while the list moves unless the check has `within`.',
    example: 'I scroll "History" until the "March" row of "History" should be visible',
    traits: { runsInnerStep: 'until', tryTime: 100 },
    async run(_, { element }) {
      const target = targetOf(element);
      const hasMoved = await target.whenThere('scrollDown');
      await target.context.settle();
      return hasMoved ? progress : undefined;
    },
  }),
];

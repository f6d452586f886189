// Steps that hold another. run/holding-steps.ts decides when that runs.
import { defineKeyword } from '../catalog/define.js';
import { navigate } from '../page/navigate.js';
import { targetOf } from '../page/target.js';

export const repeating = [
  defineKeyword({
    name: 'whenever',
    phrase: 'whenever {element} appears(,) {step:step}',
    says: 'Whenever {element} appears',
    description: 'For a cookie banner and its like, until the scenario ends.',
    example: 'whenever "Cookies" appears, I click "Agree" in "Cookies"',
  }),
  defineKeyword({
    name: 'reloadUntil',
    phrase: 'I reload the page until {step:step}',
    says: 'Reloads the page until this holds',
    description: "Within the check's time limit.",
    example: 'I reload the page until "State" should have text "Ready" within 30 seconds',
    run: (context) => navigate(context, (page) => page.reload()),
  }),
  defineKeyword({
    name: 'scrollUntil',
    phrase: 'I scroll {element} until {step:step}',
    says: 'Scrolls {element} until this holds',
    description: "Down, a screen at a time, within the check's time limit.",
    example: 'I scroll "History" until the "March" row of "History" should be visible',
    async run(_, { element }) {
      const target = targetOf(element);
      await target.whenThere('scrollDown');
      await target.context.settle();
    },
  }),
];

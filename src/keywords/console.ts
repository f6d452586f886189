import { translate } from '../base/reasons.js';
import { defineAssertion } from '../catalog/define.js';

const errors = (): string[] => [];

export const consoleSteps = [
  defineAssertion({
    name: 'expectNoConsoleErrors',
    phrase: ['there should be no console errors', 'the console should be free of errors'],
    says: 'Expects the console to be free of errors',
    saysNot: 'Expects the console not to be free of errors',
    description:
      'Counts the logged errors and uncaught exceptions of every tab, since the scenario began.',
    traits: { onlyListens: true },
    setup: (scenario) =>
      scenario.eachContext((context) => {
        context.on('weberror', (error) => scenario.state(errors).push(error.error().message));
        context.on('console', (message) => {
          // Browsers ask for a favicon on their own.
          if (message.type() === 'error' && !message.location().url.endsWith('/favicon.ico'))
            scenario.state(errors).push(message.text());
        });
      }),
    timing: 'event',
    observe: ({ scenario }) => scenario.state(errors),
    judge(seen) {
      const isFree = seen.length === 0;
      return {
        holds: isFree,
        absent: isFree,
        expected: translate`free of errors`,
        actual: seen.join('\n') || translate`no errors`,
      };
    },
  }),
];

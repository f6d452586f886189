import { defineKeyword } from '../catalog/define.js';
import { happens } from '../page/waiting.js';

const errors = (): string[] => [];

export const consoleSteps = [
  defineKeyword({
    name: 'expectNoConsoleErrors',
    phrase: ['there should be no console errors', 'the console should be free of errors'],
    says: 'Expects the console to be free of errors',
    saysNot: 'Expects the console not to be free of errors',
    assertion: true,
    description: 'Logged errors and uncaught exceptions, in every tab, since the scenario began.',
    setup: (scenario) =>
      scenario.eachContext((context) => {
        context.on('weberror', (error) => scenario.state(errors).push(error.error().message));
        context.on('console', (message) => {
          // Browsers ask for a favicon on their own.
          if (message.type() === 'error' && !message.location().url.endsWith('/favicon.ico'))
            scenario.state(errors).push(message.text());
        });
      }),
    run({ not, timeout, within, scenario }) {
      const seen = scenario.state(errors);
      return happens({ not: !not, timeout, within }, 'an error in the console', () => ({
        holds: seen.length > 0,
        actual: seen.join('\n') || 'no errors',
      }));
    },
  }),
];

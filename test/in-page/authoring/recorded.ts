import { compose } from '../../../src/author/record/compose.js';
import { gherkinSteps } from '../../../src/author/step-lines.js';
import { MemoryProject } from '../../unit/support/memory-project.js';
import { inPage, page } from '../harness.js';
import { vocabularyWith } from './vocabulary.js';

const project = new MemoryProject({}).open();
const baseURL = 'http://127.0.0.1';

/**
 * Shows the markup, lets `act` use the real pointer and keys, and gives the recorded steps. The page's clock is run on at
 * the end, so that the recorder has had its last word.
 */
export async function recorded(html, act) {
  await inPage(
    html,
    ({ startRecording }, _, vocabulary) => {
      const pending = new Set();
      const { setTimeout: start } = window;
      window.setTimeout = (run, delay) => {
        const once = () => pending.delete(once) && run();
        pending.add(once);
        return start(once, delay);
      };
      const messages = [];
      const recording = startRecording(vocabulary, (json) => messages.push(JSON.parse(json)));
      window.finish = () => {
        for (const run of pending) run();
        recording.stop();
        return messages;
      };
    },
    vocabularyWith(),
  );
  await act(page);
  const messages = await page.evaluate(() => window.finish());
  await page.mouse.move(0, 0);
  const events = messages.map((message) => ({
    ...message,
    address: `${baseURL}/`,
    tab: 0,
    time: 0,
  }));
  const { steps } = compose(events, project, { baseURL, lookUp: () => undefined });
  const lines = gherkinSteps(steps, 'en').map((line) => line.replace(/^(?:When|Then|And) /, ''));
  return lines.filter((line) => !line.startsWith('I should be on'));
}

import { expect, test } from 'vitest';
import { inPage } from '../harness.js';

const html =
  '<input><iframe srcdoc=Inside></iframe><x-y id=it><template shadowrootmode=open>Shadow</template></x-y>';

/** A change is heard at once, so it wins against a task that is queued behind it. */
const isHeard = (change) =>
  inPage(
    html,
    async ({ nextChange }, _, script) => {
      const heard = nextChange({ limit: 60_000, signal: 'ended' }).then(() => true);
      window.eval(script);
      return Promise.race([heard, new Promise((resolve) => setTimeout(resolve, 0, false))]);
    },
    change,
  );

test.each([
  "document.body.className = 'busy'",
  "it.shadowRoot.firstChild.data = 'Changed'",
  "frames[0].document.body.append('More')",
  "document.querySelector('input').dispatchEvent(new Event('input'))",
  "performance.dispatchEvent(new Event('ended'))",
])('%s is a change', async (change) => {
  expect(await isHeard(change)).toBe(true);
});

test('a value that a script sets is not heard', async () => {
  expect(await isHeard("document.querySelector('input').value = 'x'")).toBe(false);
});

test('with no change, the wait ends at its limit', async () => {
  await expect(
    inPage(html, ({ nextChange }) => nextChange({ limit: 0, signal: 'ended' })),
  ).resolves.toBeUndefined();
});

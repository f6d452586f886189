// With "only-on-failure", Playwright photographs every page of a context as it closes, in case the test fails later.
// That takes a sixth of a short scenario's time. We close the pages of a passed scenario first, so it finds none.
import type { BrowserContext, PlaywrightWorkerOptions, TestInfo } from '@playwright/test';
import type { AnyTest } from './playwright-host.js';

/** Only Playwright's own `test` is extended: a project's `context` fixture ends later, and may need the pages. */
export function sparingScreenshots(test: AnyTest): AnyTest {
  return test.extend({ context: [contextWithoutLastScreenshot, { box: true }] });
}

async function contextWithoutLastScreenshot(
  {
    context,
    screenshot,
  }: { context: BrowserContext } & Pick<PlaywrightWorkerOptions, 'screenshot'>,
  use: (context: BrowserContext) => Promise<void>,
  testInfo: TestInfo,
): Promise<void> {
  await use(context);
  const mode = typeof screenshot === 'string' ? screenshot : screenshot.mode;
  const hasPassed = testInfo.status === 'passed' && testInfo.errors.length === 0;
  if (mode === 'only-on-failure' && hasPassed)
    await Promise.allSettled(context.pages().map((page) => page.close()));
}

import type { BrowserContext } from '@playwright/test';
import { translate } from '../base/reasons.js';
import { quoted } from '../base/text.js';
import { defineAssertion } from '../catalog/define.js';
import { requireOpenPage } from '../page/ask.js';
import { Unanswerable } from '../page/unknown.js';
import { includesText } from '../shared/plain-text.js';
import { finding, refuseEmpty, requireText } from './support/assertion.js';
import { shorten } from './support/json.js';

export const clipboard = [
  defineAssertion({
    name: 'expectClipboard',
    phrase: 'the clipboard should contain {value}',
    says: 'Expects the clipboard to contain {value}',
    saysNot: 'Expects the clipboard not to contain {value}',
    description:
      'The clipboard is emptied before the scenario begins, except in WebKit. The page must be on HTTPS or on this computer.',
    example: 'the clipboard should contain "/invite/"',
    traits: { asks: { expects: { value: 'part' } } },
    timing: 'event',
    check: ({ value }) => refuseEmpty(value),
    setup: (scenario) =>
      scenario.eachContext(async (context) => {
        const { browserName } = scenario;
        // Firefox knows no such permissions, and Playwright lets it do without.
        const permissions = browserName === 'chromium' ? ['clipboard-read', 'clipboard-write'] : [];
        if (permissions.length > 0) await context.grantPermissions(permissions);
        if (browserName !== 'webkit') await emptyClipboard(context, permissions);
      }),
    async observe({ page }) {
      if (!(await requireOpenPage(page).evaluate(() => isSecureContext)))
        throw new Unanswerable(
          translate`Only a page on HTTPS or on this computer can read the clipboard.`,
        );
      return page.evaluate(() => navigator.clipboard.readText());
    },
    judge: (text, { value }) =>
      finding(
        includesText([text], requireText(value)),
        translate`containing ${quoted(value)}`,
        quoted(shorten(text)),
      ),
  }),
];

/** A browser's clipboard outlasts a scenario. A page of our own empties it, and loads without any network. */
async function emptyClipboard(context: BrowserContext, permissions: string[]): Promise<void> {
  const apart = await context.browser()?.newContext({ permissions });
  if (!apart) return;
  try {
    await apart.route('**', (intercepted) =>
      intercepted.fulfill({ contentType: 'text/html', body: '' }),
    );
    const page = await apart.newPage();
    await page.goto('http://localhost/');
    await page.evaluate(() => navigator.clipboard.writeText(''));
  } finally {
    await apart.close();
  }
}

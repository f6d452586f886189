import type { CDPSession, Page } from '@playwright/test';
import { translate } from '../base/reasons.js';
import type { ObserveContext } from '../catalog/define.js';

const sessions = (): Map<Page, Promise<CDPSession>> => new Map();

/** A DevTools session serves what only Chromium can do. */
export async function devtools(
  { page, scenario }: ObserveContext,
  what: string,
): Promise<CDPSession> {
  if (scenario.browserName !== 'chromium')
    throw new Error(
      translate`${scenario.browserName} cannot ${what}. Tag the scenario @browser:chromium.`,
    );
  const open = scenario.state(sessions);
  if (!open.has(page)) open.set(page, page.context().newCDPSession(page));
  return open.get(page)!;
}

/** The headless shell lacks notifications and background sync, and does not say so. */
export async function fullChromium(context: ObserveContext, what: string): Promise<CDPSession> {
  const fix = translate`Tag the scenario @browser:chromium-full, or list that browser in its suite.`;
  if (context.scenario.browserName !== 'chromium')
    throw new Error(translate`${context.scenario.browserName} cannot ${what}. ${fix}`);
  const session = await devtools(context, what);
  const { product } = await session.send('Browser.getVersion');
  if (product.startsWith('Headless'))
    throw new Error(translate`Chromium's headless shell cannot ${what}. ${fix}`);
  return session;
}

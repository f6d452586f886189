import type { BrowserContext } from '@playwright/test';

/** For `scenario.state`: the browser contexts whose clock is ours, and the time that it is fixed at. */
export const browserClock = (): { contexts?: BrowserContext[]; fixed?: number } => ({});

import type { BrowserContext } from '@playwright/test';

/** This scenario state holds the browser contexts whose clock we control, and the time that it is fixed at. */
export const browserClock = (): { contexts?: BrowserContext[]; fixed?: number } => ({});

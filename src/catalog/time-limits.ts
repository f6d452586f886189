/** These limits, in milliseconds, apply where the config gives none. */
export const defaultTimeLimits = { scenario: 30_000, check: 5_000, action: 10_000 };

/** Playwright gives a slow test this many times its limit. */
export const slowFactor = 3;

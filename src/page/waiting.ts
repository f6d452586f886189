// These waits are woken by changes in the page, and by the clock where nothing signals a change.
import type { Page } from '@playwright/test';
import type { StepContext } from '../catalog/context.js';
import { nextChange } from '../in-page/activity/next-change.js';
import { watcherEvents } from '../shared/work.js';
import { refuseIfCancelled } from './cancellation.js';
import { refuseInGlance } from './glance.js';
import { isCutByNavigation } from './playwright-errors.js';
import { Unanswerable, Unknown } from './unknown.js';

/** A page that never stops changing is not read more often than this. */
const shortestPause = 10;
/** Some changes send no signal, such as a value that a script sets. */
const longestPause = 200;

/** A pacer makes the pauses between the tries of one wait. */
export class Pacer {
  private readonly started = performance.now();
  private isWatching = false;
  private wake = (): void => {};

  constructor(private readonly page: Page | undefined) {}

  /** The pause lasts until the page changes, and at most until `deadline`. */
  async pause(deadline: number): Promise<void> {
    refuseInGlance();
    const now = performance.now();
    const limit = Math.min(longestPause, 2 * shortestPause + (now - this.started) / 2);
    const left = Math.max(0, Math.min(limit, deadline - now));
    this.watch();
    await new Promise<void>((resolve) => {
      const timer = setTimeout(resolve, left);
      this.wake = () => {
        clearTimeout(timer);
        resolve();
      };
    });
    const rest = Math.min(shortestPause, left) - (performance.now() - now);
    if (rest > 0) await new Promise((resolve) => setTimeout(resolve, rest));
    refuseIfCancelled();
  }

  /** A watch outlasts the reading that follows it, so that a change during that is not missed for long. */
  private watch(): void {
    if (this.isWatching || !this.page || this.page.isClosed()) return;
    this.isWatching = true;
    const done = (): void => {
      this.isWatching = false;
      this.wake();
    };
    const wait = { limit: longestPause, signal: watcherEvents.calm };
    this.page.evaluate(nextChange, wait).then(done, done);
  }
}

/** This gives what `read` gives as soon as that is defined, or undefined once the time is up. */
export async function pollFor<Value>(
  page: Page | undefined,
  timeout: number,
  read: () => Value | undefined | Promise<Value | undefined>,
): Promise<Value | undefined> {
  const deadline = performance.now() + timeout;
  const pacer = new Pacer(page);
  for (;;) {
    const isLast = performance.now() >= deadline;
    const value = await read();
    if (value !== undefined || isLast) return value;
    await pacer.pause(deadline);
  }
}

/** This tries again for as long as `read` throws Unknown. */
export async function untilKnown<Value>(
  page: Page,
  timeout: number,
  read: () => Promise<Value>,
): Promise<Value> {
  let lastError: unknown;
  const known = await pollFor(page, timeout, async () => {
    try {
      return { value: await read() };
    } catch (error) {
      if (!(error instanceof Unknown) || error instanceof Unanswerable) throw error;
      lastError = error;
      return undefined;
    }
  });
  if (!known) throw lastError;
  return known.value;
}

/** This waits for something outside the page's content that an action needs, such as a new tab. */
export async function waitFor<Value>(
  { timeout }: Pick<StepContext, 'timeout'>,
  complaint: string,
  read: () => Value | undefined | Promise<Value | undefined>,
): Promise<Value> {
  const readThroughNavigation = async (): Promise<Value | undefined> => {
    try {
      return await read();
    } catch (error) {
      if (isCutByNavigation(error)) return undefined;
      throw error;
    }
  };
  const value = await pollFor(undefined, timeout, readThroughNavigation);
  if (value === undefined) throw new Unanswerable(complaint);
  return value;
}

/** An event that has not happened yet may be on its way, so it is watched for this long. */
export const eventWatch = 500;

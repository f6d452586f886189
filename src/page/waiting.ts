import { setTimeout as pause } from 'node:timers/promises';
import type { StepContext } from '../catalog/context.js';
import { Mismatch } from './mismatch.js';
import { isCutByNavigation } from './playwright-errors.js';

type Waiter = Pick<StepContext, 'not' | 'timeout'>;

export interface Reading {
  holds: boolean;
  actual: string;
  /** What was to be compared is not there, which fails a `should not` too. */
  missing?: boolean;
  message?: string;
}

/** Reads until the assertion holds, or for a negated step until it does not. */
export async function eventually(
  { not, timeout }: Waiter,
  expected: string,
  read: () => Reading | Promise<Reading>,
): Promise<Reading> {
  const deadline = performance.now() + timeout;
  for (let interval = 10; ; interval = Math.min(interval * 2, 250)) {
    const isLast = performance.now() >= deadline;
    try {
      const reading = await read();
      if (!reading.missing && reading.holds !== not) return reading;
      if (isLast)
        throw new Mismatch(not ? `not ${expected}` : expected, reading.actual, reading.message);
    } catch (error) {
      if (isLast || !isCutByNavigation(error)) throw error;
    }
    await pause(Math.max(0, Math.min(interval, deadline - performance.now())));
  }
}

/** For what cannot change by waiting, such as a response that has arrived. */
export function now(
  { not }: Pick<StepContext, 'not'>,
  expected: string,
  reading: Reading,
): Promise<Reading> {
  return eventually({ not, timeout: 0 }, expected, () => reading);
}

/** An event that has not happened yet may be on its way, so its absence is watched for this long, or for the step's own limit. */
export const quietPeriod = 500;

export async function happens(
  context: Pick<StepContext, 'not' | 'timeout' | 'within'>,
  expected: string,
  read: () => Reading | Promise<Reading>,
): Promise<void> {
  await (context.not ? stays : eventually)(context, expected, read);
}

/** Fails as soon as the assertion no longer holds, within the quiet period. */
export async function stays(
  context: { not: boolean; within?: number },
  expected: string,
  read: () => Reading | Promise<Reading>,
): Promise<void> {
  const deadline = performance.now() + (context.within ?? quietPeriod);
  for (;;) {
    await now(context, expected, await read());
    if (performance.now() >= deadline) return;
    await pause(25);
  }
}

/** Waits for something that an action needs. */
export async function waitFor<T>(
  { timeout }: Pick<StepContext, 'timeout'>,
  complaint: string,
  read: () => T | undefined | Promise<T | undefined>,
): Promise<T> {
  let found: T | undefined;
  await eventually({ not: false, timeout }, '', async () => ({
    holds: (found = await read()) !== undefined,
    actual: '',
  })).catch((error: Error) => {
    throw error instanceof Mismatch ? new Error(complaint) : error;
  });
  return found as T;
}

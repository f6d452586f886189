import { once } from 'node:events';

const readingTime = 1_500;

/** A page that hangs, or an answer that never ends, must not use up the scenario's time. A reading that fails gives undefined. */
export async function inTime<Value>(
  reading: Promise<Value> | undefined,
): Promise<Value | undefined> {
  const timeUp = once(AbortSignal.timeout(readingTime), 'abort').then(() => undefined);
  return Promise.race([reading?.catch(() => undefined), timeUp]);
}

// These tests wait on a clock that only they move, so five seconds take no time and no result depends on the machine.
import { afterEach, beforeEach, vi } from 'vitest';

/** Each test of the file then starts at 1 s, long after the time 0 that stands for "never". */
export function useFakeClock() {
  beforeEach(() => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] });
    vi.advanceTimersByTime(1_000);
  });
  afterEach(() => vi.useRealTimers());
}

/** This runs the clock until the work ends, and gives its value or error with the milliseconds that it took. */
export async function timed(work) {
  const started = performance.now();
  let outcome;
  const end = (fields) => (outcome = { ...fields, took: performance.now() - started });
  work().then(
    (value) => end({ value }),
    (error) => end({ error }),
  );
  await vi.advanceTimersByTimeAsync(0);
  while (!outcome) {
    if (performance.now() - started > 60_000) throw new Error('The work did not end in a minute.');
    await vi.advanceTimersByTimeAsync(5);
  }
  return outcome;
}

/** This gives a function that returns `before` until `delay` milliseconds have passed, and then `after`. */
export function changing(before, delay, after) {
  const changesAt = performance.now() + delay;
  return () => (performance.now() < changesAt ? before : after);
}

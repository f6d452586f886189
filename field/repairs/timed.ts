/** The command runs with two workers, and its result has the whole seconds that it took. */
export async function timed(suite, ...args) {
  const started = performance.now();
  const result = await suite.cli(...args, '--workers', '2');
  return { ...result, seconds: Math.round((performance.now() - started) / 1000) };
}

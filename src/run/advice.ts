// Advice says why a step has failed, or what to write instead. A failure tells it below what was seen.

const advice = new WeakMap<Error, string>();

export function withAdvice(error: Error, text: string): Error {
  advice.set(error, text);
  return error;
}

export function adviceOn(error: unknown): string | undefined {
  return error instanceof Error ? advice.get(error) : undefined;
}

// A typed step can be cancelled. It then starts no further action, and waits no longer.
import { AsyncLocalStorage } from 'node:async_hooks';

const signals = new AsyncLocalStorage<AbortSignal>();

export function cancellable<Value>(
  signal: AbortSignal,
  work: () => Promise<Value>,
): Promise<Value> {
  return signals.run(signal, work);
}

export function refuseIfCancelled(): void {
  if (signals.getStore()?.aborted) throw new Error('The step was cancelled.');
}

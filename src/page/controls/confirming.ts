// An action is confirmed: afterwards the control holds what was asked, or the step fails.
import { translate } from '../../base/reasons.js';
import type { Outcome } from '../../shared/facts.js';
import type { Target } from '../target.js';
import { NoAnswer, Unconfirmed, Unknown } from '../unknown.js';
import { pollFor } from '../waiting.js';

/** `complaint` says what is wrong, until nothing is. */
export async function confirm(
  target: Target,
  complaint: () => Promise<string | undefined>,
  timeout = target.context.timeout,
): Promise<void> {
  if (target.context.isJudgedLater) return;
  let last: string | undefined;
  await pollFor(target.page, timeout, async () => {
    last = await complaint().catch((error: unknown) => {
      if (error instanceof NoAnswer)
        return translate`${target.name()} could not be confirmed. ${error.message}`;
      // An action may close its tab, lead elsewhere or remove its own control, which shows that it took.
      if (error instanceof Unknown || target.page.isClosed()) return undefined;
      throw error;
    });
    return last === undefined || undefined;
  });
  if (last !== undefined) throw new Unconfirmed(last);
}

/** This says what became of the control since `beforeEntry` was read. A control that has gone gives undefined. */
export async function outcomeOf(target: Target, lastTyped?: string): Promise<Outcome | undefined> {
  const { value } = await target.askAgain('outcome', lastTyped);
  // Another row may have moved up to the place of the one that was acted on.
  const isByPlace = target.segments.some((segment) =>
    segment.type === 'element'
      ? segment.nth !== undefined
      : ['rowNumber', 'firstRow', 'lastRow'].includes(segment.type),
  );
  return value && !(value.isReplaced && isByPlace) ? value : undefined;
}

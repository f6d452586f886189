// A page file's elements as a step would find them, for the commands that have no step.
import { drawnRowsOf } from '../page/controls/rows.js';
import { Target } from '../page/target.js';
import { Unknown } from '../page/unknown.js';
import type { Segment } from '../plan/plan.js';
import type { InspectContext } from './inspect-context.js';

export function targetAt(segments: Segment[], { page, catalog, timeout }: InspectContext): Target {
  return new Target(segments, {
    page,
    kinds: catalog.kinds,
    text: (value) => value.join(''),
    nameOf: ({ segments: named }) =>
      `"${named.findLast((each) => each.type === 'element')?.spec.name}"`,
    actionTimeout: timeout,
    timeout,
    isAction: true,
    isJudgedLater: false,
    seen: new Set(),
    settle: () => Promise.resolve(),
  });
}

/** The ways to the first rows of a list or table. None where its rows cannot be told. */
export async function firstRows(list: Target, most: number): Promise<Segment[][]> {
  const drawn = await drawnRowsOf(list).count();
  const numbers = Array.from({ length: Math.min(drawn, most) }, (_, index) => String(index + 1));
  return numbers.map((number) => [...list.segments, { type: 'rowNumber', value: [number] }]);
}

/** How many elements it matches. None where the way to it is broken. */
export async function countOf(target: Target): Promise<number> {
  try {
    return target.reportIn(await target.look('nothing')).matches;
  } catch (error) {
    if (error instanceof Unknown) return 0;
    throw error;
  }
}

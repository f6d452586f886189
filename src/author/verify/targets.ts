// This file finds a page file's elements as a step would, for the commands that have no step.
import { drawnRowsOf } from '../../page/controls/rows.js';
import { Target } from '../../page/target.js';
import { Unknown } from '../../page/unknown.js';
import type { Segment } from '../../plan/plan.js';
import { Relabeller } from '../../run/relabel.js';
import type { StageReport } from '../../shared/protocol.js';
import type { InspectContext } from '../inspect-context.js';

export function targetAt(segments: Segment[], context: InspectContext): Target {
  const { page, catalog, timeout, labels } = context;
  return new Target(new Relabeller(labels).segments(segments), {
    shownOption: (option) => option,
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
    hasTimers: async () => false,
    settle: () => Promise.resolve(),
  });
}

/** This returns the first rows of a list or table. There are none if its rows cannot be recognised. */
export async function firstRows(list: Target, most: number): Promise<Segment[]> {
  const drawn = await drawnRowsOf(list).count();
  const numbers = Array.from({ length: Math.min(drawn, most) }, (_, index) => String(index + 1));
  return numbers.map((number) => ({ type: 'rowNumber', value: [number] }));
}

/** A broken path to the target gives no matches. */
export async function reportOn(target: Target): Promise<Pick<StageReport, 'matches' | 'hidden'>> {
  try {
    return target.reportIn(await target.look('nothing'));
  } catch (error) {
    if (error instanceof Unknown) return { matches: 0, hidden: 0 };
    throw error;
  }
}

export async function countOf(target: Target): Promise<number> {
  return (await reportOn(target)).matches;
}

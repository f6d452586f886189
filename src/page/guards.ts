import type { Locator } from '@playwright/test';
import { hasRows } from '../catalog/kinds.js';
import { linkName, severalRows } from './diagnose.js';
import type { ElementNamer, LocateContext, Located } from './locate.js';
import { isTimeout } from './playwright-errors.js';

export async function requireState(
  locator: Locator,
  state: 'attached' | 'detached' | 'visible',
  timeout: number,
  message: string,
): Promise<void> {
  await (state === 'detached' ? locator : locator.first())
    .waitFor({ state, timeout })
    .catch((error: Error) => {
      throw isTimeout(error) ? new Error(message) : error;
    });
}

/** Keeps an assertion from passing because its container is missing, and a step from taking the wrong row. */
export async function guardChain(
  chain: Located[],
  checksAbsence: boolean,
  timeout: number,
  nameOf: ElementNamer,
): Promise<void> {
  for (const [index, { segment, locator }] of chain.entries()) {
    const name = (): string => linkName(chain, index, nameOf);
    if (segment.type === 'row' && (await locator.count()) > 1)
      await requireState(
        locator.nth(1),
        'detached',
        timeout,
        severalRows(name(), await locator.count()),
      );
    if (checksAbsence && index < chain.length - 1)
      await requireState(
        locator,
        'attached',
        timeout,
        `${name()} was not found, so nothing can be said of what is in it.`,
      );
  }
}

/** For an assertion of absence that has passed: was that only because the rows were not recognised? */
export async function refuseDoubtfulAbsence(
  { segment, spec, rows }: Located,
  { kinds, text, timeout }: LocateContext,
): Promise<void> {
  const isAboutRows =
    segment.type === 'row' || (segment.type === 'element' && hasRows(kinds.get(spec.kind)));
  const doubt =
    isAboutRows &&
    (await rows.doubt(segment.type === 'row' ? text(segment.value) : undefined, timeout));
  if (doubt) throw new Error(doubt);
}

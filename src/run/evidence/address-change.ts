// This file says whether the tab has ended up at an address that the scenario did not expect.
import { nameKey } from '../../base/names.js';
import { translate } from '../../base/reasons.js';
import { endsWithPathOf, routeOf } from '../../compare/addresses.js';
import { elementsOf, pageOf, type PlanStep } from '../../plan/plan.js';
import { isAddress } from '../../shared/addresses.js';
import type { BrowserState } from '../browser-state.js';
import type { AttemptContext } from '../host.js';
import type { Incident } from './clues.js';
import { maskedAddress, maskedRoute, type Mask } from './masking.js';

export interface Move {
  action: PlanStep;
  opensPage: boolean;
  /** The action began at this address. */
  from: string;
  /** It asked for a document at this address, if it asked for any. */
  askedFor: string | undefined;
  failed: PlanStep;
  /** Another page would explain the failure, since the step found nothing or has read the address. */
  isAboutPlace: boolean;
}

export function addressIncident(
  move: Move,
  browser: BrowserState,
  { catalog, mask }: Pick<AttemptContext, 'catalog' | 'mask'>,
): Incident | undefined {
  const { action, opensPage, from, askedFor, failed, isAboutPlace } = move;
  const now = browser.page.url();
  const expected = (opensPage ? askedFor : undefined) ?? from;
  if (![now, expected].every((address) => /^https?:/.test(address))) return undefined;
  const hasArrivedAt = (address: string): boolean =>
    new URL(address).host === new URL(now).host && endsWithPathOf(now, address);
  if (routeOf(expected) === routeOf(now) || (opensPage && hasArrivedAt(expected))) return undefined;

  const ownPath = catalog.pages.get(nameKey(pageOf(failed) ?? action.leadsTo ?? ''))?.path;
  if (ownPath !== undefined && isAtPath(now, ownPath, browser)) return undefined;
  const isLink = elementsOf(action).at(-1)?.kind === 'link';
  const hasFollowedLink = isLink && (askedFor === undefined || hasArrivedAt(askedFor));
  if (hasFollowedLink && ownPath === undefined) return undefined;

  const [start, end] = [shown(expected, now, mask), shown(now, expected, mask)];
  return {
    type: 'address',
    key: end,
    text: opensPage
      ? translate`Opening ${start} led to ${end}.`
      : translate`The address changed from ${start} to ${end}.`,
    isSymptom: !isAboutPlace || !(opensPage || ownPath !== undefined),
  };
}

function isAtPath(address: string, path: string, browser: BrowserState): boolean {
  try {
    return isAddress(address, browser.url(path));
  } catch {
    // The project has no base URL, or the path needs a variable.
    return false;
  }
}

/** The origin is shown only where the two differ in it. A query may hold a token. */
function shown(address: string, other: string, mask: Mask): string {
  const isForeign = new URL(address).origin !== new URL(other).origin;
  return (isForeign ? maskedAddress(address, mask).origin : '') + maskedRoute(address, mask);
}

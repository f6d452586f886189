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
  if (!hasMoved(expected, now, opensPage)) return undefined;

  const ownPath = catalog.pages.get(nameKey(pageOf(failed) ?? action.leadsTo ?? ''))?.path;
  if (ownPath !== undefined && isAtPath(now, ownPath, browser)) return undefined;
  const isLink = elementsOf(action).at(-1)?.kind === 'link';
  const hasFollowedLink = isLink && (askedFor === undefined || !hasMoved(askedFor, now, true));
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

/** This is the key that the incident of an opening has, or undefined if the opening ended where it should. */
export function redirectKey(askedFor: string, end: string, mask: Mask): string | undefined {
  return hasMoved(askedFor, end, true) ? shown(end, askedFor, mask) : undefined;
}

/** An opening has arrived also where the app has put a language before its path. */
function hasMoved(expected: string, now: string, isOpening: boolean): boolean {
  if (![now, expected].every((address) => /^https?:/.test(address))) return false;
  if (new URL(expected).host !== new URL(now).host) return true;
  return routeOf(expected) !== routeOf(now) && !(isOpening && endsWithPathOf(now, expected));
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

// This file ranks the claims of two checks. One is stricter only if the other follows from it.
import { isDeepStrictEqual } from 'node:util';
import { readings } from '../../../catalog/questions.js';
import { excludes, isWithin, type Certainty } from './accepted.js';
import type { Claim } from './claims.js';

export type Shift = 'same' | 'stricter' | 'looser' | 'unranked';

export function shiftBetween(old: Claim[], now: Claim[]): Shift {
  const lost = old.filter((claim) => !followsFrom(now, claim, 'sure'));
  const fresh = now.filter((claim) => !followsFrom(old, claim, 'likely'));
  if (lost.length === 0) return fresh.length === 0 ? 'same' : 'stricter';
  if (fresh.length === 0) return 'looser';
  // A gain in one part does not make up for a loss in another.
  const isGone = (claim: Claim): boolean =>
    !fresh.some((other) => other.name === claim.name || expectsSame(claim, other));
  const losesPart =
    (old.length > 1 && lost.some(isGone)) ||
    lost.some((claim) => fresh.some((other) => losesFacet(claim, other)));
  return losesPart ? 'looser' : 'unranked';
}

export function followsFrom(claims: Claim[], wanted: Claim, certainty: Certainty): boolean {
  return claims.some((claim) => implies(claim, wanted, certainty));
}

function implies(claim: Claim, other: Claim, certainty: Certainty): boolean {
  if (!other.isNegated && showsPresence(claim, other, certainty)) return true;
  // To deny a claim is also to deny each that it follows from.
  if (claim.isNegated) return other.isNegated && entails(other, claim, certainty);
  if (!other.isNegated) return entails(claim, other, certainty);
  const isExcluded = ([facet, accepted]: [string, Claim['facets'][string]]): boolean => {
    const own = claim.facets[facet];
    return own !== undefined && excludes(own, accepted);
  };
  return hasSameTopic(claim, other) && Object.entries(other.facets).some(isExcluded);
}

/** Both claims are taken as if they were not negated. */
function entails(claim: Claim, other: Claim, certainty: Certainty): boolean {
  if (claim.reads === readings.visible && other.reads === readings.attached)
    return isSamePath(claim, other);
  if (claim.reads !== other.reads || claim.name !== other.name) return false;
  const looksInContainer =
    claim.isShownText && other.isShownText && other.facets.value?.is === 'part';
  const isInReach =
    isSamePath(claim, other) ||
    (looksInContainer && isInside(claim, other)) ||
    (claim.holdsInside && isInside(other, claim));
  return (
    isInReach &&
    Object.entries(other.facets).every(([facet, accepted]) => {
      const own = claim.facets[facet];
      return own !== undefined && isWithin(own, accepted, certainty);
    })
  );
}

/** A check of an element shows that it is there, and that its containers are. Only text is sure to show. */
function showsPresence(claim: Claim, other: Claim, certainty: Certainty): boolean {
  if (other.reads !== readings.visible && other.reads !== readings.attached) return false;
  const isVisible = claim.reads === readings.visible && !claim.isNegated;
  if (!(claim.needsElement || isVisible) || !isInside(claim, other)) return false;
  if (certainty === 'likely' || isVisible || other.reads === readings.attached) return true;
  const { value } = claim.facets;
  const hasRows = Object.keys(claim.facets).some((facet) => facet.startsWith('cell '));
  const hasText = claim.isShownText && value !== undefined && 'text' in value && value.text !== '';
  return !claim.isNegated && (hasText || hasRows);
}

/** One facet has become wider or is gone, whatever has become of the others. */
function losesFacet(old: Claim, now: Claim): boolean {
  if (!hasSameTopic(old, now) || old.isNegated || now.isNegated) return false;
  const names = Object.keys(old.facets);
  const newNames = Object.keys(now.facets);
  const onlyDrops = newNames.length > 0 && newNames.every((facet) => names.includes(facet));
  return Object.entries(old.facets).some(([facet, before]) => {
    const after = now.facets[facet];
    if (!after) return onlyDrops;
    return isWithin(before, after, 'likely') && !isWithin(after, before, 'likely');
  });
}

function hasSameTopic(one: Claim, other: Claim): boolean {
  return one.reads === other.reads && one.name === other.name && isSamePath(one, other);
}

function isSamePath(one: Claim, other: Claim): boolean {
  return one.path.length === other.path.length && isInside(one, other);
}

function isInside(inner: Claim, outer: Claim): boolean {
  return outer.path.every((segment, index) => inner.path[index] === segment);
}

/** A field or a header that is expected to hold the same value may only have a new name. */
export function expectsSame({ facets }: Claim, other: Claim): boolean {
  return Object.keys(facets).length > 0 && isDeepStrictEqual(facets, other.facets);
}

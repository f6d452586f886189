// This file reads whether something is expanded.
import { hasRole } from '../dom/roles.js';
import {
  closest,
  descendants,
  isElement,
  isTag,
  only,
  referencedBy,
  selfAndAncestorsWithin,
  siblingsOf,
} from '../dom/tree.js';
import { depths } from '../guesses.js';
import { hasContent } from '../rows/non-data-rows.js';
import { areBuiltAlike } from '../visibility/looks.js';
import { isPainted } from '../visibility/visibility.js';

/** The answer is undefined where neither the element nor its section tells. */
export function isExpanded(element: Element): boolean | undefined {
  return declaredState(element) ?? shownState(element);
}

function declaredState(element: Element): boolean | undefined {
  const saysSo = (each: Element): boolean =>
    each.hasAttribute('aria-expanded') || isTag(each, 'details');
  const summary = closest(element, 'summary');
  const near = selfAndAncestorsWithin(element, depths.expandedState).find((each) =>
    each.hasAttribute('aria-expanded'),
  );
  const stateHolder =
    [element].find(saysSo) ??
    summary?.parentElement ??
    near ??
    only(descendants(element, saysSo, { outermost: true }));
  if (!stateHolder) return closest(element, 'details')?.hasAttribute('open');
  return isTag(stateHolder, 'details')
    ? stateHolder.open
    : stateHolder.getAttribute('aria-expanded') === 'true';
}

/** These have been seen hidden after a header, so they are its section also while they show. */
const knownSections = new WeakSet<Element>();

function shownState(header: Element): boolean | undefined {
  const section = sectionOf(header);
  if (!section) return undefined;
  for (const part of section) knownSections.add(part);
  return section.some(isPainted);
}

function sectionOf(header: Element): Element[] | undefined {
  const controlled = referencedBy(header, 'aria-controls');
  if (controlled.length > 0) return controlled;

  // A header's link or button may stand alone in a heading or a legend.
  const wrappers = selfAndAncestorsWithin(header, depths.expandedState);
  const whole =
    wrappers.findLast((each) => hasRole(each, 'heading') || isTag(each, 'legend')) ?? header;
  const after = [...siblingsOf(whole, 'after')].filter(isElement).filter(hasContent);
  const nextHeader = after.findIndex((each) => isPainted(each) && areBuiltAlike(each, whole));
  const section = nextHeader < 0 ? after : after.slice(0, nextHeader);
  const isKnown = isTag(whole, 'legend') || section.some((each) => knownSections.has(each));
  return section.length > 0 && (isKnown || !section.some(isPainted)) ? section : undefined;
}

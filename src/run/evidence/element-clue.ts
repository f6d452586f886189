// This file turns what was wrong with a step's element into a clue, by which other failures can be told to be the same.
import { nameKey } from '../../base/names.js';
import { translate } from '../../base/reasons.js';
import { quoteAll } from '../../base/text.js';
import { identityOf, type Catalog, type Element } from '../../catalog/catalog.js';
import type { ElementFault } from '../../page/unknown.js';
import type { PlanStep, Segment } from '../../plan/plan.js';
import type { Resolver } from '../resolve.js';
import type { ElementClue } from './clues.js';

const maxNamesTold = 3;

export function elementClue(
  { segments, problem, summary, others = [], lookalike }: ElementFault,
  step: PlanStep,
  { catalog, resolver }: { catalog: Catalog; resolver: Resolver },
): ElementClue | undefined {
  const namedAt = segments.findLastIndex(({ type }) => type === 'element');
  const named = segments[namedAt];
  if (named?.type !== 'element') return undefined;
  const { spec } = named;
  const keyOf = (segment: Segment): unknown => {
    if (segment.type !== 'element')
      return 'value' in segment ? resolver.text(segment.value) : segment.type;
    const values = [segment.for, segment.near].map((value) => value && resolver.text(value));
    return [identityOf(segment.spec), spec.isUnlisted && step.page, segment.nth, ...values];
  };

  // A column is the same in every row, and a button of a row is the same entry in each.
  const isColumn = ['cell', 'header'].includes(segments.at(-1)?.type ?? '');
  const parts = isColumn ? [named, ...segments.slice(-1)] : segments.slice(namedAt);
  const isData = problem !== 'misread' && (parts.length > 1 || named.for !== undefined);
  const listed = listedNames(catalog);
  const isUnlisted = (name: string): boolean => !listed.has(nameKey(name));
  const unlisted = lookalike === undefined ? others.filter(isUnlisted) : [];
  const isWorthTelling = !isData && unlisted.length > 0 && unlisted.length <= maxNamesTold;
  return {
    key: JSON.stringify([problem, ...parts.map(keyOf)]),
    text: isWorthTelling
      ? translate`${summary} No page file has ${quoteAll(unlisted)}, which is there and of its kind.`
      : summary,
    at: isData ? step.at : spec.at,
    isMissing: problem === 'missing',
    entry: isData || problem === 'hidden' ? undefined : identityOf(spec),
    hasUnlistedOfKind: unlisted.length > 0,
    hasLookalike: problem === 'misread' || (lookalike !== undefined && isUnlisted(lookalike)),
  };
}

function listedNames({ pages }: Catalog): Set<string> {
  const namesIn = (elements: Map<string, Element>): string[] =>
    [...elements.values()].flatMap(({ spec: { name, locator }, elements: inner }) => [
      locator.name ?? locator.label ?? name,
      ...namesIn(inner),
    ]);
  return new Set([...pages.values()].flatMap(({ elements }) => namesIn(elements)).map(nameKey));
}

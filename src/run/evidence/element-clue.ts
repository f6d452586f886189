// This file turns what was wrong with a step's element into a clue, by which other failures can be told to be the same.
import { nameKey } from '../../base/names.js';
import { translate } from '../../base/reasons.js';
import { quoteAll } from '../../base/text.js';
import { identityOf, traitsOf, type Catalog, type Element } from '../../catalog/catalog.js';
import { describeObstacle } from '../../page/obstacles.js';
import type { ElementFault } from '../../page/unknown.js';
import { elementsOf, isText, type PlanStep, type Segment } from '../../plan/plan.js';
import type { AttemptContext } from '../host.js';
import type { ElementClue } from './clues.js';

type ClueContext = Pick<AttemptContext, 'catalog' | 'resolver'>;

const maxNamesTold = 3;

export function elementClue(
  { segments, problem, summary, column, others = [], lookalike }: ElementFault,
  step: PlanStep,
  { catalog, resolver }: ClueContext,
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

  // A cell or a button is the same entry in every row.
  const isColumn = ['cell', 'header'].includes(segments.at(-1)?.type ?? '');
  const parts = isColumn ? [named, ...segments.slice(-1)] : segments.slice(namedAt);
  const isData = problem !== 'misread' && (parts.length > 1 || named.for !== undefined);
  const listed = listedNames(catalog);
  const isUnlisted = (name: string): boolean => !listed.has(nameKey(name));
  const unlisted = lookalike === undefined ? others.filter(isUnlisted) : [];
  const isWorthTelling = !isData && unlisted.length > 0 && unlisted.length <= maxNamesTold;
  return {
    key: JSON.stringify(column ? [keyOf(named), nameKey(column)] : [problem, ...parts.map(keyOf)]),
    text: isWorthTelling
      ? translate`${summary} Of its kind, the page has ${quoteAll(unlisted)}, which no page file lists.`
      : summary,
    at: isData ? step.at : spec.at,
    isMissing: problem === 'missing',
    entry: isData || problem === 'hidden' ? undefined : identityOf(spec),
    hasUnlistedOfKind: unlisted.length > 0,
    hasLookalike: problem === 'misread' || (lookalike !== undefined && isUnlisted(lookalike)),
  };
}

/** A check that misses a column has met the same fault as a step that needs its cells. */
export function missingColumnOf(
  step: PlanStep,
  { catalog, resolver }: ClueContext,
): ElementFault | undefined {
  const { checksColumn, namesColumns = '' } = traitsOf(step, catalog);
  const { element, [namesColumns]: name } = step.args;
  if (!checksColumn || step.not || element?.type !== 'element' || !isText(name)) return undefined;
  const column = resolver.text(name.value);
  const table = elementsOf(step).at(-1)!;
  const summary = describeObstacle(
    { type: 'noColumn', name: column, columns: [] },
    table.name,
    table,
  );
  return { segments: element.segments, problem: 'misread', column, summary };
}

function listedNames({ pages }: Catalog): Set<string> {
  const namesIn = (elements: Map<string, Element>): string[] =>
    [...elements.values()].flatMap(({ spec: { name, locator }, elements: inner }) => [
      locator.name ?? locator.label ?? name,
      ...namesIn(inner),
    ]);
  return new Set([...pages.values()].flatMap(({ elements }) => namesIn(elements)).map(nameKey));
}

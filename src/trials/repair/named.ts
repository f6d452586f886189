// This file gathers what the project's steps name beyond its page files. None of that may stand in for something lost.
import { elementArguments } from '../../author/listing/uses.js';
import { columnsNamedBy } from '../../author/verify/expectations.js';
import { emptyRecord, mapValues } from '../../base/collections.js';
import { nameKey } from '../../base/names.js';
import type { Catalog } from '../../catalog/catalog.js';
import { knownText, reachableSteps, type ElementArgument, type Plan } from '../../plan/plan.js';
import { literal } from '../../shared/selectors.js';
import type { Named } from '../loss.js';

export function namedIn(plans: Plan[], catalog: Catalog): Named {
  const elements = new Map<string, Named['elements'][number]>();
  const columns = emptyRecord<string[]>();
  for (const step of plans.flatMap(({ steps }) => reachableSteps(steps)))
    for (const argument of elementArguments(step)) {
      for (const element of elementsIn(argument)) elements.set(JSON.stringify(element), element);
      for (const [table, column] of columnsNamedBy(step, argument, catalog)) {
        const known = (columns[nameKey(table.name)] ??= []);
        if (!known.includes(column)) known.push(column);
      }
    }
  return { elements: [...elements.values()], columns };
}

function elementsIn({ page, segments }: ElementArgument): Named['elements'] {
  return segments.flatMap((segment) => {
    if (segment.type !== 'element') return [];
    const { kind, locator, isUnlisted } = segment.spec;
    if (!segment.for) return isUnlisted ? { page, kind, locator } : [];
    const value = knownText(segment.for);
    if (value === undefined || locator.css || locator.xpath) return [];
    const filled = mapValues(locator as Record<string, string>, (text) =>
      text.replaceAll('${for}', () => literal(value)),
    );
    return { page, kind, locator: filled };
  });
}

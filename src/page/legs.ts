// Turns what a step and its page file say of an element into the legs of a route.
import type { Page } from '@playwright/test';
import type { ElementSpec } from '../catalog/catalog.js';
import type { Kind } from '../catalog/kinds.js';
import type { Segment, Value } from '../plan/plan.js';
import { elementStage } from '../shared/element-stage.js';
import type { RowKey, Stage } from '../shared/protocol.js';
import { fillFor } from '../shared/selectors.js';
import { findExactly } from './find.js';
import { offer, type Leg } from './route.js';

export interface RouteContext {
  page: Page;
  kinds: Map<string, Kind>;
  text(value: Value): string;
}

export function legsTo(segments: Segment[], context: RouteContext): Leg[] {
  const legs: Leg[] = [];
  let list: ElementSpec | undefined;
  for (const [index, segment] of segments.entries()) {
    const isLast = index === segments.length - 1;
    if (segment.type === 'element') {
      const { spec } = segment;
      const leg = elementLeg(spec, context, segment.for && context.text(segment.for));
      legs.push({
        ...leg,
        segment: index,
        entersFrame: !isLast && context.kinds.get(spec.kind)?.is.has('frame'),
      });
      list = spec;
    } else if (list) {
      if (segment.type !== 'cell') legs.push(...rowsLegs(list, context));
      if (segment.type === 'row') legs.push(...keyLegs(list, context));
      legs.push({ stage: rowStage(segment, list, context), segment: index });
    }
  }
  return legs;
}

/** From a list or table to all of its rows. */
export function rowsLegs({ kind: kindName, row }: ElementSpec, context: RouteContext): Leg[] {
  const kind = context.kinds.get(kindName);
  const isTable = kind?.is.has('table') ?? false;
  const { rows: ownRows } = kind?.operations ?? {};
  const legs: Leg[] = [];
  if (row) legs.push(elementLeg({ kind: 'row', locator: row }, context, '', { keepsAll: true }));
  else if (ownRows) legs.push({ stage: { type: 'element', keepsAll: true }, ownWay: ownRows });
  return [...legs, { stage: { type: 'rows', isTable, hasRowLocator: legs.length > 0 } }];
}

/** From the rows to the elements that name them, where the page file has such. */
export function keyLegs({ key }: ElementSpec, context: RouteContext): Leg[] {
  return typeof key === 'object' ? [elementLeg(key, context, '', { keepsAll: true })] : [];
}

export function rowKeyOf({ key }: ElementSpec): RowKey {
  if (key === undefined) return { by: 'default' };
  return typeof key === 'object' ? { by: 'element' } : { by: 'column', name: key };
}

function rowStage(
  segment: Exclude<Segment, { type: 'element' }>,
  list: ElementSpec,
  { text }: RouteContext,
): Stage {
  if (!('value' in segment))
    return { type: 'rowNumber', number: segment.type === 'firstRow' ? 1 : -1 };
  const value = text(segment.value);
  if (value.trim() === '') throw new Error('A row or column cannot be named by empty text.');
  if (segment.type === 'row') return { type: 'row', name: value, key: rowKeyOf(list) };
  if (segment.type === 'cell') return { type: 'cell', column: value };

  const isCountingNumber = /^0*[1-9]\d*$/.test(value.trim());
  if (!isCountingNumber) throw new Error(`Rows are counted from 1, so there is no row "${value}".`);
  return { type: 'rowNumber', number: Number(value) };
}

export function elementLeg(
  { kind: kindName, locator }: Pick<ElementSpec, 'kind' | 'locator'>,
  { page, kinds }: Omit<RouteContext, 'text'>,
  value = '',
  { keepsAll = false } = {},
): Leg {
  const kind = kinds.get(kindName);
  const ownFind = kind?.operations.find;
  const { name: written, ...besidesName } = locator;
  if (ownFind && written !== undefined && Object.keys(besidesName).length === 0)
    return {
      stage: { type: 'element', keepsAll },
      ownWay: (scope) => ownFind(scope, fillFor(written, value)),
    };

  const { stage, others } = elementStage(locator, kind, value, keepsAll);
  if (stage.name?.isTable) return { stage };
  const exact = offer(findExactly(page, locator, kind, value), 'exact');
  const allowed = others && offer(findExactly(page, others, kind, value), 'allowed');
  return { stage, offers: allowed ? exact.or(allowed) : exact };
}

// This file turns what a step and its page file say of an element into the stages of a route.
import type { Page } from '@playwright/test';
import { translate } from '../base/reasons.js';
import type { ElementSpec } from '../catalog/catalog.js';
import type { Kind } from '../catalog/kinds.js';
import { kindOfPart, type ElementSegment, type Segment, type Value } from '../plan/plan.js';
import { elementStage } from '../shared/element-stage.js';
import type { RowKey, Stage } from '../shared/protocol.js';
import { fillFor } from '../shared/selectors.js';
import { findExactly } from './find.js';
import { offer, type RouteStage } from './route.js';

export interface RouteContext {
  page: Page;
  kinds: Map<string, Kind>;
  text(value: Value): string;
}

export function routeTo(segments: Segment[], context: RouteContext): RouteStage[] {
  const route: RouteStage[] = [];
  let list: ElementSpec | undefined;
  for (const [index, segment] of segments.entries()) {
    const isLast = index === segments.length - 1;
    if (segment.type === 'element') {
      const { spec } = segment;
      const routeStage = stageToElement(spec, context, segment.for && context.text(segment.for));
      route.push({
        ...routeStage,
        stage: withPick(routeStage.stage, segment, context),
        segment: index,
        entersFrame: !isLast && context.kinds.get(spec.kind)?.is.has('frame'),
      });
      list = spec;
    } else if (list) {
      if (segment.type === 'header' || kindOfPart(segment.type) === 'row')
        route.push(...stagesToRows(list, context));
      if (segment.type === 'row') route.push(...stagesToKeys(list, context));
      route.push({ stage: rowStage(segment, list, context), segment: index });
    }
  }
  return route;
}

function withPick(stage: Stage, { nth, near }: ElementSegment, { text }: RouteContext): Stage {
  if (stage.type !== 'element') return stage;
  if (nth) return { ...stage, pick: { nth } };
  return near ? { ...stage, pick: { near: text(near) } } : stage;
}

/** These stages lead from a list or table to all of its rows. */
export function stagesToRows(
  { kind: kindName, row }: ElementSpec,
  context: RouteContext,
): RouteStage[] {
  const kind = context.kinds.get(kindName);
  const isTable = kind?.is.has('table') ?? false;
  const { rows: ownRows } = kind?.operations ?? {};
  const route: RouteStage[] = [];
  if (row)
    route.push(stageToElement({ kind: 'row', locator: row }, context, '', { keepsAll: true }));
  else if (ownRows) route.push({ stage: { type: 'element', keepsAll: true }, ownLocator: ownRows });
  return [...route, { stage: { type: 'rows', isTable, hasRowLocator: route.length > 0 } }];
}

/** These stages lead from the rows to the elements that name them, where the page file has such a key. */
export function stagesToKeys({ key }: ElementSpec, context: RouteContext): RouteStage[] {
  return typeof key === 'object' ? [stageToElement(key, context, '', { keepsAll: true })] : [];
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
  if (segment.type === 'tickBox') return { type: 'tickBox' };
  if (!('value' in segment))
    return { type: 'rowNumber', number: segment.type === 'firstRow' ? 1 : -1 };
  const value = text(segment.value);
  if (value.trim() === '')
    throw new Error(translate`A row or column cannot be named by empty text.`);
  if (segment.type === 'row') return { type: 'row', name: value, key: rowKeyOf(list) };
  if (segment.type === 'node') return { type: 'node', path: value };
  if (segment.type === 'rowContaining') return { type: 'row', name: value, key: { by: 'text' } };
  if (segment.type !== 'rowNumber') return { type: segment.type, column: value };

  const isCountingNumber = /^0*[1-9]\d*$/.test(value.trim());
  if (!isCountingNumber)
    throw new Error(translate`Rows are counted from 1, so there is no row "${value}".`);
  return { type: 'rowNumber', number: Number(value) };
}

export function stageToElement(
  { kind: kindName, locator }: Pick<ElementSpec, 'kind' | 'locator'>,
  { page, kinds }: Omit<RouteContext, 'text'>,
  value = '',
  { keepsAll = false } = {},
): RouteStage {
  const kind = kinds.get(kindName);
  const ownFind = kind?.operations.find;
  const { name: written, ...besidesName } = locator;
  if (ownFind && written !== undefined && Object.keys(besidesName).length === 0)
    return {
      stage: { type: 'element', keepsAll },
      ownLocator: (scope) => ownFind(scope, fillFor(written, value)),
    };

  const { stage, others } = elementStage(locator, kind, value, keepsAll);
  if (stage.name?.isTable) return { stage };
  const exact = offer(findExactly(page, locator, kind, value), 'exact');
  const allowed = others && offer(findExactly(page, others, kind, value), 'allowed');
  return { stage, offers: allowed ? exact.or(allowed) : exact };
}

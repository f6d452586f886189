// Turns what a step and its page file say of an element into the legs of a route.
import type { Page } from '@playwright/test';
import type { ElementSpec } from '../catalog/catalog.js';
import type { LocatorDefinition } from '../catalog/define.js';
import type { Kind } from '../catalog/kinds.js';
import type { Segment, Value } from '../plan/plan.js';
import { findExactly } from './find.js';
import type { NameQuery, RowKey, Stage } from './in-page/protocol.js';
import { offer, type Leg } from './route.js';
import { fillFor } from './selectors.js';

export interface RouteContext {
  page: Page;
  kinds: Map<string, Kind>;
  text(value: Value): string;
}

/** The keys whose words a person sees. Of several, the first is the one that is read loosely. */
const namingKeys = ['name', 'label', 'placeholder', 'text', 'title', 'altText'] as const;

/** The built-in kinds that have no role, and that the page still knows by what they are. */
const knownWithoutRole = ['password', 'file', 'frame'];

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

  const exact = offer(findExactly(page, locator, kind, value), 'exact');
  const namingKey = namingKeys.find((key) => locator[key] !== undefined);
  const isNamedByRole = namingKey === undefined && locator.role !== undefined;
  if (!namingKey && !isNamedByRole) return { stage: { type: 'element', keepsAll }, offers: exact };

  const others = { ...locator };
  if (namingKey) delete others[namingKey];
  const readsRole = namingKey === 'name' || isNamedByRole;
  const hasOtherKeys = Object.keys(others).some((key) => key !== 'role' || !readsRole);
  const name = nameQuery(namingKey, locator, kind, value);
  const isPlainTable =
    kindName === 'table' &&
    namingKey === 'name' &&
    !hasOtherKeys &&
    !locator.role &&
    name.roles.includes('treegrid');
  if (isPlainTable)
    return { stage: { type: 'element', name: { ...name, isTable: true }, keepsAll } };
  // A role with other keys and no name leaves nothing to read loosely.
  if (isNamedByRole && hasOtherKeys) return { stage: { type: 'element', keepsAll }, offers: exact };

  const offers = hasOtherKeys
    ? exact.or(offer(findExactly(page, others, kind, value), 'allowed'))
    : exact;
  return { stage: { type: 'element', name, hasOtherKeys, keepsAll }, offers };
}

function nameQuery(
  key: (typeof namingKeys)[number] | undefined,
  locator: LocatorDefinition,
  kind: Kind | undefined,
  value: string,
): NameQuery {
  const { role } = locator;
  const name = key && fillFor(locator[key] ?? '', value);
  const kinds = [...(kind?.is ?? [])];
  if (key !== undefined && key !== 'name') return { by: key, name, kinds: [], roles: [] };

  if (role !== undefined) {
    const isKindsOwn = name !== undefined && kind?.roles[0] === role && !kind.is.has('panel');
    return { by: 'kind', name, kinds: isKindsOwn ? kinds : [], roles: [role] };
  }
  const roles = kind?.roles ?? [];
  const isKnown = roles.length > 0 || knownWithoutRole.some((known) => kinds.includes(known));
  return { by: isKnown ? 'kind' : (kind?.by ?? 'text'), name, kinds, roles };
}

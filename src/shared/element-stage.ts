// This file decides which of a locator's keys is a name that may be said loosely.
import type { LocatorDefinition } from './definitions.js';
import type { BuiltInKind, KindFacts } from './kinds.js';
import type { NameQuery, Stage } from './protocol.js';
import { fillFor } from './selectors.js';

export interface ElementStage {
  stage: Extract<Stage, { type: 'element' }>;
  /** A loosely named element must fit these keys too. */
  others?: LocatorDefinition;
}

/** A person sees the words of these keys. Of several, the first is the one that is read loosely. */
export const namingKeys = ['name', 'label', 'placeholder', 'text', 'title', 'altText'] as const;

/** These kinds have no role, and the page still knows their elements by their markup. */
const knownWithoutRole: BuiltInKind[] = ['password', 'file', 'frame'];

export function elementStage(
  locator: LocatorDefinition,
  kind: KindFacts | undefined,
  value: string,
  keepsAll: boolean,
): ElementStage {
  const onlyExact: ElementStage = { stage: { type: 'element', keepsAll } };
  const namingKey = namingKeys.find((key) => locator[key] !== undefined);
  const isNamedByRole = namingKey === undefined && locator.role !== undefined;
  if (!namingKey && !isNamedByRole) return onlyExact;

  const others = { ...locator };
  if (namingKey) delete others[namingKey];
  const readsRole = namingKey === 'name' || isNamedByRole;
  const hasOtherKeys = Object.keys(others).some((key) => key !== 'role' || !readsRole);
  const name = nameQuery(namingKey, locator, kind, value);

  const isPlainTable =
    kind?.name === 'table' &&
    namingKey === 'name' &&
    !hasOtherKeys &&
    !locator.role &&
    name.roles.includes('treegrid');
  if (isPlainTable)
    return { stage: { type: 'element', name: { ...name, isTable: true }, keepsAll } };
  // A role with other keys and no name leaves nothing to read loosely.
  if (isNamedByRole && hasOtherKeys) return onlyExact;
  return {
    stage: { type: 'element', name, hasOtherKeys, keepsAll },
    others: hasOtherKeys ? others : undefined,
  };
}

function nameQuery(
  key: (typeof namingKeys)[number] | undefined,
  locator: LocatorDefinition,
  kind: KindFacts | undefined,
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

import { nameKey, suggest } from '../base/names.js';
import type { Problems } from '../base/problem.js';
import type { Range } from '../base/range.js';
import { kindTable, type KindFacts } from '../shared/kinds.js';
import type { KindDefinition, KindOperations } from './define.js';

export interface Kind extends KindFacts {
  /** What a project does in its own way. */
  operations: KindOperations;
}

export function builtInKinds(): Map<string, Kind> {
  return new Map(
    Object.entries(kindTable).map(([name, kind]) => [
      name,
      {
        name,
        roles: 'roles' in kind ? [...kind.roles] : [],
        by: 'by' in kind ? kind.by : undefined,
        is: new Set([name]),
        operations: {},
      },
    ]),
  );
}

export function hasRows(kind: Kind | undefined): boolean {
  return kind !== undefined && (kind.is.has('list') || kind.is.has('table'));
}

/** The built-in kinds with a project's own, which win. */
export function loadKinds(
  defined: { definition: KindDefinition; at: Range }[],
  problems: Problems,
): Map<string, Kind> {
  const kinds = builtInKinds();
  const pending = new Map(defined.map((entry) => [nameKey(String(entry.definition.name)), entry]));
  const resolve = (key: string): Kind | undefined => {
    const entry = pending.get(key);
    if (!entry) return kinds.get(key);
    pending.delete(key);
    const { name: _, role, like, ...ownOperations } = entry.definition;
    const base = like === undefined ? undefined : resolve(nameKey(like));
    if (like !== undefined && !base)
      problems.error(
        'invalid-definition',
        entry.at,
        `There is no kind "${like}".${suggest(like, kinds.keys())}`,
      );
    const found = role
      ? { roles: [role] }
      : { roles: base?.roles ?? [], by: base ? base.by : ('label' as const) };
    const operations = { ...base?.operations, ...ownOperations };
    const kind = { name: key, ...found, is: new Set([key, ...(base?.is ?? [])]), operations };
    kinds.set(key, kind);
    return kind;
  };
  for (const key of [...pending.keys()]) resolve(key);
  return kinds;
}

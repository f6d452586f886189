import { nameKey, suggest } from '../base/names.js';
import type { Problems } from '../base/problem.js';
import type { Range } from '../base/range.js';
import {
  builtInKindNames,
  kindTable,
  rolesOfKinds,
  withRows,
  type BuiltInKind,
  type KindFacts,
} from '../shared/kinds.js';
import type { KindDefinition, KindOperations } from './define.js';

export interface Kind extends KindFacts {
  /** A project's kind may replace the built-in ways to find, read and set an element. */
  operations: KindOperations;
}

export function builtInKinds(): Map<string, Kind> {
  const kindNamed = (name: BuiltInKind): Kind => ({
    name,
    roles: rolesOfKinds(name),
    by: kindTable[name].by,
    is: new Set([name, ...(kindTable[name].like ?? [])]),
    operations: {},
  });
  return new Map(builtInKindNames.map((name) => [name, kindNamed(name)]));
}

export function hasRows(kind: Kind | undefined): boolean {
  return kind !== undefined && withRows.some((name) => kind.is.has(name));
}

/** A project's kinds are added to the built-in ones, and replace those of the same name. */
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

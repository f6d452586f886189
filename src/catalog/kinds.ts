import { nameKey, suggest } from '../base/names.js';
import type { Problems } from '../base/problem.js';
import type { Range } from '../base/range.js';
import type { KindDefinition, KindOperations } from './define.js';

export interface Kind {
  name: string;
  /** The roles that find it by name. With none, it is found `by` another locator. */
  roles: string[];
  by?: 'label' | 'text' | 'title';
  /** Its own name and those of the kinds that it is like. */
  is: Set<string>;
  /** What a project does in its own way. */
  operations: KindOperations;
}

const builtIn = {
  button: { roles: ['button'] },
  link: { roles: ['link'] },
  textbox: { roles: ['textbox', 'searchbox', 'spinbutton'] },
  password: { by: 'label' },
  textarea: { roles: ['textbox'] },
  checkbox: { roles: ['checkbox'] },
  switch: { roles: ['switch'] },
  radio: { roles: ['radio'] },
  radiogroup: { roles: ['radiogroup', 'group'] },
  select: { roles: ['combobox', 'listbox'] },
  combobox: { roles: ['combobox'] },
  file: { by: 'label' },
  slider: { roles: ['slider'] },
  text: { by: 'text' },
  heading: { roles: ['heading'] },
  image: { roles: ['img'] },
  panel: { roles: ['region', 'form', 'group', 'tabpanel', 'navigation', 'complementary'] },
  dialog: { roles: ['dialog', 'alertdialog'] },
  tabs: { roles: ['tablist'] },
  disclosure: { roles: ['button'] },
  menu: { roles: ['menu', 'menubar'] },
  menuitem: { roles: ['menuitem', 'menuitemcheckbox', 'menuitemradio'] },
  list: { roles: ['list'] },
  table: { roles: ['table', 'grid', 'treegrid'] },
  frame: { by: 'title' },
  // What a step names inside a list or table.
  row: { roles: ['row'] },
  cell: { roles: ['cell', 'gridcell'] },
} as const;

export type BuiltInKind = keyof typeof builtIn;

export function builtInKinds(): Map<string, Kind> {
  return new Map(
    Object.entries(builtIn).map(([name, kind]) => [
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

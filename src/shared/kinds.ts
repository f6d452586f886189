// This is the one table of built-in kinds. It says which roles find a kind, and which kind an element's role gives it.

export interface KindFacts {
  name: string;
  /** These roles find it by name. A kind with none is found `by` another locator. */
  roles: string[];
  by?: 'label' | 'text' | 'title' | 'value';
  /** This holds its own name, and those of the kinds that it is like. */
  is: Set<string>;
}

/** A person uses a control, names other elements inside a container, and only reads content. */
export type KindCategory = 'control' | 'container' | 'content';

interface KindEntry {
  category: KindCategory;
  /** These roles find the kind by its exact name. A kind with none is found `by` another locator. */
  roles?: readonly string[];
  by?: KindFacts['by'];
  /** It also takes the steps of these kinds, and is found as they are. */
  like?: readonly string[];
  /** These roles make an element this kind. They are its `roles` unless another kind shares those. */
  ownRoles?: readonly string[];
  /** No kind is made for these roles, so a new page file gives them this one. */
  adoptedRoles?: readonly string[];
  /** Where nothing has the exact name, an element with one of these roles passes for the kind. */
  looseRoles?: readonly string[];
  /** Where nothing has the exact name, an element that matches this selector passes for the kind. */
  looseSelector?: string;
}

/** An element of one of these roles holds a value. */
export const fieldRoles = [
  'textbox',
  'searchbox',
  'spinbutton',
  'combobox',
  'listbox',
  'checkbox',
  'switch',
  'radio',
  'slider',
];

const textRoles = ['textbox', 'searchbox', 'spinbutton'];
const buttonRoles = ['button', 'menuitem'];
const checkboxRoles = ['checkbox', 'switch', 'menuitemcheckbox'];

const entries = {
  button: {
    category: 'control',
    roles: ['button'],
    adoptedRoles: ['tab', 'option', 'treeitem'],
    looseRoles: buttonRoles,
    looseSelector: 'button[role=tab]',
  },
  link: { category: 'control', roles: ['link'], looseSelector: 'a' },
  // Pages draw what people call a tab or an icon as buttons and as links.
  tab: { category: 'control', roles: ['tab'], ownRoles: [], like: ['button', 'link'] },
  icon: { category: 'control', roles: ['button', 'link'], ownRoles: [], like: ['button', 'link'] },
  textbox: { category: 'control', roles: textRoles, looseRoles: textRoles },
  password: { category: 'control', by: 'label' },
  textarea: { category: 'control', roles: ['textbox'], ownRoles: [], looseRoles: textRoles },
  checkbox: { category: 'control', roles: ['checkbox'], looseRoles: checkboxRoles },
  switch: { category: 'control', roles: ['switch'], looseRoles: checkboxRoles },
  radio: { category: 'control', roles: ['radio'], looseRoles: ['menuitemradio'] },
  radiogroup: { category: 'container', roles: ['radiogroup', 'group'], ownRoles: ['radiogroup'] },
  select: { category: 'control', roles: ['combobox', 'listbox'] },
  combobox: {
    category: 'control',
    roles: ['combobox'],
    ownRoles: [],
    looseSelector: 'input[list], input[autocomplete=off]',
  },
  file: { category: 'control', by: 'label', looseSelector: 'input[type=file]' },
  slider: { category: 'control', roles: ['slider'] },
  // A step that says only `the "Status" field` does not tell a text field from a select.
  field: {
    category: 'control',
    roles: [...textRoles, 'combobox', 'listbox', 'slider'],
    ownRoles: [],
    like: ['textbox', 'select'],
  },
  text: { category: 'content', by: 'text' },
  value: { category: 'content', by: 'value', like: ['text'] },
  heading: { category: 'content', roles: ['heading'] },
  image: { category: 'content', roles: ['img'], looseSelector: 'svg, canvas' },
  panel: {
    category: 'container',
    roles: ['region', 'form', 'group', 'tabpanel', 'navigation', 'complementary'],
    adoptedRoles: ['article'],
    looseSelector: 'article, main, search',
  },
  dialog: { category: 'container', roles: ['dialog', 'alertdialog'] },
  tabs: { category: 'container', roles: ['tablist'] },
  disclosure: {
    category: 'control',
    roles: ['button'],
    ownRoles: [],
    looseRoles: buttonRoles,
    looseSelector: 'button[role=tab], summary, [aria-expanded]',
  },
  // A new page file lists a menu's items, and not the menu.
  menu: { category: 'container', roles: ['menu', 'menubar'], ownRoles: [] },
  menuitem: { category: 'control', roles: ['menuitem', 'menuitemcheckbox', 'menuitemradio'] },
  list: { category: 'container', roles: ['list'] },
  table: { category: 'container', roles: ['table', 'grid', 'treegrid'] },
  // A new page file lists a tree's nodes as buttons, and not the tree.
  tree: { category: 'container', roles: ['tree', 'treegrid'], ownRoles: [] },
  frame: { category: 'container', by: 'title', looseSelector: 'iframe, frame' },
  // A step names these inside a list, a table or a tree, and a page file does not list them.
  row: { category: 'content', roles: ['row'], ownRoles: [] },
  cell: { category: 'content', roles: ['cell', 'gridcell'], ownRoles: [] },
  node: { category: 'content', roles: ['treeitem'], ownRoles: [] },
} satisfies Record<string, KindEntry>;

export type BuiltInKind = keyof typeof entries;

export const kindTable: Record<BuiltInKind, KindEntry> = entries;
export const builtInKindNames = Object.keys(entries) as BuiltInKind[];

export function isBuiltInKind(name: string): name is BuiltInKind {
  return Object.hasOwn(entries, name);
}

export function rolesOfKinds(...kinds: BuiltInKind[]): string[] {
  return kinds.flatMap((kind) => kindTable[kind].roles ?? []);
}

function kindsByRole(
  rolesOf: (entry: KindEntry) => readonly string[] | undefined,
): ReadonlyMap<string | undefined, BuiltInKind> {
  return new Map(
    builtInKindNames.flatMap(
      (kind) => rolesOf(kindTable[kind])?.map((role) => [role, kind] as const) ?? [],
    ),
  );
}

export const kindOwningRole = kindsByRole(({ ownRoles, roles }) => ownRoles ?? roles);
export const kindAdoptingRole = kindsByRole(({ adoptedRoles }) => adoptedRoles);

export const containerKinds = builtInKindNames.filter(
  (kind) => kindTable[kind].category === 'container',
);

// The kinds in each of these lists take the same steps. Messages and the step reference show them in this order.
export const textFields: BuiltInKind[] = ['textbox', 'password', 'textarea', 'combobox'];
export const tickable: BuiltInKind[] = ['checkbox', 'switch', 'radio', 'menuitem'];
export const withOptions: BuiltInKind[] = [
  'select',
  'combobox',
  'radiogroup',
  'tabs',
  'menu',
  'tree',
];
export const withRows: BuiltInKind[] = ['list', 'table'];
export const controls: BuiltInKind[] = [
  ...textFields,
  ...tickable,
  'button',
  'link',
  'select',
  'radiogroup',
  'file',
  'slider',
  'tabs',
  'disclosure',
];

export interface KindFacts {
  name: string;
  /** The roles that find it by name. With none, it is found `by` another locator. */
  roles: string[];
  by?: 'label' | 'text' | 'title';
  /** Its own name and those of the kinds that it is like. */
  is: Set<string>;
}

export const kindTable = {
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

export type BuiltInKind = keyof typeof kindTable;

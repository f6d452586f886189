export const textFields = ['textbox', 'password', 'textarea', 'combobox'];
export const tickable = ['checkbox', 'switch', 'radio', 'menuitem'];
export const withOptions = ['select', 'combobox', 'radiogroup', 'tabs', 'menu'];
export const withRows = ['list', 'table'];
export const controls = [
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

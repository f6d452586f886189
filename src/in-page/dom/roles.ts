// An element's ARIA role is given by its attribute or implied by its tag. `aria-hidden` has no effect on it here.
import { fieldRoles } from '../../shared/kinds.js';
import { matchesCss } from './properties.js';
import { closest, isTag } from './tree.js';

const rolesOfTags: Record<string, string> = {
  article: 'article',
  aside: 'complementary',
  button: 'button',
  details: 'group',
  dialog: 'dialog',
  fieldset: 'group',
  figure: 'figure',
  footer: 'contentinfo',
  form: 'form',
  header: 'banner',
  hr: 'separator',
  img: 'img',
  li: 'listitem',
  main: 'main',
  menu: 'list',
  nav: 'navigation',
  ol: 'list',
  option: 'option',
  output: 'status',
  p: 'paragraph',
  progress: 'progressbar',
  search: 'search',
  section: 'region',
  table: 'table',
  td: 'cell',
  textarea: 'textbox',
  tr: 'row',
  ul: 'list',
};

const rolesOfInputs: Record<string, string | undefined> = {
  button: 'button',
  submit: 'button',
  reset: 'button',
  image: 'button',
  checkbox: 'checkbox',
  radio: 'radio',
  range: 'slider',
  number: 'spinbutton',
  search: 'searchbox',
  file: undefined,
  hidden: undefined,
};

/**
 * The attribute is a list of tokens, and the first role in it counts.
 * https://w3c.github.io/aria/#host_general_role
 */
export function givenRoleOf(element: Element): string | undefined {
  return element.getAttribute('role')?.trim().split(' ')[0] || undefined;
}

export function roleOf(element: Element): string | undefined {
  const { localName } = element;
  const given = givenRoleOf(element);
  if (given) return given;
  if (isTag(element, 'input'))
    return element.type in rolesOfInputs ? rolesOfInputs[element.type] : 'textbox';
  if (isTag(element, 'select')) return isDropDown(element) ? 'combobox' : 'listbox';
  if (localName === 'a' || localName === 'area')
    return element.hasAttribute('href') ? 'link' : undefined;
  if (localName === 'th') return closest(element, 'thead') ? 'columnheader' : 'rowheader';
  return /^h[1-6]$/.test(localName) ? 'heading' : rolesOfTags[localName];
}

export function hasRole(element: Element, ...roles: string[]): boolean {
  return roles.includes(roleOf(element) ?? '');
}

/** An editing host is the outermost element of an editable area. */
export function isEditingHost(element: Element): boolean {
  const isEditable = (each: Element | null): boolean =>
    (each as HTMLElement | null)?.isContentEditable ?? false;
  return (
    element.hasAttribute('contenteditable') &&
    isEditable(element) &&
    !isEditable(element.parentElement)
  );
}

/** A field is anything that holds a value. */
export function isField(element: Element): boolean {
  return (
    hasRole(element, ...fieldRoles) ||
    matchesCss(element, 'input[type=file]') ||
    element.getAttribute('aria-haspopup') === 'listbox' ||
    isEditingHost(element)
  );
}

export function isTickBox(element: Element): boolean {
  return hasRole(element, 'checkbox', 'radio', 'switch');
}

export function isControl(element: Element): boolean {
  return isField(element) || hasRole(element, 'button', 'link', 'menuitem', 'tab', 'option');
}

export function isDropDown(select: HTMLSelectElement): boolean {
  return !select.multiple && select.size <= 1;
}

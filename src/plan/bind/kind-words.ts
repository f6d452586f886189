// A step may put a word for the kind after an element's name, as in `the "Save" button`.
import { ProblemError } from '../../base/problem.js';
import type { Range } from '../../base/range.js';
import type { Catalog, ElementSpec } from '../../catalog/catalog.js';
import { textFields } from '../../shared/kinds.js';

const fields = [...textFields, 'select', 'file', 'slider'];

/** Each everyday word maps to the kinds that it may mean. A kind's own name always fits too. */
export const kindWords: Record<string, string[]> = {
  button: ['button', 'disclosure', 'file'],
  field: fields,
  input: [...fields, 'checkbox', 'radio'],
  box: [...fields, 'checkbox', 'panel'],
  'text box': fields,
  'text field': fields,
  'text area': ['textarea'],
  editor: ['textarea'],
  checkbox: ['checkbox', 'switch'],
  'check box': ['checkbox', 'switch'],
  toggle: ['switch', 'checkbox'],
  'radio button': ['radio'],
  'radio group': ['radiogroup'],
  dropdown: ['select', 'combobox', 'menu'],
  select: ['select', 'combobox'],
  'menu item': ['menuitem'],
  accordion: ['disclosure'],
  modal: ['dialog'],
  grid: ['table'],
  form: ['panel'],
  section: ['panel', 'disclosure'],
  message: ['text', 'panel'],
  label: ['text'],
};

export function requireKindWord(
  word: string,
  { name, kind }: ElementSpec,
  { kinds }: Catalog,
  at: Range,
): void {
  const is = kinds.get(kind)?.is;
  const meant = Object.hasOwn(kindWords, word) ? kindWords[word] : [];
  if (!is || is.has(word) || meant?.some((each) => is.has(each))) return;
  const message = `"${name}" is a ${kind}, not a ${word}. Write the "${name}" ${kind}, or correct its kind in the page file.`;
  throw new ProblemError('wrong-kind', at, message);
}

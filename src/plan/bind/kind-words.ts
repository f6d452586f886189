// A step may put a word for the kind after an element's name, as in `the "Save" button`.
import { nameKey } from '../../base/names.js';
import { ProblemError } from '../../base/problem.js';
import type { Range } from '../../base/range.js';
import { kindFamilyOf, type Catalog, type ElementSpec } from '../../catalog/catalog.js';

const fields = ['textbox', 'select', 'slider', 'file', 'textarea', 'combobox', 'password'];
const dropdowns = ['select', 'combobox', 'menu'];

/** Each everyday word maps to the kinds that it may mean, the likeliest first. A kind's own name always fits too. */
export const kindWords: Record<string, string[]> = {
  button: ['button', 'disclosure', 'file'],
  icon: ['button', 'link', 'image'],
  tab: ['button', 'link'],
  field: fields,
  input: [...fields, 'checkbox', 'radio'],
  box: [...fields, 'checkbox', 'panel'],
  textbox: ['textbox', 'password'],
  'text box': fields,
  'text field': fields,
  'password field': ['password'],
  'text area': ['textarea'],
  editor: ['textarea'],
  checkbox: ['checkbox', 'switch'],
  'check box': ['checkbox', 'switch'],
  toggle: ['switch', 'checkbox'],
  'radio button': ['radio'],
  'radio group': ['radiogroup'],
  dropdown: dropdowns,
  'dropdown list': dropdowns,
  'dropdown select': dropdowns,
  'drop-down': dropdowns,
  'drop-down list': dropdowns,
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

function kindsMeantBy(word: string): string[] {
  return Object.hasOwn(kindWords, word) ? kindWords[word]! : [];
}

/** With no list of `accepted` kinds, any will do. So will a kind that a mistake in its page file has left unknown. */
export function isAnyOf(
  kind: string,
  accepted: readonly string[] | undefined,
  { kinds }: Catalog,
): boolean {
  const is = kinds.get(kind)?.is;
  return !accepted || !is || accepted.some((each) => is.has(nameKey(each)));
}

export function fitsKindWord(word: string, kind: string, catalog: Catalog): boolean {
  return isAnyOf(kind, [word, ...kindsMeantBy(word)], catalog);
}

/** These kinds pass for others, so a step may fit one and still mean another element. */
const standIns = ['tab', 'icon', 'value'];

export function isOnlyLike(word: string, kind: string): boolean {
  return word !== kind && (standIns.includes(word) || standIns.includes(kind));
}

export function requireKindWord(
  word: string,
  { name, kind }: ElementSpec,
  catalog: Catalog,
  at: Range,
): void {
  if (fitsKindWord(word, kind, catalog)) return;
  const message = `"${name}" is a ${kind}, not a ${word}. Write the "${name}" ${kind}, or correct its kind in the page file.`;
  throw new ProblemError('wrong-kind', at, message);
}

/** A page file may tell two things of one name apart by their kinds, as with "Search" and "Search button". */
export function namesWithKind(name: string, word: string): string[] {
  const kinds = [word, ...kindsMeantBy(word)];
  const suffixes = new Set([...kinds, ...kinds.map(kindFamilyOf)]);
  return [...suffixes].map((suffix) => `${name} ${suffix}`);
}

/** The narrative hides what is typed into a password field, so a name that says "password" gets that kind. */
const passwordName = /pass(?:word|wort|code|phrase)|kennwort|パスワード/i;

/** This is the kind of an element that no page file lists. `accepted` holds the kinds that its step takes. */
export function kindFromWord(
  word: string,
  name: string,
  accepted: readonly string[] | undefined,
  catalog: Catalog,
): string | undefined {
  const meant = kindsMeantBy(word);
  const isAnyField = meant.includes('textbox');
  const candidates = catalog.kinds.has(word) && !isAnyField ? [word, ...meant] : meant;
  const fitting = candidates.filter((kind) => isAnyOf(kind, accepted, catalog));

  if (fitting.includes('password') && passwordName.test(name)) return 'password';
  if (fitting.includes('textbox') && fitting.includes('select')) return 'field';
  // A kind that does not fit is still returned, so that the step reports it as the wrong one.
  return fitting[0] ?? candidates[0];
}

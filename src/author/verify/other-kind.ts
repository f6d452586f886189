// This decides whether an element is plainly of another kind than its page file says.
import { Target } from '../../page/target.js';
import type { ElementKinds } from '../../shared/facts.js';
import {
  kindOwningRole,
  textFields,
  type BuiltInKind,
  type KindFacts,
} from '../../shared/kinds.js';

/** The kinds in a family take each other's steps. A kind in none, such as text or panel, fits any element. */
const families: BuiltInKind[][] = [
  textFields,
  ['checkbox', 'switch'],
  ['select', 'combobox'],
  ['button', 'disclosure'],
  ['button', 'file'],
  ['link'],
  ['radio'],
  ['slider'],
  ['heading'],
  ['image'],
  ['frame'],
];

/** The steps of these kinds need the control itself. Those of a button or a link work on anything. */
const needsItsOwnElement: BuiltInKind[] = [
  'textbox',
  'textarea',
  'password',
  'checkbox',
  'switch',
  'radio',
  'select',
  'slider',
  'frame',
];

export function contradicts(
  { kind, byRole, passesForListed }: ElementKinds,
  listed: KindFacts,
): boolean {
  const isListed = (member: BuiltInKind): boolean => listed.is.has(member);
  const accepted = families.filter((family) => family.some(isListed)).flat();
  const fits = passesForListed || accepted.some((member) => member === kind || member === byRole);
  if (accepted.length === 0 || fits) return false;

  // Whatever can be clicked is called a button or a link, so only a role makes that certain.
  const isCertain = (kind !== 'button' && kind !== 'link') || kind === byRole;
  return needsItsOwnElement.some(isListed) || (isCertain && families.flat().includes(kind));
}

/** This gives the element's real kind, or nothing where the page file's will do. */
export async function otherKindOf(element: Target): Promise<BuiltInKind | undefined> {
  const { kind: listed, spec } = element;
  const { role } = spec.locator;
  // A locator by name only matches elements of the listed kind, and a role that has no kind may stand for any.
  const isFoundByName = Object.keys(spec.locator).join() === 'name';
  const hasRoleWithoutKind = role !== undefined && !kindOwningRole.has(role);
  if (!listed || isFoundByName || hasRoleWithoutKind) return undefined;

  const actual = await element.read('kinds', { kinds: [...listed.is], roles: listed.roles });
  return contradicts(actual, listed) ? actual.kind : undefined;
}

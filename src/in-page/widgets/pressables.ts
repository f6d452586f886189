// A pressable is anything that does something when it is clicked: a button, a link, an item, or a `div` with a script.
import { rolesOfKinds } from '../../shared/kinds.js';
import { matchesCss } from '../dom/properties.js';
import { hasRole, isField, roleOf } from '../dom/roles.js';
import { descendants, isTag, parentOf, styleOf, type Test } from '../dom/tree.js';
import { selectors } from '../guesses.js';
import { isRendered } from '../visibility/visibility.js';

/** A script may have made a `div` or `span` into a button or link. */
function isClickable(element: Element): boolean {
  if (roleOf(element) !== undefined && !hasRole(element, 'img', 'listitem', 'presentation', 'none'))
    return false;
  if (
    matchesCss(element, 'label, input, summary') ||
    descendants(element, (each) => isField(each) && isRendered(each)).length > 0
  )
    return false;
  if (element.hasAttribute('onclick')) return true;
  const parent = parentOf(element);
  return (
    styleOf(element).cursor === 'pointer' &&
    parent !== undefined &&
    styleOf(parent).cursor !== 'pointer'
  );
}

export const mayBeClickable: Test = (element) =>
  (element.hasAttribute('onclick') || styleOf(element).cursor === 'pointer') &&
  isClickable(element);

export function isPressable(element: Element): boolean {
  return (
    hasRole(element, ...rolesOfKinds('button', 'link', 'menuitem'), 'tab', 'option', 'treeitem') ||
    matchesCss(element, 'a, summary') ||
    mayBeClickable(element)
  );
}

/** `#` and `javascript:` are no address: they only give a script something to be clicked on. */
export function addressOf(element: Element): string | undefined {
  const written = isTag(element, 'a') ? element.getAttribute('href')?.trim() : undefined;
  if (!written || /^(?:#[!/0]?|javascript:.*)$/is.test(written)) return undefined;
  const { href } = element as HTMLAnchorElement;
  return href.endsWith('#') ? undefined : href;
}

/** A click on it goes to another page or sends something, unless a script steps in. */
export function leadsAway(element: Element): boolean {
  const isWithinPage = /^#[^!/]/.test(element.getAttribute('href') ?? '');
  const isFormButton = isTag(element, 'button') || isTag(element, 'input');
  const sendsForm =
    isFormButton && element.form !== null && ['submit', 'reset', 'image'].includes(element.type);
  return (
    (addressOf(element) !== undefined && !isWithinPage) ||
    sendsForm ||
    matchesCss(element, selectors.sender)
  );
}

/** The element's markup says that it opens something. */
export function declaresPopUp(element: Element): boolean {
  const declarations =
    '[aria-haspopup]:not([aria-haspopup=false]), [aria-expanded], [popovertarget], summary';
  return matchesCss(element, `${declarations}, ${selectors.opener}`);
}

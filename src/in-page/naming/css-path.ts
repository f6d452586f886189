// A path of CSS finds an element by its place, which is the last resort.
import { builtIn, idOf } from '../dom/properties.js';
import { hostOf, isElement } from '../dom/tree.js';
import { isStable } from './spoken-names.js';

/** A page may give one id to several elements. */
function hasOwnId(element: Element): boolean {
  const id = idOf(element);
  const root = element.getRootNode() as ParentNode;
  return id !== '' && isStable(id) && root.querySelectorAll(`#${CSS.escape(id)}`).length === 1;
}

/** In a row, every step has its number, since another row may have several where this one has one. */
export function cssPathOf(element: Element, scope: Element, isInRow = false): string {
  const isPage = scope === document.documentElement;
  if (isPage && hasOwnId(element)) return `#${CSS.escape(idOf(element))}`;

  const holder = builtIn(element, 'parentNode');
  const siblings = holder ? [...builtIn(holder as Element, 'childNodes')].filter(isElement) : [];
  const twins = siblings.filter(({ localName }) => localName === element.localName);
  const number = twins.length > 1 || isInRow ? `:nth-of-type(${twins.indexOf(element) + 1})` : '';
  const step = element.localName + number;

  if (holder === scope) return isPage ? step : `:scope > ${step}`;
  const above = element.parentElement ?? hostOf(element);
  return above && above !== scope ? `${cssPathOf(above, scope, isInRow)} > ${step}` : step;
}

// A path of CSS finds an element by its place, which is the last resort.
import { builtIn, idOf } from '../dom/properties.js';
import { isElement } from '../dom/tree.js';
import { isStable } from './spoken-names.js';

export function cssPathOf(element: Element, scope: Element): string {
  const parent = element.parentElement;
  if (idOf(element) && isStable(idOf(element)) && scope === document.documentElement)
    return `#${CSS.escape(idOf(element))}`;
  const holder = builtIn(element, 'parentNode');
  const siblings = holder ? [...builtIn(holder as Element, 'childNodes')].filter(isElement) : [];
  const twins = siblings.filter(({ localName }) => localName === element.localName);
  const step =
    element.localName + (twins.length > 1 ? `:nth-of-type(${twins.indexOf(element) + 1})` : '');
  if (parent === scope) return scope === document.documentElement ? step : `:scope > ${step}`;
  const above = parent ?? (element.getRootNode() as ShadowRoot).host;
  return above && above !== scope ? `${cssPathOf(above, scope)} > ${step}` : step;
}

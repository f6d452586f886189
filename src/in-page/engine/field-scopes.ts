// Playwright works out the role of every element for each role that it looks for. Fields are few, so it is sent only to them.
import { builtIn } from '../dom/properties.js';

function allIn(root: Element | Document | ShadowRoot, selector: string): NodeListOf<Element> {
  const search =
    root.nodeType === Node.ELEMENT_NODE
      ? builtIn(root as Element, 'querySelectorAll')
      : root.querySelectorAll;
  return search.call(root, selector);
}

/** This enters open shadow roots, as Playwright's locators do. */
function fieldsIn(root: Element | Document | ShadowRoot, selector: string): Element[] {
  const shadowRoots = [(root as Element).shadowRoot];
  const all = allIn(root, '*');
  for (let index = 0; index < all.length; index++)
    if (all[index]?.shadowRoot) shadowRoots.push(all[index]!.shadowRoot);
  const inShadows = shadowRoots.flatMap((each) => (each ? fieldsIn(each, selector) : []));
  return [...allIn(root, selector), ...inShadows];
}

function holderOf(element: Element): Element | undefined {
  const parent = builtIn(element, 'parentNode') as Element | ShadowRoot | null;
  return parent?.nodeType === Node.DOCUMENT_FRAGMENT_NODE
    ? (parent as ShadowRoot).host
    : (builtIn(element, 'parentElement') ?? undefined);
}

/** Every element below `root` that may have this role of a field stands in just one of these. */
export function scopesOfFields(root: Element | Document, role: string): Element[] {
  const fields = fieldsIn(root, `input, textarea, select, datalist, [role*="${role}" i]`);
  const holders = new Set(fields.flatMap((field) => holderOf(field) ?? []));
  const isInsideAnother = (element: Element): boolean => {
    const outer = holderOf(element);
    return outer !== undefined && (holders.has(outer) || isInsideAnother(outer));
  };
  return [...holders].filter((holder) => !isInsideAnother(holder));
}

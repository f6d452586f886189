// These functions walk the flat tree, which is the page as it is drawn: shadow roots are entered, and slotted content stands at its slot.
// A frame has classes of its own, so nodes are told apart by type and name, never by `instanceof`.
import { perReading } from './memo.js';
import { builtIn, matchesCss } from './properties.js';

export function isElement(node: Node): node is Element {
  return node.nodeType === Node.ELEMENT_NODE;
}

export function isTextNode(node: Node): node is Text {
  return node.nodeType === Node.TEXT_NODE;
}

export function isTag<Name extends keyof HTMLElementTagNameMap>(
  element: Element,
  name: Name,
): element is HTMLElementTagNameMap[Name] {
  return element.localName === name;
}

export const styleOf = perReading((element: Element) => getComputedStyle(element));

export const childNodesOf = perReading((element: Element): readonly Node[] => {
  const slotted = isTag(element, 'slot') ? element.assignedNodes() : [];
  if (slotted.length > 0) return slotted;
  // This is several times as fast as going through `childNodes`.
  const nodes: Node[] = [];
  const first = element.shadowRoot ? element.shadowRoot.firstChild : builtIn(element, 'firstChild');
  for (let node = first; node; node = builtIn(node as Element, 'nextSibling')) nodes.push(node);
  return nodes;
});

export const childrenOf = perReading((element: Element): Element[] =>
  childNodesOf(element).filter(isElement),
);

const positionsIn = perReading(
  (parent: Element) => new Map(childNodesOf(parent).map((child, index) => [child, index])),
);

/** The nearest sibling comes first. A caller that stops early does not pay for the rest. */
export function* siblingsOf(node: Node, side: 'before' | 'after'): Generator<Node> {
  const parent = parentOf(node);
  const position = parent && positionsIn(parent).get(node);
  if (!parent || position === undefined) return;
  const all = childNodesOf(parent);
  const step = side === 'before' ? -1 : 1;
  for (let index = position + step; index >= 0 && index < all.length; index += step)
    yield all[index] as Node;
}

export function parentOf(node: Node): Element | undefined {
  const parent = (node as Element).assignedSlot ?? builtIn(node as Element, 'parentNode');
  if (!parent) return undefined;
  if (parent.nodeType === Node.DOCUMENT_NODE) return undefined;
  return isElement(parent) ? parent : (parent as ShadowRoot).host;
}

/** This gives the custom element in whose shadow root the element stands. */
export function hostOf(element: Element): Element | undefined {
  const root = element.getRootNode();
  return root.nodeType === Node.DOCUMENT_FRAGMENT_NODE ? (root as ShadowRoot).host : undefined;
}

/** The list starts with the element itself. */
export function ancestry(element: Element): Element[] {
  const line: Element[] = [];
  for (let each: Element | undefined = element; each; each = parentOf(each)) line.push(each);
  return line;
}

/** The nearest ancestors come first, and there are at most `depth` of them. */
export function ancestorsWithin(element: Element, depth: number): Element[] {
  const parent = depth > 0 ? parentOf(element) : undefined;
  return parent ? [parent, ...ancestorsWithin(parent, depth - 1)] : [];
}

export function selfAndAncestorsWithin(element: Element, depth: number): Element[] {
  return [element, ...ancestorsWithin(element, depth)];
}

/** The nearest ancestors come first. `scope` is not among them. */
export function ancestorsInside(element: Element, scope: Element): Element[] {
  const line = ancestry(element);
  return line.slice(1, Math.max(line.indexOf(scope), 0));
}

export function closest(element: Element, selector: string): Element | undefined {
  return ancestry(element).find((each) => matchesCss(each, selector));
}

/** An element contains itself. */
export function contains(outer: Element, inner: Element): boolean {
  return ancestry(inner).includes(outer);
}

export type Test = (element: Element) => boolean;

export function descendants(root: Element, test: Test, { outermost = false } = {}): Element[] {
  const found: Element[] = [];
  const visit = (element: Element): void => {
    const fits = test(element);
    if (fits) found.push(element);
    if (!(fits && outermost)) childrenOf(element).forEach(visit);
  };
  childrenOf(root).forEach(visit);
  return found;
}

export function selfAndDescendants(root: Element, test: Test): Element[] {
  return [...(test(root) ? [root] : []), ...descendants(root, test)];
}

export function innermost(elements: Element[]): Element[] {
  const holders = new Set(elements.flatMap((element) => ancestry(element).slice(1)));
  return elements.filter((element) => !holders.has(element));
}

export function outermost(elements: Element[]): Element[] {
  const all = new Set(elements);
  const isInsideAnother = (element: Element): boolean =>
    ancestry(element)
      .slice(1)
      .some((outer) => all.has(outer));
  return elements.filter((element) => !isInsideAnother(element));
}

/** This gives the elements that an attribute such as `aria-controls` names by their ids. */
export function referencedBy(element: Element, attribute: string): Element[] {
  const root = element.getRootNode() as Document | ShadowRoot;
  const ids = element.getAttribute(attribute)?.split(/\s+/).filter(Boolean) ?? [];
  return ids.flatMap(
    (id) => root.getElementById(id) ?? element.ownerDocument.getElementById(id) ?? [],
  );
}

/** A list of none or of several gives undefined. */
export function only<Item>(items: Item[]): Item | undefined {
  return items.length === 1 ? items[0] : undefined;
}

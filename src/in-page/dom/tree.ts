// These functions walk the flat tree, which is the page as it is drawn: shadow roots are entered, and slotted content stands at its slot.
// A frame has classes of its own, so nodes are told apart by type and name, never by `instanceof`.
import { perReading } from './memo.js';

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

export function childNodesOf(element: Element): Node[] {
  const slotted = isTag(element, 'slot') ? element.assignedNodes() : [];
  if (slotted.length > 0) return slotted;
  const children: Node[] = [];
  for (let child = (element.shadowRoot ?? element).firstChild; child; child = child.nextSibling)
    children.push(child);
  return children;
}

export function childrenOf(element: Element): Element[] {
  return childNodesOf(element).filter(isElement);
}

export function parentOf(node: Node): Element | undefined {
  const { assignedSlot, parentElement, parentNode } = node as Element;
  return assignedSlot ?? parentElement ?? (parentNode as ShadowRoot | null)?.host;
}

/** The list starts with the element itself. */
export function ancestry(element: Element): Element[] {
  const line: Element[] = [];
  for (let each: Element | undefined = element; each; each = parentOf(each)) line.push(each);
  return line;
}

/** The nearest ancestors come first, and there are at most `depth` of them. */
export function ancestorsWithin(element: Element, depth: number): Element[] {
  return ancestry(element).slice(1, depth + 1);
}

export function selfAndAncestorsWithin(element: Element, depth: number): Element[] {
  return [element, ...ancestorsWithin(element, depth)];
}

export function closest(element: Element, selector: string): Element | undefined {
  return ancestry(element).find((each) => each.matches(selector));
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

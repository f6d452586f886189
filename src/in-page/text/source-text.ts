import { childNodesOf, isElement, isTextNode } from '../dom/tree.js';

/** Its text whether or not that shows, as for an element that is hidden. */
export function sourceTextOf(node: Node): string {
  if (!isElement(node)) return isTextNode(node) ? node.data : '';
  return node.matches('script, style, template')
    ? ''
    : childNodesOf(node).map(sourceTextOf).join('');
}

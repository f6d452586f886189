import { matchesCss } from '../dom/properties.js';
import { childNodesOf, isElement, isTextNode } from '../dom/tree.js';

/** This gives a node's text whether or not that shows, as is needed for an element that is hidden. */
export function sourceTextOf(node: Node): string {
  if (!isElement(node)) return isTextNode(node) ? node.data : '';
  return matchesCss(node, 'script, style, template')
    ? ''
    : childNodesOf(node).map(sourceTextOf).join('');
}

// This file says what the last input did to an element or a text, for a check that could not be tried before it.
import { includesText } from '../../shared/plain-text.js';
import type { Change } from '../../shared/work.js';
import { matchesCss } from '../dom/properties.js';
import { contains, descendants, isElement, parentOf } from '../dom/tree.js';
import { piecesOf } from '../text/pieces.js';
import { spellingsOf } from '../text/spellings.js';
import type { NodeChange } from '../watchers/changes.js';
import { nodesFromWatchers } from './watchers.js';

const liveRegion = '[role=alert], [role=status], [aria-live], output';

/** The watcher sees no change inside a shadow root or a frame. */
function hidesChanges(element: Element): boolean {
  const isOpaque = (each: Element): boolean =>
    each.shadowRoot !== null || each.localName === 'iframe';
  return (
    element.getRootNode() !== document ||
    [element].concat(descendants(element, isOpaque)).some(isOpaque)
  );
}

function textsOf(node: Node): string[] {
  return isElement(node) ? spellingsOf(piecesOf(node)) : [node.nodeValue ?? ''];
}

/** A class may bring a message in or see a dialog out, so only on a live region does it count as a coming. */
function isComing(node: Node, change: NodeChange): boolean {
  return (
    change === 'added' || (change === 'altered' && isElement(node) && matchesCss(node, liveRegion))
  );
}

/** With `text`, only the changes that show this text count. The result is null where it cannot be told. */
export function changeOf(element: Element, text: string | undefined): Change | null {
  const changes = nodesFromWatchers('changes') as Map<Node, NodeChange> | undefined;
  if (!changes) return null;

  const relevant = [...changes].filter(([node, change]) => {
    const holder = isElement(node) ? node : node.parentElement;
    const isInside = holder !== null && contains(element, holder);
    const isAround = change !== 'emptied' && isElement(node) && contains(node, element);
    if (!isInside && !isAround) return false;
    if (text === undefined) return true;
    // The words may run on from a changed piece, such as a number, into those beside it.
    const own = textsOf(node);
    const isPiece = own[0]?.trim() && includesText([text], own[0]);
    const whole = isPiece && holder ? textsOf(parentOf(holder) ?? holder) : own;
    return change !== 'emptied' && includesText(whole, text);
  });
  if (relevant.some(([node, change]) => isComing(node, change))) return 'came';
  if (relevant.length > 0) return 'changed';

  const isInPlainSight =
    text !== undefined && includesText([(element as HTMLElement).innerText ?? ''], text);
  return isInPlainSight || !hidesChanges(element) ? 'untouched' : null;
}

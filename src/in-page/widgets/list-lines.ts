// In a list with no roles, the options are the lines that repeat.
import { areStacked, boxOf } from '../dom/boxes.js';
import { hasRole } from '../dom/roles.js';
import { childrenOf, descendants, innermost, only } from '../dom/tree.js';
import { pixels, ratios } from '../guesses.js';
import { ownPiecesOf, showsWords } from '../text/spellings.js';
import { areBuiltAlike } from '../visibility/looks.js';
import { isPainted } from '../visibility/visibility.js';
import { isListLine, pressableIn } from './drop-downs.js';

const wordedChildrenOf = (element: Element): Element[] =>
  childrenOf(element).filter((child) => isPainted(child) && showsWords(child));

/** Links that stand side by side, such as tabs above the options, are no option. */
function isStrip(line: Element): boolean {
  const parts = wordedChildrenOf(line);
  return (
    parts.length > 1 &&
    parts.every((part) => hasRole(part, 'link', 'button', 'tab')) &&
    !areStacked(parts.map(boxOf))
  );
}

/** An option with a description has two lines too, but then its neighbours are built as it is. */
function isGroup(line: Element, neighbours: Element[]): boolean {
  const parts = wordedChildrenOf(line);
  const [last] = parts.slice(-1);
  const alike = parts.filter((part) => last && areBuiltAlike(part, last));
  if (alike.length < 2 || !areStacked(parts.map(boxOf)) || hasRole(line, 'link', 'button'))
    return false;
  return (
    alike.length > 2 || !neighbours.some((other) => other !== line && areBuiltAlike(line, other))
  );
}

export function linesOf(list: Element): Element[] {
  const items = innermost(
    descendants(list, (each) => isListLine(each) && isPainted(each) && showsWords(each)),
  );
  if (items.length > 0) return items.map(pressableIn);

  const children = wordedChildrenOf(list);
  const hasOwnWords = ownPiecesOf(list).some(({ source }) => source === 'text');
  if (hasOwnWords || children.length === 0) return [list];
  // A line's own parts stand side by side, or are no taller than a line together.
  const isOneLine =
    children.length > 1 &&
    children.every((child) => boxOf(child).top < boxOf(children[0] ?? child).bottom - 1);
  if (isOneLine) return [list];

  const isBody = (child: Element): boolean =>
    boxOf(child).height >
    Math.max(ratios.minListBodyShare * boxOf(list).height, pixels.minListBodyHeight);
  const body = only(children) ?? children.find(isBody);
  if (body) return hasRole(body, 'link', 'button') ? [body] : linesOf(body);
  const lines = children.filter((child) => !isStrip(child));
  return lines.flatMap((line) => (isGroup(line, lines) ? linesOf(line) : line));
}

// This file finds the label or heading that stands beside something, without being tied to it in the markup.
import { boxOf } from '../dom/boxes.js';
import { matchesCss } from '../dom/properties.js';
import { hasRole, isField } from '../dom/roles.js';
import {
  ancestry,
  childNodesOf,
  childrenOf,
  contains,
  descendants,
  isElement,
  isTag,
  parentOf,
  selfAndAncestorsWithin,
  selfAndDescendants,
  styleOf,
  type Test,
} from '../dom/tree.js';
import { counts, depths } from '../guesses.js';
import { piecesOf, piecesOfNode, type Piece } from '../text/pieces.js';
import { joined, wordPieces } from '../text/spellings.js';
import { isPainted, isVisible } from '../visibility/visibility.js';

const hasWords = (pieces: Piece[]): boolean => /[\p{L}\p{N}]/u.test(joined(wordPieces(pieces)));

function holds(node: Node, test: Test): boolean {
  return (
    isElement(node) && selfAndDescendants(node, (each) => test(each) && isVisible(each)).length > 0
  );
}

/** The siblings come nearest first, and end before the first one that holds something that `stops`. */
function siblingsUpTo(element: Element, side: 'before' | 'after', stops: Test): Node[] {
  const parent = parentOf(element);
  const all = parent ? childNodesOf(parent) : [];
  const index = all.indexOf(element);
  const onSide = side === 'before' ? all.slice(0, index).reverse() : all.slice(index + 1);
  const end = onSide.findIndex((node) => holds(node, stops));
  return end < 0 ? onSide : onSide.slice(0, end);
}

/** Inline neighbours read as one label, as in `Name <b>*</b>:`. A block is a label of its own. */
function runsOfText(nodes: Node[], side: 'before' | 'after'): Piece[][] {
  const runs: Piece[][] = [[]];
  for (const node of nodes.slice(0, counts.maxLabelDistance)) {
    const parent = parentOf(node);
    if (!parent || (isElement(node) && labelsAnother(node))) break;
    const pieces = piecesOfNode(node, parent);
    const isBlock =
      isElement(node) &&
      (matchesCss(node, 'br, label') || !styleOf(node).display.startsWith('inline'));
    const run = runs.at(-1) ?? [];
    if (isBlock) runs.push(pieces, []);
    else if (side === 'before') run.unshift(...pieces);
    else run.push(...pieces);
  }
  return runs.filter((run) => hasWords(run) && joined(run).length <= counts.maxLabelLength);
}

function labelsAnother(element: Element): boolean {
  const label = isTag(element, 'label') ? element : element.querySelector('label');
  return Boolean(label?.control && isVisible(label.control));
}

/** A tick box's words follow it, unless its line plainly puts words first. */
function sidesFor(field: Element, level: Element): ('before' | 'after')[] {
  const wordsFollow =
    hasRole(field, 'checkbox', 'radio', 'switch') || matchesCss(field, '[type=file]');
  if (!wordsFollow) return ['before'];
  const parent = parentOf(level);
  const fields = parent ? childrenOf(parent).filter((child) => holds(child, isField)) : [];
  const last = fields.at(-1) ?? level;
  const endsWithWords = runsOfText(siblingsUpTo(last, 'after', isField), 'after').length > 0;
  return endsWithWords ? ['after'] : ['before'];
}

function cellAbove(cell: Element): Piece[][] {
  if (!isTag(cell, 'td')) return [];
  const rowAbove = cell.parentElement?.previousElementSibling;
  const above = rowAbove && childrenOf(rowAbove)[cell.cellIndex];
  return above && !holds(above, isField) ? [piecesOf(above)].filter(hasWords) : [];
}

/** A label that floats over its field is written after it. */
function floatingLabel(level: Element): Piece[][] {
  const next = level.nextElementSibling;
  const isLast =
    next &&
    isTag(next, 'label') &&
    !next.control &&
    !matchesCss(next.nextElementSibling, 'input, select, textarea');
  return isLast ? [piecesOf(next)].filter(hasWords) : [];
}

/** `box` is what a person takes for the field. */
export function labelsBeside(field: Element, box: Element): Piece[][] {
  for (const level of selfAndAncestorsWithin(box, depths.nearbyLabel)) {
    const runs = sidesFor(field, level).flatMap((side) =>
      runsOfText(siblingsUpTo(level, side, isField), side),
    );
    const parent = parentOf(level);
    const isAlone =
      parent !== undefined &&
      descendants(parent, (each) => isField(each) && isVisible(each)).every((each) =>
        contains(level, each),
      );
    // In a wrapper of its own, a hint may stand between a label and its field.
    const nearest = runs.slice(0, isAlone ? 2 : 1);
    const found = [nearest, floatingLabel(level), cellAbove(level)].find(
      (labels) => labels.length > 0,
    );
    if (found) return found;
    if (!isAlone) break;
  }
  return [];
}

const isHeading: Test = (element) =>
  hasRole(element, 'heading') || matchesCss(element, 'legend, caption, figcaption, summary');

/** A panel or dialog is named by the first heading inside it. */
export function headingInside(container: Element): Piece[][] {
  const heading = descendants(container, (each) => isHeading(each) && isVisible(each))[0];
  return heading ? [piecesOf(heading)] : [];
}

/** A table, list or group is named by the nearest heading above it, and by the words right before it. A rival ends the search. */
export function headingsBefore(container: Element, isRival: Test): Piece[][] {
  const words: Piece[][] = [];
  for (const level of selfAndAncestorsWithin(container, depths.nearbyLabel)) {
    const before = siblingsUpTo(level, 'before', isRival);
    if (words.length === 0) words.push(...runsOfText(before, 'before').slice(0, 1));
    const headingsIn = (node: Node): Element[] =>
      isElement(node) ? selfAndDescendants(node, (each) => isHeading(each) && isVisible(each)) : [];
    const heading = before
      .map(headingsIn)
      .find((headings) => headings.length > 0)
      ?.at(-1);
    if (heading) return [piecesOf(heading), ...words];
    const isCutShort = before.length < siblingsUpTo(level, 'before', () => false).length;
    if (isCutShort) break;
  }
  return words;
}

/** A card made of `div`s is the smallest element around a heading that has more below that heading. */
export function cardsIn(scope: Element): Element[] {
  const headings = descendants(scope, (each) => hasRole(each, 'heading') && isVisible(each));
  return headings.flatMap((heading) => {
    const line = boxOf(heading).bottom;
    const reachesBelow = (holder: Element): boolean =>
      childrenOf(holder).some((child) => isPainted(child) && boxOf(child).top >= line);
    const card = ancestry(heading).slice(1).find(reachesBelow);
    return card && card !== scope && card.localName !== 'body' ? card : [];
  });
}

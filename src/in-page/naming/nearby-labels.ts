// This file finds the label that stands beside a field, without being tied to it in the markup.
import { areaOf, boxOf } from '../dom/boxes.js';
import { perReading } from '../dom/memo.js';
import { matchesCss } from '../dom/properties.js';
import { isField, isTickBox } from '../dom/roles.js';
import {
  childrenOf,
  isElement,
  isTag,
  parentOf,
  selfAndAncestorsWithin,
  siblingsOf,
  styleOf,
} from '../dom/tree.js';
import { counts, depths } from '../guesses.js';
import { boxOfWords } from '../text/phrases.js';
import { piecesOf, piecesOfNode, type Piece } from '../text/pieces.js';
import { blockAround, joined, wordPieces } from '../text/spellings.js';
import { isVisible } from '../visibility/visibility.js';

export const hasWords = (pieces: Piece[]): boolean =>
  /[\p{L}\p{N}]/u.test(joined(wordPieces(pieces)));

/** This is counted once for each element, so that a form of many fields is not walked for each of them. */
const fieldCountIn = perReading((element: Element): number => {
  const own = isField(element) && isVisible(element) ? 1 : 0;
  return childrenOf(element).reduce((sum, child) => sum + fieldCountIn(child), own);
});

export function holdsField(node: Node): boolean {
  return isElement(node) && fieldCountIn(node) > 0;
}

/** The element holds every field that its parent does. */
function isAloneInParent(element: Element): boolean {
  const parent = parentOf(element);
  return (
    parent !== undefined && fieldCountIn(parent) - Number(isField(parent)) <= fieldCountIn(element)
  );
}

/** The siblings come nearest first, and end before the first one that `stops`. */
export function siblingsUpTo(
  element: Element,
  side: 'before' | 'after',
  stops: (node: Node) => boolean,
): Node[] {
  const siblings: Node[] = [];
  for (const node of siblingsOf(element, side)) {
    if (stops(node)) break;
    siblings.push(node);
  }
  return siblings;
}

/** Inline neighbours read as one label, as in `Name <b>*</b>:`. A block is a label of its own. */
export function runsOfText(nodes: Node[], side: 'before' | 'after'): Piece[][] {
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
  const wordsFollow = isTickBox(field) || matchesCss(field, '[type=file]');
  if (!wordsFollow) return ['before'];
  const parent = parentOf(level);
  const last = (parent && childrenOf(parent).findLast(holdsField)) ?? level;
  const endsWithWords = runsOfText(siblingsUpTo(last, 'after', holdsField), 'after').length > 0;
  return endsWithWords ? ['after'] : ['before'];
}

function cellAbove(cell: Element): Piece[][] {
  if (!isTag(cell, 'td')) return [];
  const rowAbove = cell.parentElement?.previousElementSibling;
  const above = rowAbove && childrenOf(rowAbove)[cell.cellIndex];
  return above && !holdsField(above) ? [piecesOf(above)].filter(hasWords) : [];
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

/** A grid may have a line of labels and then a line of fields, so that the last label comes right before the first field. */
export function isOverOtherColumn(label: Piece[], field: Element): boolean {
  const [words, own] = [boxOfWords(label), boxOf(field)];
  const holder = label.find((piece) => piece.holder)?.holder;
  if (!words || !holder || areaOf(own) === 0 || words.bottom > own.top) return false;
  return styleOf(holder).direction === 'ltr' && boxOf(blockAround(holder)).left >= own.right;
}

/** `box` is what a person takes for the field. */
export function labelsBeside(field: Element, box: Element): Piece[][] {
  for (const level of selfAndAncestorsWithin(box, depths.nearbyLabel)) {
    const runs = sidesFor(field, level).flatMap((side) =>
      runsOfText(siblingsUpTo(level, side, holdsField), side),
    );
    const isAlone = isAloneInParent(level);
    // In a wrapper of its own, a hint may stand between a label and its field.
    const nearest = runs.filter((run) => !isOverOtherColumn(run, box)).slice(0, isAlone ? 2 : 1);
    const found = [nearest, floatingLabel(level), cellAbove(level)].find(
      (labels) => labels.length > 0,
    );
    if (found) return found;
    if (!isAlone) break;
  }
  return [];
}

// On a detail page a value stands beside its label, as "Pigeon" does beside "Carrier". This file finds it by that label.
import { nameForms } from '../../shared/name-forms.js';
import { comparable, lettersOf } from '../../shared/plain-text.js';
import type { NameQuery } from '../../shared/protocol.js';
import { matchesCss } from '../dom/properties.js';
import { hasRole } from '../dom/roles.js';
import {
  ancestry,
  childrenOf,
  closest,
  contains,
  isElement,
  isTag,
  parentOf,
  siblingsOf,
  styleOf,
} from '../dom/tree.js';
import { cellsOf, isHeaderRow, slotsOf } from '../rows/table.js';
import { phrasesOf } from '../text/phrases.js';
import { lineBreak, piecesOf, piecesOfNode, type Piece } from '../text/pieces.js';
import { blockAround, joined, showsWords, spellingsOf, wordPieces } from '../text/spellings.js';
import { isBolderThan, isSmallerThan } from '../visibility/looks.js';
import { isErased } from '../visibility/visibility.js';
import { isPressable } from '../widgets/pressables.js';
import { NameSearch } from './find-by-name.js';

export interface LabelledValue {
  /** The value is all of this element's text, or a part of it. */
  element: Element;
  words: Piece[];
  /** The markup or a colon says that the label is one. */
  isSure: boolean;
}

const colonAtEnd = /[:：]$/;
const colonAtStart = /^\s*[:：]/;
const cellSelector = 'td, th, [role=cell], [role=gridcell], [role=rowheader], [role=columnheader]';

const textOf = (element: Element): string => joined(wordPieces(piecesOf(element)));
/** A style sheet may add the colon. */
const endsInColon = (element: Element): boolean => colonAtEnd.test(joined(piecesOf(element)));
const isBlock = (node: Node): boolean =>
  isElement(node) && !/^(?:inline|contents)/.test(styleOf(node).display);

function whole(element: Element, isSure: boolean): LabelledValue {
  return { element, words: piecesOf(element), isSure };
}

/** A term may have several definitions. */
function definitionOf(term: Element): LabelledValue | undefined {
  const after = [...siblingsOf(term, 'after')].filter(isElement).filter((each) => !isErased(each));
  const isDefinition = (each: Element): boolean => matchesCss(each, 'dd, [role=definition]');
  const start = after.findIndex(isDefinition);
  const end = after.findIndex((each, index) => index > start && !isDefinition(each));
  const [first, ...others] = start < 0 ? [] : after.slice(start, end < 0 ? undefined : end);
  if (!first || others.length === 0) return first && whole(first, true);
  return {
    element: parentOf(term) ?? first,
    words: [first, ...others].flatMap(piecesOf),
    isSure: true,
  };
}

/** A table may have plain cells for headers, and set them all in bold. */
function isRowOfLabels(row: Element): boolean {
  const holders = cellsOf(row).map((cell) => phrasesOf(cell)[0]?.holder);
  const isLabel = (holder: Element | undefined): boolean =>
    holder !== undefined && isBolderThan(holder, parentOf(row) ?? row) && !endsInColon(holder);
  return isHeaderRow(row) || (holders.length > 1 && holders.every(isLabel) && !hasRowHeader(row));
}

const hasRowHeader = (row: Element): boolean =>
  cellsOf(row).some((cell) => matchesCss(cell, 'th, [role=rowheader]'));

/** A header over several rows of data names a column, and no one value. */
function cellFor(labelCell: Element, label: Element): LabelledValue | undefined {
  const row = closest(labelCell, 'tr, [role=row]');
  if (!row) return undefined;
  const isHeader = matchesCss(labelCell, 'th, [role$=header]');
  if (!isRowOfLabels(row)) {
    const next = cellsOf(row)[cellsOf(row).indexOf(labelCell) + 1];
    const isSure = isHeader || endsInColon(labelCell);
    const firstHolder = next && phrasesOf(next)[0]?.holder;
    const startsWithLabel =
      firstHolder &&
      (endsInColon(firstHolder) ||
        (label !== labelCell &&
          label.className !== '' &&
          firstHolder.className === label.className));
    if (next && !startsWithLabel) return whole(next, isSure);
    // The value would have stood in the label's own cell.
    return isSure && !isHeader ? { element: labelCell, words: [], isSure } : undefined;
  }
  const rows = [...(closest(row, 'table')?.querySelectorAll('tr') ?? [])];
  const [below, further] = rows.slice(rows.indexOf(row as HTMLTableRowElement) + 1);
  if (!below || isRowOfLabels(below) || (further && !isRowOfLabels(further))) return undefined;
  const column = slotsOf({ parts: [row] }).findIndex((slot) => slot?.cell === labelCell);
  const cell = slotsOf({ parts: [below] })[column]?.cell;
  return cell && whole(cell, false);
}

/** The next label ends a value, and shows that an empty one is empty. */
function isNextLabel(node: Node, label: Element): boolean {
  if (!isElement(node) || !showsWords(node)) return false;
  if (endsInColon(node)) return true;
  if (node.localName !== label.localName || endsInColon(label)) return false;
  const hasLabelsLook =
    label.classList.length > 0
      ? node.className === label.className
      : !matchesCss(label, 'div, span, p');
  return hasLabelsLook && childrenOf(parentOf(label) ?? label).filter(showsWords).length > 2;
}

function withoutColon(pieces: Piece[]): Piece[] {
  const first = pieces.findIndex(({ source }) => source !== 'gap');
  const piece = pieces[first];
  if (!piece) return pieces;
  const [shown, written] = [piece.shown, piece.written].map((text) =>
    text.replace(colonAtStart, ''),
  );
  return pieces.with(first, { ...piece, shown: shown ?? '', written: written ?? '' });
}

/** The value is the rest of the label's line, or else the block or the line that follows it. */
function valueAfter(label: Element): LabelledValue | undefined {
  const parent = parentOf(label);
  if (!parent) return undefined;
  const piecesIn = (nodes: Node[]): Piece[] => nodes.flatMap((node) => piecesOfNode(node, parent));
  const after = [...siblingsOf(label, 'after')].filter(
    (node) => !isElement(node) || !isErased(node),
  );
  const isSure = endsInColon(label) || colonAtStart.test(joined(piecesIn(after)));

  const line: Node[] = [];
  for (const node of after) {
    const hasContent = line.some(
      (each) => isElement(each) || joined(withoutColon(piecesIn([each]))) !== '',
    );
    const isBreak = isElement(node) && isTag(node, 'br');
    if (isNextLabel(node, label) || ((isBreak || isBlock(node)) && hasContent)) break;
    if (isElement(node) && isBlock(node)) {
      // An icon may stand between a label and its value.
      const isIcon =
        !showsWords(node) &&
        after.slice(after.indexOf(node) + 1).some((each) => isElement(each) && showsWords(each)) &&
        matchesCss(node, 'svg, img, i, button');
      if (isIcon) continue;
      return whole(node, isSure);
    }
    if (!isBreak) line.push(node);
  }
  const words = withoutColon(piecesIn(line));
  const [only, other] = line.filter((node) => joined(withoutColon(piecesIn([node]))) !== '');
  if (only && !other && isElement(only)) return whole(only, isSure);
  return only || isSure ? { element: parent, words, isSure } : undefined;
}

/** A dashboard sets a large figure over its small label. */
function figureAbove(label: Element): LabelledValue | undefined {
  const [figure, second, third] = childrenOf(parentOf(label) ?? label).filter(showsWords);
  return figure && second === label && !third && isSmallerThan(label, figure)
    ? whole(figure, false)
    : undefined;
}

/** `label` shows the label's words and no others. */
function valueBeside(label: Element): LabelledValue | undefined {
  const wrappers = ancestry(label).filter(
    (each) => lettersOf(textOf(each)) === lettersOf(textOf(label)),
  );
  const term = wrappers.find((each) => matchesCss(each, 'dt, [role=term]'));
  if (term) return definitionOf(term);
  const cell = wrappers.find((each) => matchesCss(each, cellSelector));
  if (cell) return cellFor(cell, label);
  // A wrapper that has no further words may still hold the value, which is then empty or in a field.
  const hasMoreInside = (each: Element): boolean =>
    [...siblingsOf(each, 'after')].some(
      (node) => isElement(node) && !matchesCss(node, 'svg, img, i') && !isErased(node),
    );
  const outermost = wrappers.find(hasMoreInside) ?? wrappers.at(-1) ?? label;
  return valueAfter(outermost) ?? figureAbove(outermost);
}

/** The label and the start of its value are one text, as in `<p>Carrier: Pigeon</p>`. */
function valuesInSameText(scope: Element, isName: (text: string) => boolean): LabelledValue[] {
  return piecesOf(scope).flatMap((piece) => {
    const { holder, shown, written, source } = piece;
    const cut = shown.search(/[:：]/) + 1;
    const isLabel = cut > 0 && [shown, written].some((text) => isName(text.slice(0, cut)));
    if (!holder || source !== 'text' || !isLabel) return [];
    const element = blockAround(holder);
    const pieces = piecesOf(holder);
    const rest = pieces.slice(pieces.indexOf(piece) + 1);
    const end = rest.findIndex(
      (each) =>
        each === lineBreak ||
        (each.holder === holder && /^[^:：]*\p{L}[:：](?:\s|$)/u.test(each.shown)),
    );
    const first = { ...piece, shown: shown.slice(cut), written: written.slice(cut) };
    const words = [first, ...rest.slice(0, end < 0 ? undefined : end)];
    return joined(words) !== '' && contains(element, holder)
      ? { element: holder, words, isSure: true }
      : [];
  });
}

/** The words of a link, a button or a page's title label nothing. */
function mayBeLabel(element: Element): boolean {
  return (
    !ancestry(element).some((each) => isPressable(each) && showsOnly(each, element)) &&
    !closest(element, 'nav, h1, option') &&
    !hasRole(element, 'option')
  );
}

function showsOnly(outer: Element, inner: Element): boolean {
  return textOf(outer) === textOf(inner);
}

export function valuesLabelled(scopes: Element[], name: string): LabelledValue[] {
  const isName = (text: string): boolean => nameForms(text).includes(comparable(name));
  const inSameText = scopes.flatMap((scope) => valuesInSameText(scope, isName));
  // A link with the same words would win the search, so it must not take part in it.
  const query: NameQuery = { by: 'text', name, kinds: [], roles: [] };
  const candidates = new NameSearch(scopes, query, undefined).shown().filter(mayBeLabel);
  const labels = new NameSearch(scopes, query, candidates).found();
  const beside = labels.flatMap((label) => {
    const pieces = piecesOf(label);
    if (spellingsOf(wordPieces(pieces)).some(isName)) return valueBeside(label) ?? [];
    // The label is the element's own text, and the value is in a child of it.
    const words = pieces.slice(pieces.findLastIndex(({ holder }) => holder === label) + 1);
    const isKnown = inSameText.some(({ element }) => element === label);
    return isKnown || joined(words) === '' ? [] : { element: label, words, isSure: false };
  });
  const all = [...inSameText, ...beside];
  return all.some(({ isSure }) => isSure) ? all.filter(({ isSure }) => isSure) : all;
}

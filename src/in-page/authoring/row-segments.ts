// This file names the row that an element is in, as a step would.
import type { ElementPath, PathSegment } from '../../shared/authoring-protocol.js';
import { lettersOf } from '../../shared/plain-text.js';
import type { RowKey } from '../../shared/protocol.js';
import { ancestry, closest, contains, only, selfAndDescendants } from '../dom/tree.js';
import { wordings } from '../guesses.js';
import { piecesOfRow, RowNames } from '../rows/row-names.js';
import type { RowSet } from '../rows/rows.js';
import { columnsOf, slotsOf, type Row } from '../rows/table.js';
import { phrasesIn } from '../text/phrases.js';
import { piecesOf } from '../text/pieces.js';
import { joined, ownPiecesOf } from '../text/spellings.js';
import { mainWordsOf } from './names/data-links.js';
import { holdsValue } from './names/plain-name.js';

const maxNameLength = 80;

/** Any whole text in a list's row names it. A heading is the likeliest. */
function textsIn({ parts }: Row): string[] {
  const holders = parts.flatMap((part) =>
    selfAndDescendants(part, (each) => ownPiecesOf(each).some(({ source }) => source === 'text')),
  );
  const isTitle = (holder: Element): boolean =>
    closest(holder, 'h1, h2, h3, h4, h5, h6, a') !== undefined;
  const words = holders.filter((holder) => !closest(holder, 'button'));
  return [...words.filter(isTitle), ...words].flatMap((holder) =>
    [piecesOf(holder), ownPiecesOf(holder)].map((pieces) => joined(pieces, 'written')),
  );
}

/** A row that no text distinguishes from the others has no name. */
export function rowNameIn(
  set: RowSet,
  row: Row,
  key: RowKey,
  keyElements: Element[] = [],
): string | undefined {
  const names = new RowNames(set, key, keyElements);
  if (names.obstacle) return undefined;
  const hasKey = set.isTable || key.by !== 'default';
  const [whole] = names.nameOf(row);
  const parts = textsIn(row);
  // A key of several parts may show a time or a size beside its title, and others under the pointer.
  const candidates = hasKey
    ? [...parts.filter((part) => whole.includes(part)), whole, ...parts]
    : parts;
  const isName = (name: string): boolean =>
    lettersOf(name) !== '' && name.length <= maxNameLength && only(names.named(name)) === row;
  return [...candidates.filter((name) => !holdsValue(name)), ...candidates].find(isName);
}

/** A row that has no name of its own may start with words that no other has, before it tells a time or a number. */
function lastingWordsIn(set: RowSet, row: Row): string | undefined {
  const phrases = phrasesIn(piecesOfRow(row)).map(({ pieces }) => joined(pieces));
  const end = phrases.findIndex(holdsValue);
  const words = phrases.slice(0, end < 0 ? undefined : end).join(' ');
  const isFit = words !== '' && words.length <= maxNameLength;
  return isFit && only(new RowNames(set, { by: 'text' }, []).named(words)) === row
    ? words
    : undefined;
}

export function rowSegment(
  set: RowSet,
  row: Row,
  key: RowKey,
  keyElements?: Element[],
): PathSegment {
  const name = rowNameIn(set, row, key, keyElements);
  const isPassing = name === undefined || wordings.age.test(name);
  const words = isPassing ? lastingWordsIn(set, row) : undefined;
  if (words !== undefined) return { type: 'rowContaining', name: words };
  return name === undefined
    ? { type: 'rowNumber', number: set.rows.indexOf(row) + 1 }
    : { type: 'row', name };
}

export function columnKey(name: string | undefined): RowKey {
  return name === undefined ? { by: 'default' } : { by: 'column', name };
}

export function rowWith({ rows }: RowSet, element: Element): Row | undefined {
  const line = ancestry(element);
  return rows.find(({ parts }) => parts.some((part) => line.includes(part)));
}

export function partWith({ parts }: Row, element: Element): Element {
  return parts.find((part) => contains(part, element)) ?? parts[0];
}

/** The result is undefined in a list, and where the element's column has no header. */
export function columnNameOf(
  { container, isTable }: RowSet,
  row: Row,
  element: Element,
): string | undefined {
  if (!isTable) return undefined;
  const column = slotsOf(row).findIndex((slot) => slot && contains(slot.cell, element));
  return columnsOf(container)[column]?.name || undefined;
}

/** A step can name any header, so the words or the link that sort by a column need no entry. */
export function headerSegment(
  { container, isTable }: RowSet,
  element: Element,
): ElementPath | undefined {
  const columns = isTable ? columnsOf(container) : [];
  const column = columns.find(({ header }) => header && contains(header, element));
  const words = mainWordsOf(element) || joined(piecesOf(element));
  const showsName = column && words !== '' && lettersOf(words) === lettersOf(column.name);
  return showsName ? [{ type: 'header', name: column.name }] : undefined;
}

// This file names the row that an element is in, as a step would.
import type { PathSegment } from '../../shared/authoring-protocol.js';
import { lettersOf } from '../../shared/plain-text.js';
import type { RowKey } from '../../shared/protocol.js';
import { closest, contains, only, selfAndDescendants } from '../dom/tree.js';
import { RowNames } from '../rows/row-names.js';
import type { RowSet } from '../rows/rows.js';
import { columnsOf, slotsOf, type Row } from '../rows/table.js';
import { piecesOf } from '../text/pieces.js';
import { joined, ownPiecesOf } from '../text/spellings.js';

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
  const candidates =
    set.isTable || key.by !== 'default' ? [names.nameOf(row)[0], ...textsIn(row)] : textsIn(row);
  return candidates.find(
    (name) =>
      lettersOf(name) !== '' && name.length <= maxNameLength && only(names.named(name)) === row,
  );
}

export function rowSegment(
  set: RowSet,
  row: Row,
  key: RowKey,
  keyElements?: Element[],
): PathSegment {
  const name = rowNameIn(set, row, key, keyElements);
  return name === undefined
    ? { type: 'rowNumber', number: set.rows.indexOf(row) + 1 }
    : { type: 'row', name };
}

/** This gives a column to name a table's rows by, where the first column repeats itself or holds only numbers. */
export function betterKeyOf(set: RowSet): string | undefined {
  const sample = set.rows.slice(0, 20);
  const tellsApart = (key: RowKey): boolean => {
    const names = new RowNames({ ...set, rows: sample }, key, []);
    const texts = sample.map((row) => names.nameOf(row)[0]);
    return new Set(texts).size === texts.length && texts.every((text) => /\p{L}/u.test(text));
  };
  if (!set.isTable || tellsApart({ by: 'default' })) return undefined;
  return columnsOf(set.container).find(
    ({ name }) => name !== '' && tellsApart({ by: 'column', name }),
  )?.name;
}

/** A cell can be named only where its column has a header. */
export function cellSegment(
  { container, isTable }: RowSet,
  row: Row,
  element: Element,
): PathSegment[] {
  const column = isTable
    ? slotsOf(row).findIndex((slot) => slot && contains(slot.cell, element))
    : -1;
  const name = columnsOf(container)[column]?.name;
  return name ? [{ type: 'cell', name }] : [];
}

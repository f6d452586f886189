// A row is named by the page file's key, by a table's first column with words, or by any text of a list's row.
import { nameForms } from '../../shared/name-forms.js';
import {
  comparable,
  includesText,
  lettersOf,
  spells,
  type Spellings,
} from '../../shared/plain-text.js';
import type { Obstacle, RowKey } from '../../shared/protocol.js';
import { escapeRegExp } from '../../shared/regexp.js';
import { hasWholeWords } from '../../shared/whole-words.js';
import { matchesCss } from '../dom/properties.js';
import { hasRole } from '../dom/roles.js';
import { ancestry, closest, contains, descendants, selfAndDescendants } from '../dom/tree.js';
import { counts, wordings } from '../guesses.js';
import { firstLineAmong, mainPhraseAmong, phrasesOf, spellingsApart } from '../text/phrases.js';
import { piecesOf, type Piece } from '../text/pieces.js';
import { sourceTextOf } from '../text/source-text.js';
import { joined, ownPiecesOf, showsWords, spellingsOf, wordPieces } from '../text/spellings.js';
import { isVisible } from '../visibility/visibility.js';
import type { RowSet } from './rows.js';
import { columnIndex, columnsOf, slotsOf, type Column, type Row, type TableSlot } from './table.js';

export function piecesOfRow({ parts }: Row): Piece[] {
  return parts.flatMap(piecesOf);
}

/** The key is the column of row headers, else the first with words in it, else the first with a field that has words. */
function defaultKeyColumn(rows: Row[], merged: number[]): number {
  const grid = rows.map(slotsOf);
  const firstRow = grid[0] ?? [];
  const firstThat = (fits: (column: number) => boolean): number =>
    firstRow.findIndex((_, column) => !merged.includes(column) && fits(column));
  const headed = firstThat((column) => matchesCss(firstRow[column]?.cell, 'th, [role=rowheader]'));
  if (headed >= 0) return headed;
  const firstWith = (select: (pieces: Piece[]) => Piece[]): number =>
    firstThat((column) =>
      grid.some((slots) => slots[column] && joined(select(piecesOf(slots[column].cell))) !== ''),
    );
  const withWords = firstWith(wordPieces);
  return withWords >= 0 ? withWords : firstWith((pieces) => pieces);
}

/** A cell that spans several rows heads a group of them, and is the name of none. */
function mergedColumnsOf(rows: Row[]): number[] {
  const spanned = rows.flatMap((row) =>
    slotsOf(row).flatMap((slot, column) => (slot?.isFromAbove ? column : [])),
  );
  return [...new Set(spanned)];
}

const longTable = 200;

/** This class names the rows of one list or table. */
export class RowNames {
  /** This is set where the rows cannot be named. */
  readonly obstacle: Obstacle | undefined;
  private readonly column: number | undefined;
  private readonly mergedColumns: number[] = [];
  private readonly keysInRow = new Map<Element, Element[]>();

  /** `keyElements` are the matches of the key, where the page file makes an element the key. */
  constructor(
    private readonly set: RowSet,
    private readonly key: RowKey,
    keyElements: Element[],
  ) {
    for (const element of keyElements)
      for (const holder of ancestry(element)) {
        const known = this.keysInRow.get(holder);
        if (known) known.push(element);
        else this.keysInRow.set(holder, [element]);
      }
    if (key.by === 'element' || key.by === 'text' || !set.isTable) return;
    const columns = columnsOf(set.container);
    if (key.by === 'default') this.mergedColumns = mergedColumnsOf(set.rows);
    const column =
      key.by === 'column'
        ? columnIndex(columns, key.name)
        : defaultKeyColumn(set.rows, this.mergedColumns);
    if (key.by === 'column' && column < 0) this.obstacle = noColumn(key.name, columns);
    else if (column < 0 && this.mergedColumns.length > 0)
      this.obstacle = { type: 'mergedKeyCells' };
    // Rows of a project's own markup have no cells, and are named as a list's are.
    this.column = column < 0 ? undefined : column;
  }

  /** A row's name is the whole text of its key. */
  nameOf(row: Row): Spellings {
    const [holder] = this.holders(row);
    return spellingsOf(this.hasKey && holder ? piecesOf(holder) : piecesOfRow(row));
  }

  /** A row whose name shows wins over one that has it hidden, as a row that is being edited does. */
  named(name: string): Row[] {
    const { rows } = this.set;
    if (this.key.by === 'text') return rows.filter((row) => hasWholeWords(textsOf(row), name));
    const showsIn = (candidates: Row[]): Row[] =>
      candidates.filter((row) => this.wholeNames(row).some((element) => showsName(element, name)));
    // Reading what shows is slow, so in a long table the rows whose markup has the name come first.
    const letters = lettersOf(name);
    const isLikely = (row: Row): boolean =>
      this.holders(row).some(
        (holder) =>
          lettersOf(sourceTextOf(holder)).includes(letters) ||
          holder.querySelector('input, select, textarea'),
      );
    const likely = rows.length > longTable ? showsIn(rows.filter(isLikely)) : [];
    const shown = likely.length > 0 ? likely : showsIn(rows);
    if (shown.length > 0) return shown;
    const written = rows.filter((row) => this.hasWrittenName(row, name));
    return written.length > 0
      ? written
      : rows.filter((row) => isLikely(row) && this.hasTitle(row, name));
  }

  /** This is what `named` asks of a row, with no regard to the other rows. */
  mayBeCalled(row: Row, name: string): boolean {
    const shows = this.wholeNames(row).some((element) => showsName(element, name));
    return shows || this.hasWrittenName(row, name) || this.hasTitle(row, name);
  }

  isKey(cell: Element, row: Row): boolean {
    return this.hasKey && this.holders(row).some((holder) => contains(cell, holder));
  }

  /** A missing row may say more about the page file than about the page, and this gives the reason. */
  doubtAbout(name: string): Obstacle | undefined {
    const { rows } = this.set;
    if (this.key.by === 'text') return doubtAboutWords(rows.flatMap(textsOf), name);
    const parts = rows
      .flatMap((row) => this.holders(row))
      .flatMap((holder) => selfAndDescendants(holder, isVisible));
    const pieces = parts.flatMap(ownPiecesOf);
    const hasPiece = pieces.some(({ shown, written }) =>
      [shown, written].flatMap(nameForms).includes(comparable(name)),
    );
    if (hasPiece) return { type: 'besideOtherText', name };
    const names = parts.flatMap((part) => spellingsOf(piecesOf(part)));
    const nearMiss = names.find(
      (each) => lettersOf(name) !== '' && lettersOf(each) === lettersOf(name),
    );
    if (nearMiss !== undefined) return { type: 'nearMiss', shown: nearMiss };
    if (this.key.by === 'element' && rows.length > 0 && this.keysInRow.size === 0)
      return { type: 'noKeys' };
    return this.key.by === 'default' ? this.likelierKey(name) : undefined;
  }

  private get hasKey(): boolean {
    return this.key.by === 'element' || this.column !== undefined;
  }

  private hasWrittenName(row: Row, name: string): boolean {
    return this.wholeNames(row).some((element) => spells([sourceTextOf(element)], name));
  }

  private hasTitle(row: Row, name: string): boolean {
    return this.holders(row).some((holder) => spells(titlesOf(holder), name));
  }

  /** A row's name stands in these elements. */
  private holders(row: Row): Element[] {
    if (this.key.by === 'element')
      return row.parts.flatMap((part) => this.keysInRow.get(part) ?? []);
    if (this.column === undefined) return row.parts;
    const slot = slotsOf(row)[this.column];
    return slot ? [slot.cell] : [];
  }

  /** The whole text of any of these elements may be the row's name. */
  private wholeNames(row: Row): Element[] {
    const holders = this.holders(row);
    return this.hasKey
      ? holders
      : holders.flatMap((holder) => selfAndDescendants(holder, () => true));
  }

  /** The name stands in another column, and the guessed one holds ids, initials or addresses. */
  private likelierKey(name: string): Obstacle | undefined {
    const { rows, container } = this.set;
    if (this.column === undefined) return undefined;
    const hasName = (slot: TableSlot | undefined): boolean =>
      slot !== undefined && showsName(slot.cell, name);
    const other = rows.map((row) => slotsOf(row).findIndex(hasName)).find((column) => column >= 0);
    if (other === undefined) return undefined;
    const columns = columnsOf(container).map((column) => column.name);
    const isNameColumn = (column: number): boolean =>
      wordings.nameColumn.test(columns[column] ?? '');
    const keys = rows.map((row) => this.nameOf(row)[0]);
    const shapeOf = (text: string): string =>
      [/\d/.test(text), text.includes('@'), text.length <= counts.maxInitialsLength].join();
    const areUnlike =
      keys.every((key) => shapeOf(key) !== shapeOf(name)) || new Set(keys).size < keys.length;
    const isDoubtful =
      !isNameColumn(this.column) && (areUnlike || isNameColumn(other) || !columns[this.column]);
    const isPassedOver = other < this.column && this.mergedColumns.includes(other);
    return isDoubtful || isPassedOver
      ? { type: 'inOtherColumn', name, column: columns[other] ?? '' }
      : undefined;
  }
}

function textsOf(row: Row): string[] {
  return spellingsApart(piecesOfRow(row));
}

/** "P1" is plainly not in "P10", but a step may have meant "Bath" for "Bathurst". */
function doubtAboutWords(texts: string[], name: string): Obstacle | undefined {
  const inLowerCase = texts.map((text) => text.toLowerCase());
  if (hasWholeWords(inLowerCase, name.toLowerCase())) {
    const shown = texts.join(' ').match(new RegExp(escapeRegExp(name), 'i'))?.[0];
    return { type: 'nearMiss', shown: shown ?? name };
  }
  const isInWord = !/^\d|\d$/.test(name) && includesText(texts, name);
  return isInWord ? { type: 'onlyInsideWord', name } : undefined;
}

/** A key is also known by its link and its first line, so that a badge or an action under the pointer does not rename its row. */
export function titlesOf(key: Element): string[] {
  const phrases = phrasesOf(key);
  if (phrases.length < 2) return [];
  const main = mainPhraseAmong(phrases);
  const link = descendants(key, (each) => hasRole(each, 'link') && showsWords(each))[0];
  const titles = [main?.pieces ?? [], firstLineAmong(phrases), link ? piecesOf(link) : []];
  return titles.flatMap(spellingsOf).filter(Boolean);
}

function showsName(element: Element, name: string): boolean {
  const pieces = piecesOf(element);
  if (spells(spellingsOf(pieces), name)) return true;
  // Text beside a row's controls or icons, as in <li>Ada <button>, has no element of its own.
  const isAside = ({ holder }: Piece): boolean => {
    const aside = holder && closest(holder, 'button, a, [aria-hidden=true], [role=tooltip]');
    return aside !== undefined && aside !== element && contains(element, aside);
  };
  return (
    includesText([joined(pieces, 'written')], name) &&
    spells(spellingsOf(pieces.filter((each) => !isAside(each))), name)
  );
}

export function noColumn(name: string, columns: Column[]): Obstacle {
  return { type: 'noColumn', name, columns: columns.map((column) => column.name).filter(Boolean) };
}

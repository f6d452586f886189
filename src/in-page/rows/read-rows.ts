// This file reads all drawn rows of a list or table in one pass.
import type {
  CellFacts,
  ColumnFacts,
  RowFacts,
  RowsFacts,
  RowsRequest,
} from '../../shared/facts.js';
import { spells } from '../../shared/plain-text.js';
import type { NameQuery } from '../../shared/protocol.js';
import { matchesCss } from '../dom/properties.js';
import { selfAndDescendants } from '../dom/tree.js';
import type { StageResult } from '../engine/stages.js';
import { NameSearch } from '../naming/find-by-name.js';
import { spellingsApart } from '../text/phrases.js';
import { languageOf, piecesOf } from '../text/pieces.js';
import { sourceTextOf } from '../text/source-text.js';
import { figuresOf, joined, spellingsOf } from '../text/spellings.js';
import { isAnimated } from '../visibility/layers.js';
import { isVisible } from '../visibility/visibility.js';
import { optionFactsOf } from '../widgets/option-facts.js';
import { noColumn, piecesOfRow, RowNames, titlesOf } from './row-names.js';
import { areMoving } from './rows.js';
import { allRowsOf, columnIndex, columnsOf, joinParts, slotsOf, type Row } from './table.js';
import {
  countFramesAfresh,
  positionOf,
  scrollerOf,
  spanInScroller,
  viewOf,
  windowOn,
} from './virtual-window.js';

/** The scroller is kept, because a list that has just been scrolled may have no rows to find it by. */
let scroller: Element | undefined;

export function readRows(results: StageResult[], request: RowsRequest): RowsFacts | undefined {
  const rowsStage = results.findLast((found) => found.set);
  const set = rowsStage?.set;
  if (!rowsStage || !set) return undefined;
  const columns = set.isTable ? columnsOf(set.container) : [];
  const wanted = request.allColumns
    ? columns.map((_, index) => index)
    : (request.columns ?? []).map((name) => columnIndex(columns, name));
  const unknownColumn = request.columns?.[wanted.indexOf(-1)];
  const keyElements = request.key?.by === 'element' ? (results.at(-1)?.elements ?? []) : [];
  const names = request.key && new RowNames(set, request.key, keyElements);
  const named = new Set(request.named === undefined ? [] : names?.named(request.named));

  const elements = set.rows.map(({ parts }) => parts[0]);
  const firstWindow = request.extent ? undefined : windowOn(elements);
  if (firstWindow && elements[0]) scroller = scrollerOf(elements[0]);
  const window = request.extent && scroller ? viewOf(scroller, request.extent) : firstWindow;
  const factsOf = (row: Row): RowFacts => {
    const slots = wanted.length > 0 ? slotsOf(row) : [];
    const [element] = row.parts;
    return {
      cells: wanted.map((column) => {
        const cell = slots[column]?.cell;
        const isCompared = cell && request.calledAny;
        return {
          ...cellFacts(cell),
          ...(isCompared && { titles: titlesOf(cell), isKey: names?.isKey(cell, row) }),
        };
      }),
      unsure: set.unsure?.includes(row) ? joined(piecesOfRow(row)) : undefined,
      calledBy: set.isTable
        ? undefined
        : request.calledAny?.filter((name) => names?.mayBeCalled(row, name)),
      holdsNamed: request.holding && holdsNamed(row, request.holding),
      name: request.named === undefined ? names?.nameOf(row) : undefined,
      isNamed: named.has(row) || undefined,
      text: request.texts ? spellingsApart(piecesOfRow(row)) : undefined,
      option: request.options
        ? optionFactsOf(element, { isAlone: set.rows.length === 1 })
        : undefined,
      ...(window &&
        scroller && {
          position: positionOf(element, scroller),
          span: spanInScroller(element, scroller),
          content: matchesCss(element, '[aria-rowindex], [aria-posinset]')
            ? undefined
            : sourceTextOf(element),
        }),
    };
  };

  // A table's rows are compared by their cells, whether or not they can be named.
  let obstacle = request.calledAny && set.isTable ? undefined : names?.obstacle;
  if (unknownColumn !== undefined) obstacle = noColumn(unknownColumn, columns);
  else if (areMoving(set) || (request.options && isAnimated(set.container)))
    obstacle = { type: 'moving' };
  const nameDoubt =
    request.named !== undefined && named.size === 0 ? names?.doubtAbout(request.named) : undefined;
  return {
    rows: obstacle ? [] : set.rows.map(factsOf),
    columns: columns.map(({ name }) => name),
    language: languageOf(set.container),
    doubt: rowsStage.doubt?.() ?? nameDoubt,
    obstacle,
    window,
  };
}

export function columnFactsOf(table: Element, wanted: string): ColumnFacts {
  const shown = columnsOf(table).filter(({ header }) => header && isVisible(header));
  const [grid] = selfAndDescendants(table, (each) => each.hasAttribute('aria-colcount'));
  const declared = Number(grid?.getAttribute('aria-colcount') ?? 0);
  // A header with no words, such as that above the rows' check boxes, is drawn too.
  const drawn = Math.max(
    0,
    ...joinParts(allRowsOf(table)).map((row) => slotsOf(row).filter(Boolean).length),
  );
  return {
    shown: shown.map(({ name }) => name),
    hasWanted: columnIndex(shown, wanted) >= 0,
    hasUndrawn: declared === -1 || declared > drawn,
  };
}

function holdsNamed(row: Row, query: NameQuery): boolean {
  const isOwnText = query.by === 'text' && spells(spellingsOf(piecesOfRow(row)), query.name ?? '');
  return isOwnText || new NameSearch(row.parts, query, undefined).found().length > 0;
}

function cellFacts(cell: Element | undefined): CellFacts {
  const pieces = cell ? piecesOf(cell).filter(({ source }) => source !== 'hint') : [];
  return { spellings: spellingsOf(pieces), figures: figuresOf(pieces) };
}

/** This scrolls the virtual list that was read last, and gives its new `scrollTop`. */
export function scrollRows(_: StageResult[], top: number): number {
  scroller?.scrollTo({ top, behavior: 'instant' });
  countFramesAfresh();
  // A list listens for this, and would otherwise hear of it only with the next frame.
  scroller?.dispatchEvent(new Event('scroll'));
  return scroller?.scrollTop ?? 0;
}

// This file says what a table's columns hold, and which locators would find a list's rows.
import type { LocatorDefinition } from '../../../shared/definitions.js';
import type { ColumnSample } from '../../../shared/lookalikes.js';
import { selfAndDescendants } from '../../dom/tree.js';
import { readRowSet } from '../../rows/rows.js';
import { columnsOf, slotsOf } from '../../rows/table.js';
import { piecesOf } from '../../text/pieces.js';
import { joined } from '../../text/spellings.js';
import { repeatOf } from '../repeats.js';

const sampledRows = 100;

export function columnSamplesOf(table: Element): ColumnSample[] {
  const rows = readRowSet(table, true, undefined).rows.slice(0, sampledRows);
  return columnsOf(table).flatMap(({ name }, index) => {
    const cells = rows.flatMap((row) => slotsOf(row)[index]?.cell ?? []);
    return name ? { name, texts: cells.map((cell) => joined(piecesOf(cell))) } : [];
  });
}

export function rowLocatorsOf(list: Element): LocatorDefinition[] {
  const holders = selfAndDescendants(list, (each) => repeatOf(each) !== undefined);
  return holders.slice(0, 1).flatMap((holder) => {
    const { rowCss, rows = [] } = repeatOf(holder) ?? {};
    const css = rowCss ?? rows[0]?.localName;
    const isOfInnerHolder = holder !== list && css?.startsWith(':scope');
    return css === undefined ? [] : { css: isOfInnerHolder ? css.replace(':scope > ', '') : css };
  });
}

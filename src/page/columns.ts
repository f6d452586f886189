import type { Locator } from '@playwright/test';
import { nameKey, suggest } from '../base/names.js';
import { tidy } from '../base/text.js';
import { tableGrid, type Slot } from './in-page/table-grid.js';

export const anyCell =
  'td, th, [role=cell], [role=gridcell], [role=rowheader], [role=columnheader]';

/** Matches of `css` that are not inside another one. Playwright looks no higher than the container. */
export const outermost = (css: string): string => `:is(${css}):not(:is(${css}) *)`;

export function gridOf(rows: Locator): Promise<Slot[][]> {
  return rows.evaluateAll(tableGrid, anyCell);
}

/** The columns of one table. */
export class Columns {
  constructor(
    private readonly headerRows: Locator,
    private readonly table: string,
  ) {}

  /** Each is named by its lowest header; where two share that, by all of theirs, as in "Q1 Plan". */
  async names(): Promise<string[]> {
    const grid = await gridOf(this.headerRows);
    const labels = (column: number): string[] =>
      grid.map((row) => tidy(row[column]?.label.replace(/[▲▼↑↓⇅]/g, '') ?? ''));
    const paths = Array.from(grid[0] ?? [], (_, column) =>
      [...new Set(labels(column))].filter(Boolean),
    );
    const isShared = (path: string[]): boolean =>
      paths.some((other) => other !== path && other.at(-1) === path.at(-1));
    return paths.map((path) => (isShared(path) ? path.join(' ') : (path.at(-1) ?? '')));
  }

  async position(name: string, timeout: number): Promise<number> {
    const find = async (): Promise<number> =>
      (await this.names()).findIndex((column) => nameKey(column) === nameKey(name));
    let index = await find();
    if (index < 0) {
      await this.headerRows
        .filter({ hasText: name })
        .first()
        .waitFor({ state: 'attached', timeout })
        .catch(() => undefined);
      index = await find();
    }
    if (index < 0)
      throw new Error(
        `"${this.table}" has no column "${name}".${suggest(name, (await this.names()).filter(Boolean))}`,
      );
    return index;
  }

  /** The row is waited for, because merged cells decide which of its cells that is. */
  async cell(row: Locator, name: string, timeout: number): Promise<Locator> {
    const column = await this.position(name, timeout);
    await row
      .first()
      .waitFor({ state: 'attached', timeout })
      .catch(() => undefined);
    const slot = (await gridOf(row.first()))[0]?.[column];
    const holder = slot?.up ? row.locator(`xpath=preceding-sibling::*[${slot.up}]`) : row;
    return holder.locator(outermost(anyCell)).nth(slot && slot.index >= 0 ? slot.index : column);
  }
}

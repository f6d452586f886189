// This file reads a list that draws only a window on its rows, by scrolling through it.
import type { Page } from '@playwright/test';
import { translate } from '../base/reasons.js';
import type { RowFacts, RowsFacts, RowsRequest, ScrollWindow } from '../shared/facts.js';
import type { Stage } from '../shared/protocol.js';
import type { ArgumentOf, ReaderName, ValueOf } from '../shared/readers.js';
import { ask, type QueryResult } from './ask.js';
import type { RouteStage } from './route.js';
import { Unanswerable, Unknown } from './unknown.js';
import { pollFor } from './waiting.js';

/** A list that loads more whenever it is scrolled has no end to count to. */
const maxRows = 20_000;
const maxDuration = 60_000;

/** A list may take this many milliseconds to draw what it has been scrolled to. */
const drawingTime = 5_000;
/** A gap between rows that is still there after this many milliseconds and frames is a margin or a heading. */
const gapTime = 120;
const gapFrames = 6;
/** Room for whole rows that stays blank this long at the end is a footer's, or a margin. */
const blankEndTime = 1_000;
const blankEndFrames = 30;

export class RowScan {
  private readonly rows: RowFacts[] = [];
  private readonly positions = new Set<number | undefined>();
  /** The rows have been read down to here. */
  private covered: number;
  private end: number;
  /** The last reading showed the end of the list. */
  private hasSeenEnd = false;
  /** Quasar takes away the room for its last rows a moment before it draws them. */
  private hasShrunk = false;

  /** `route` leads to the rows, and `window` is where the list stood. */
  constructor(
    private readonly page: Page,
    private readonly route: RouteStage[],
    private readonly request: RowsRequest,
    private readonly window: ScrollWindow,
  ) {
    [this.covered, this.end] = window.extent;
  }

  /** This reads all rows from the top, or those up to the window in which `isEnough` holds. */
  async read(isEnough: (rows: RowFacts[]) => boolean = () => false): Promise<RowFacts[]> {
    const deadline = performance.now() + maxDuration;
    while (!this.isAtEnd() && !isEnough(this.rows)) {
      if (this.rows.length > maxRows || performance.now() > deadline)
        throw new Unanswerable(
          translate`The list has no end in sight after ${this.rows.length} rows. Narrow it down first.`,
        );
      await this.scrollToUnread();
      await this.takeDrawnRows();
    }
    return this.rows;
  }

  /** This brings a row to the middle of the view, clear of a sticky header. */
  async show({ span = [0, 0] }: RowFacts): Promise<void> {
    const height = this.window.view[1] - this.window.view[0];
    await this.scrollAndAwait((span[0] + span[1] - height) / 2);
  }

  async scrollBack(): Promise<void> {
    await this.scrollAndAwait(this.window.scrollTop);
  }

  private isAtEnd(): boolean {
    const [start, end] = this.rows.at(-1)?.span ?? [0, 0];
    return this.rows.length > 0 && this.hasSeenEnd && this.end - this.covered < (end - start) * 0.9;
  }

  private topOfUnread(): number {
    const height = this.window.view[1] - this.window.view[0];
    return Math.max(0, this.covered - height / 8);
  }

  private async scrollToUnread(): Promise<void> {
    await this.scrollTo(this.topOfUnread());
  }

  private async scrollTo(top: number): Promise<void> {
    await ask(this.page, this.route, 'scrollRows', top);
  }

  /** The next step must not meet a list that has yet to draw where it stands. */
  private async scrollAndAwait(top: number): Promise<void> {
    await this.scrollTo(top);
    await pollFor(this.page, drawingTime, async () => {
      const { rows, window } = await this.drawn();
      const [start, end] = window.view;
      const inView = rows.filter(({ span = [0, 0] }) => span[1] > start && span[0] < end);
      const drawnHeight = inView.reduce((sum, { span = [0, 0] }) => sum + span[1] - span[0], 0);
      const isAllThereIs = this.hasSeenEnd && rows.length === this.rows.length;
      return drawnHeight >= (end - start) * 0.6 || isAllThereIs || undefined;
    });
  }

  private async drawn(): Promise<{ rows: RowFacts[]; window: ScrollWindow }> {
    const { value } = await ask(this.page, this.route, 'rows', {
      ...this.request,
      extent: this.window.extent,
    });
    if (!value?.window)
      throw new Unknown(translate`The list went away while its rows were being read.`);
    // Rows that are measured as they are drawn make the list grow or shrink.
    this.end = this.window.extent[1] + value.window.scrollHeight - this.window.scrollHeight;
    return { rows: value.rows, window: value.window };
  }

  private async takeDrawnRows(): Promise<void> {
    let started = performance.now();
    const hasTaken = await pollFor(this.page, drawingTime, async () => {
      const endBefore = this.end;
      const { rows, window } = await this.drawn();
      const isShrinking = this.end < endBefore;
      this.hasShrunk ||= isShrinking;
      if (isShrinking) started = performance.now();
      const waited = performance.now() - started;
      const hasWaited = waited > gapTime && window.framesDrawn >= gapFrames;
      const before = this.rows.length;
      const showsEnd = window.isAtBottom || window.view[1] >= this.end;
      this.hasSeenEnd = showsEnd && (hasWaited || !this.hasShrunk);
      if (!this.alignWith(rows)) {
        if (!hasWaited) return undefined;
        await this.scrollTo(window.scrollTop - (window.view[1] - window.view[0]) / 2);
        started = performance.now();
        return undefined;
      }
      const hadRead = this.covered;
      for (const row of rows) this.take(row, hasWaited ? window.view[1] : 0);

      // What is left may be room for a footer or a scroll bar, under the last row.
      const isLastInView = this.covered > window.view[0] && window.isAtBottom;
      const staysBlank = waited > blankEndTime && window.framesDrawn >= blankEndFrames;
      // A list that has kept all of its rows, and drawn no more, is merely in a tall box.
      const isWhole = staysBlank && rows.length === this.rows.length && window.scrollTop > 0;
      if (this.covered === hadRead && staysBlank && (isLastInView || isWhole)) {
        this.end = this.covered;
        this.hasSeenEnd = true;
      }
      // The list may have grown since it was scrolled as far as it would go.
      const isShort = window.scrollTop < this.topOfUnread() - 1 || window.view[0] > this.covered;
      if (this.covered === hadRead && hasWaited && !window.isAtBottom && isShort)
        await this.scrollToUnread();
      return this.rows.length > before || this.covered > hadRead || this.isAtEnd() || undefined;
    });
    if (!hasTaken)
      throw new Unknown(
        translate`The list did not draw its rows after the first ${this.rows.length}, when it was scrolled to them.`,
      );
  }

  /**
   * A list that misjudges its rows' height draws one row at different places as it scrolls. So
   * reading goes on from wherever the last row is now. The result is false where it is not drawn, since rows may
   * then lie between it and the next that is.
   */
  private alignWith(drawn: RowFacts[]): boolean {
    const last = this.rows.at(-1);
    if (!last?.content) return true;
    const middle = this.covered - ((last.span?.[1] ?? 0) - (last.span?.[0] ?? 0)) / 2;
    const inItsPlace = drawn.find(({ span = [0, 0] }) => span[0] <= middle && middle < span[1]);
    if (inItsPlace?.content === last.content) return true;
    const moved = drawn.find(({ content }) => content === last.content);
    if (moved?.span) this.covered = moved.span[1];
    return moved !== undefined;
  }

  /** A row counts only if it follows the last one, or starts above `reach`. So none is skipped. */
  private take(row: RowFacts, reach: number): void {
    const [start, end] = row.span ?? [0, 0];
    const isRead = (start + end) / 2 < this.covered;
    const follows = start < Math.max(this.covered + (end - start) * 0.9, reach);
    if (isRead || !follows) return;
    this.covered = end;
    if (row.content !== undefined || !this.positions.has(row.position)) this.rows.push(row);
    this.positions.add(row.position);
  }
}

/** This reads all rows, drawn or not, and leaves the list where it stood. */
export async function withUndrawnRows(
  page: Page,
  route: RouteStage[],
  request: RowsRequest,
  drawn: RowsFacts,
): Promise<RowsFacts> {
  if (!drawn.window) return drawn;
  const scan = new RowScan(page, route, request, drawn.window);
  try {
    return { ...drawn, rows: await scan.read() };
  } finally {
    await scan.scrollBack();
  }
}

/** This reads every row of the virtual lists in what the route finds, or else in the page. */
export async function rowsOfVirtualLists(
  page: Page,
  route: RouteStage[],
  request: RowsRequest,
  settle: () => Promise<void>,
): Promise<RowFacts[]> {
  const rows: RowFacts[] = [];
  for (let index = 0; ; index++) {
    const toList: RouteStage[] = [...route, { stage: { type: 'virtualList', index } }];
    const { value: drawn, reports } = await ask(page, toList, 'rows', request);
    // Past the last list, the answer would be about the list that the route itself leads through.
    if (!drawn || reports.at(-1)?.matches === 0) return rows;
    await settle();
    rows.push(...(await withUndrawnRows(page, toList, request, drawn)).rows);
  }
}

/** Where a route names a row of a virtual list, this scrolls to that row and asks again. */
export async function reachUndrawnRow<Name extends ReaderName>(
  page: Page,
  result: QueryResult<ValueOf<Name>>,
  reader: Name,
  argument: ArgumentOf<Name> | undefined,
  staysThere: boolean,
): Promise<QueryResult<ValueOf<Name>>> {
  const { route, reports } = result;
  const list = reports.findIndex(({ isVirtual }) => isVirtual);
  const index = route.findIndex(
    ({ stage }, each) => each > list && ['row', 'rowNumber'].includes(stage.type),
  );
  const routeStage = route[index];
  if (list < 0 || !routeStage || reports[index]?.obstacle) return result;
  const { stage } = routeStage;
  // Words that a drawn row contains may be in an undrawn one too.
  const mustBeOnlyOne = stage.type === 'row' && stage.key.by === 'text';
  if (stage.type === 'row' && reports[index]?.matches && !mustBeOnlyOne) return result;

  const toRows = route.slice(0, index);
  const request = stage.type === 'row' ? { key: stage.key, named: stage.name } : {};
  const { value: drawn } = await ask(page, toRows, 'rows', request);
  if (!drawn?.window) return result;

  const number = stage.type === 'rowNumber' ? stage.number : undefined;
  const wantedIn = (rows: RowFacts[]): RowFacts | undefined =>
    number === undefined ? rows.find(({ isNamed }) => isNamed) : rows[number - 1];
  const scan = new RowScan(page, toRows, request, drawn.window);
  let row: RowFacts | undefined;
  try {
    const rows = await scan.read((read) => !mustBeOnlyOne && wantedIn(read) !== undefined);
    if (mustBeOnlyOne && rows.filter(({ isNamed }) => isNamed).length > 1)
      throw new Unknown(
        translate`Several rows contain "${stage.name}". Give more of the row's words.`,
      );
    row = number === -1 ? rows.at(-1) : wantedIn(rows);
    if (row) await scan.show(row);
    // No row stands at -1, so a row that the list lacks is not found.
    const pinned: Stage =
      number === undefined ? stage : { type: 'rowAt', position: row?.position ?? -1 };
    const reached = await ask(
      page,
      route.with(index, { ...routeStage, stage: pinned }),
      reader,
      argument,
    );
    if (row && reached.reports[index]?.matches === 0)
      throw new Unknown(translate`The list changed while it was being scrolled.`);
    return reached;
  } finally {
    if (!staysThere || !row) await scan.scrollBack();
  }
}

// This file reads all rows of a list or table, in the order in which they are shown.
import type { Locator } from '@playwright/test';
import { counted, translate } from '../../base/reasons.js';
import { tidy } from '../../base/text.js';
import { hasRows } from '../../catalog/kinds.js';
import { wordings } from '../../in-page/guesses.js';
import type { Segment } from '../../plan/plan.js';
import type { RowFacts, RowsFacts, RowsRequest } from '../../shared/facts.js';
import type { RouteStage } from '../route.js';
import { rowKeyOf, stagesToKeys, stagesToRows } from '../route-stages.js';
import { stageToPart, type Target } from '../target.js';
import { NotUsable } from '../unknown.js';
import { withUndrawnRows } from '../virtual-rows.js';
import { pollFor, untilKnown } from '../waiting.js';
import { click } from './pointer.js';

interface Wanted extends Pick<RowsRequest, 'columns' | 'allColumns' | 'texts' | 'calledAny'> {
  names?: boolean;
  /** Given the rows that are sure to hold data and then all rows, this says whether the difference does not matter. */
  isEnough?(sure: RowFacts[], all: RowFacts[]): boolean;
}

function routeToRows({ spec, context }: Target, names = false): RouteStage[] {
  return [...stagesToRows(spec, context), ...(names ? stagesToKeys(spec, context) : [])];
}

/** This throws Unknown where the rows cannot be made out, or where finding none would prove nothing. */
export async function rowsOf(
  list: Target,
  { names, isEnough, ...wanted }: Wanted = {},
): Promise<RowsFacts> {
  const request = { ...wanted, key: names ? rowKeyOf(list.spec) : undefined };
  const result = await list.look('rows', request, routeToRows(list, names));
  const { matches } = list.reportIn(result);
  const { value: drawn, route } = result;
  if (matches === 0 || !drawn) throw new NotUsable(translate`${list.name()} was not found.`);

  const obstacle = drawn.obstacle ?? drawn.doubt;
  if (obstacle) throw list.unknownFor(obstacle);
  const facts = await withUndrawnRows(list.page, route, request, drawn);
  const sure = facts.rows.filter(({ unsure }) => unsure === undefined);
  const text = facts.rows.find(({ unsure }) => unsure !== undefined)?.unsure;
  if (text !== undefined && !isEnough?.(sure, facts.rows))
    throw list.unknownFor({ type: 'unsureRow', text });
  return facts;
}

/** This reads whatever rows there are, drawn or not, and has no doubts about there being none. */
export async function rowTextsOf(list: Target): Promise<string[]> {
  const request = { texts: true };
  const { value: drawn, route } = await list.look('rows', request, routeToRows(list));
  const { rows = [] } = (drawn && (await withUndrawnRows(list.page, route, request, drawn))) ?? {};
  return rows.flatMap(({ text = [] }) => text);
}

/** The locator matches only the rows that are drawn, in the order of the markup. */
export function drawnRowsOf(list: Target): Locator {
  return list.locator(...routeToRows(list), stageToPart('whole'));
}

/** A list with no rows may say that it has none. */
export async function showsData(list: Locator): Promise<boolean> {
  const text = tidy(await list.innerText());
  return text !== '' && !wordings.emptyNotice.test(text);
}

/** This gives the list or table that an element is in, or whose row it is. */
export function listAround(target: Target): Target | undefined {
  const { segments, context } = target;
  const holdsRows = (segment: Segment): boolean =>
    segment.type === 'element' && hasRows(context.kinds.get(segment.spec.kind));
  const index = segments.slice(0, -1).findLastIndex(holdsRows);
  return index < 0 ? undefined : target.upTo(index);
}

const maxPages = 200;

/** This says why an element cannot be used. */
type Explainer = (target: Target) => Promise<string | undefined>;

async function requireNext(next: Target, explain: Explainer): Promise<void> {
  const shows = async (): Promise<true | undefined> =>
    next.reportIn(await next.look('nothing')).visible > 0 || undefined;
  if (!(await pollFor(next.page, next.context.timeout, shows)))
    throw new Error(
      translate`The row is not on this page, and no page could be turned. ${await explain(next)}`,
    );
}

/** This clicks `next` until the row is there. */
export async function turnPagesTo(row: Target, next: Target, explain: Explainer): Promise<void> {
  const list = listAround(row);
  if (!list) throw new Error(translate`This step finds a row of a list or table.`);
  const { page, timeout } = row.context;
  const content = async (): Promise<string> => {
    const { value } = await list.look(
      'rows',
      { key: { by: 'default' }, allColumns: true },
      routeToRows(list),
    );
    if (!value?.rows.length) throw new NotUsable(translate`${list.name()} has no rows.`);
    return JSON.stringify(value.rows);
  };

  for (let turned = 1; ; turned++) {
    await untilKnown(page, timeout, content);
    if (row.reportIn(await row.look('nothing')).matches > 0) return;

    // A control that was there and has gone marks the last page. One that was never found marks nothing.
    if (turned === 1) await requireNext(next, explain);
    const canTurn =
      (await next.presence()).visible > 0 && (await next.read('state')).isDisabled === false;
    if (turned === maxPages || !canTurn)
      throw new Error(translate`The row is on none of the ${counted(turned, 'page')}.`);
    const before = await content();
    await click(next);
    const hasChanged = await pollFor(
      page,
      timeout,
      async () => (await content().catch(() => before)) !== before || undefined,
    );
    if (!hasChanged)
      throw new Error(
        translate`The row is not on page ${turned}, and the rows did not change after the click.`,
      );
  }
}

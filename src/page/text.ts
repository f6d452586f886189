// This file asks for the text that a person reads in an element, or anywhere on the page.
import type { Frame, Page } from '@playwright/test';
import { translate } from '../base/reasons.js';
import type { StepContext } from '../catalog/context.js';
import { hasRows } from '../catalog/kinds.js';
import type { PageText, TextFacts } from '../shared/facts.js';
import type { Spellings } from '../shared/plain-text.js';
import { activity } from './activity/activity.js';
import { answerOf, ask } from './ask.js';
import { rowTextsOf } from './controls/rows.js';
import { isFrameShown } from './frames.js';
import { isAheadOfTurn } from './glance.js';
import { stageIntoFrame, type RouteStage } from './route.js';
import type { Target } from './target.js';
import { NotUsable } from './unknown.js';
import { rowsOfVirtualLists } from './virtual-rows.js';

/** These facts include the text of frames from other origins, which only those frames can give. */
export async function textFactsOf(target: Target): Promise<TextFacts> {
  const facts = await target.read('text');
  if (facts.frames === 0 || !facts.spellings) return facts;
  const { route } = await target.askAgain('nothing');
  const framed = await foreignTextsIn(target.page, route, facts.frames);
  if (framed.length === 0) return facts;

  const own = facts.spellings.filter(Boolean);
  const whole = [...own.slice(0, 1), ...framed.map(([text]) => text)].join(' ');
  return {
    ...facts,
    spellings: [whole, ...own, ...framed.flat()],
    isEmpty: false,
    showsPicture: false,
  };
}

async function foreignTextsIn(
  page: Page,
  route: RouteStage[],
  frames: number,
): Promise<string[][]> {
  const texts: string[][] = [];
  for (let index = 0; index < frames; index++) {
    const inFrame = [...route, stageIntoFrame(index)];
    const { value: text } = await ask(page, inFrame, 'foreignFrameText');
    const { value: document } = await ask(page, inFrame, 'document');
    if (text?.spellings[0]) texts.push(text.spellings);
    texts.push(...(await foreignTextsIn(page, inFrame, document?.frames ?? 0)));
  }
  return texts;
}

/** This throws Unknown where the element does not show. */
export async function textIn(target: Target): Promise<TextFacts & { spellings: Spellings }> {
  const facts = await textFactsOf(target);
  const { spellings } = facts;
  if (!spellings)
    throw new NotUsable(translate`${target.name()} is on the page, but is not visible.`);
  return { ...facts, spellings };
}

export interface Sought {
  isIn(spellings: string[], spacedNumbers: string[]): boolean;
  mustBeAbsent: boolean;
}

async function undrawnTextsIn(
  page: Page,
  route: RouteStage[],
  settle: () => Promise<void>,
): Promise<string[]> {
  const rows = await rowsOfVirtualLists(page, route, { texts: true }, settle);
  return rows.flatMap(({ text = [] }) => text);
}

/** Rows that are not drawn are read only where the drawn ones lack what is sought. */
export async function shownIn(target: Target, { isIn, mustBeAbsent }: Sought): Promise<PageText> {
  const { spellings: own, bubble, spacedNumbers } = await textIn(target);
  const spellings = [...own, ...bubble];
  if (isIn(spellings, spacedNumbers) || !(mustBeAbsent || hasRows(target.kind)))
    return { spellings, spacedNumbers, unreadable: [] };
  const { value: unreadable = [], route } = await target.askAgain('unreadableWords');
  const undrawn = hasRows(target.kind)
    ? await rowTextsOf(target)
    : await undrawnTextsIn(target.page, route, target.context.settle);
  return { spellings: [...spellings, ...undrawn], spacedNumbers, unreadable };
}

export async function shownOnPage(
  { page, scenario }: StepContext,
  text: string,
  { isIn, mustBeAbsent }: Sought,
): Promise<PageText> {
  const shown = await pageText(page, text);
  if (isIn(shown.spellings, shown.spacedNumbers)) return shown;
  // A failure quotes what the page shows instead.
  if (!mustBeAbsent) return isAheadOfTurn() ? shown : pageText(page);
  if (!shown.hasUndrawnRows) return shown;
  const undrawn = await undrawnTextsIn(page, [], () => scenario.state(activity).settle(page));
  return { ...shown, spellings: [...shown.spellings, ...undrawn] };
}

/**
 * The page's own spellings come first, and then those of its visible frames from other origins.
 * With `sought`, blocks that cannot show that text are left out.
 */
export async function pageText(page: Page, sought?: string): Promise<PageText> {
  const { value: own } = await answerOf(page, [], 'pageText', sought);
  // A frame that has not loaded has no document to ask yet.
  const frames = page.frames().filter((frame) => frame.parentFrame() && frame.url());
  const texts = [own, ...(await Promise.all(frames.map(foreignTextOf)))];
  return {
    spellings: texts.flatMap((text) => text?.spellings ?? []),
    unreadable: texts.flatMap((text) => text?.unreadable ?? []),
    spacedNumbers: texts.flatMap((text) => text?.spacedNumbers ?? []),
    hasUndrawnRows: own?.hasUndrawnRows,
  };
}

async function foreignTextOf(frame: Frame): Promise<PageText | undefined> {
  try {
    if (!(await isFrameShown(frame))) return undefined;
    return (await answerOf(frame, [], 'foreignFrameText')).value ?? undefined;
  } catch (error) {
    if (frame.isDetached()) return undefined;
    throw error;
  }
}

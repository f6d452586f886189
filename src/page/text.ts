// This file asks for the text that a person reads in an element, or anywhere on the page.
import type { Frame, Page } from '@playwright/test';
import { translate } from '../base/reasons.js';
import type { TextFacts } from '../shared/facts.js';
import type { Spellings } from '../shared/plain-text.js';
import { answerOf } from './ask.js';
import { isFrameShown } from './frames.js';
import type { Target } from './target.js';
import { NotUsable } from './unknown.js';

/** This throws Unknown where the element does not show. */
export async function textIn(target: Target): Promise<TextFacts & { spellings: Spellings }> {
  const facts = await target.read('text');
  const { spellings } = facts;
  if (!spellings)
    throw new NotUsable(translate`${target.name()} is on the page, but is not visible.`);
  return { ...facts, spellings };
}

/** The page's own spellings come first, and then those of its visible frames from other origins. */
export async function pageText(page: Page): Promise<string[]> {
  const { value: own = [] } = await answerOf(page, [], 'pageText');
  // A frame that has not loaded has no document to ask yet.
  const frames = page.frames().filter((frame) => frame.parentFrame() && frame.url());
  const foreign = await Promise.all(frames.map(foreignTextOf));
  return [...own, ...foreign.flat()];
}

async function foreignTextOf(frame: Frame): Promise<string[]> {
  try {
    if (!(await isFrameShown(frame))) return [];
    return (await answerOf(frame, [], 'foreignFrameText')).value ?? [];
  } catch (error) {
    if (frame.isDetached()) return [];
    throw error;
  }
}

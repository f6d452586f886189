// This file makes the calls to the engine in the page. Questions that are put together travel in one call.
import type { Frame, Locator, Page } from '@playwright/test';
import { translate } from '../base/reasons.js';
import type { Answer } from '../shared/protocol.js';
import { isTimeout } from './playwright-errors.js';
import { locatorOf, type RouteStage } from './route.js';

export interface PageQuestion {
  route: RouteStage[];
  reader: string;
  argument: unknown;
}

interface Queued {
  question: PageQuestion;
  resolve(answer: Answer<unknown> | Promise<Answer<unknown>>): void;
  reject(error: unknown): void;
}

/** A page that is busy or on its way elsewhere answers late. A step's own limit must not fail what is true. */
const answerTimeout = 10_000;

const queues = new WeakMap<Page, Queued[]>();

/** The questions that `start` puts to the page before it first waits for anything are answered in one reading. */
export function together<Value>(page: Page, start: () => Promise<Value>): Promise<Value> {
  if (queues.has(page)) return start();
  const queue: Queued[] = [];
  queues.set(page, queue);
  setImmediate(() => {
    queues.delete(page);
    if (queue.length > 0) void send(page, queue);
  });
  return start();
}

export function askInTurn(page: Page, question: PageQuestion): Promise<Answer<unknown>> {
  const queue = queues.get(page);
  if (!queue) return askAlone(page, question);
  return new Promise((resolve, reject) => queue.push({ question, resolve, reject }));
}

export async function askAlone(
  document: Page | Frame,
  question: PageQuestion,
): Promise<Answer<unknown>> {
  const [answer] = await call(document, [question]);
  return answer as Answer<unknown>;
}

async function send(page: Page, queue: Queued[]): Promise<void> {
  try {
    const questions = queue.map(({ question }) => question);
    const answers = await call(page, questions);
    for (const [index, { resolve }] of queue.entries()) resolve(answers[index] as Answer<unknown>);
  } catch (error) {
    // One question's bad selector must not fail the others.
    for (const { question, resolve, reject } of queue)
      if (queue.length === 1 || isTimeout(error)) reject(error);
      else resolve(askAlone(page, question));
  }
}

async function call(document: Page | Frame, questions: PageQuestion[]): Promise<Answer<unknown>[]> {
  const readings = questions.map(({ route, reader, argument }, position): Locator => {
    const isFollowed = position < questions.length - 1;
    return locatorOf(document, route, { reader, argument, position, isFollowed });
  });
  const carrier = readings.reduce((all, each) => all.or(each));
  const text = await carrier
    .describe(translate`what the page shows`)
    .textContent({ timeout: answerTimeout });
  return JSON.parse(text ?? '') as Answer<unknown>[];
}

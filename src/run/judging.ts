// An assertion is observed and judged again and again, until its verdict is the one that the step wants.
import type { Page } from '@playwright/test';
import { inspect } from 'node:util';
import { translate } from '../base/reasons.js';
import type { AnyKeyword, Verdict } from '../catalog/define.js';
import { longPollAge, type Activity } from '../page/activity.js';
import { closedTab } from '../page/ask.js';
import { Mismatch } from '../page/mismatch.js';
import { withoutCall } from '../page/playwright-errors.js';
import { Unanswerable, Unknown } from '../page/unknown.js';
import { eventWatch, Pacer } from '../page/waiting.js';

export interface Question {
  observe(): unknown;
  judge(seen: unknown): Verdict;
  not: boolean;
  /** This is the definition's `absence`, which means that its `should` form says that something is missing. */
  absence: boolean;
  timing: AnyKeyword['timing'];
  timeout: number;
  within: number | undefined;
  /** The page is undefined if the assertion is not about a page. */
  page: Page | undefined;
  activity: Activity;
  /** This is asked last, when the step is about to pass on an absence. It says why that proves nothing. */
  doubtAboutAbsence?(): Promise<string | undefined>;
}

/** The verdict stayed unknown. Its `cause` is what `observe` threw, if anything. */
export class Undetermined extends Error {}

type Known = Extract<Verdict, { holds: boolean }>;
type Finding = Known | { unknown: string; cause?: unknown };

/** `wasAbsent` is true if the step passed because something is missing. */
export async function awaitVerdict(question: Question): Promise<{ wasAbsent: boolean }> {
  const { not, timing, timeout, page, activity } = question;
  const started = performance.now();
  const deadline = started + timeout;
  const watchedUntil = timing === 'event' ? started + (question.within ?? eventWatch) : 0;
  const quietBy = started + Math.max(longPollAge, timeout);
  const pacer = new Pacer(page);

  for (;;) {
    const readAt = performance.now();
    const finding = await ask(question);
    const isWanted = 'holds' in finding && finding.holds !== not;

    if (!isWanted) {
      if (readAt >= deadline || isFinal(finding, question)) throw failureOf(finding, question);
      await pacer.pause(deadline);
      continue;
    }
    if (!restsOnAbsence(finding, question)) {
      if (page) activity.notePositiveCheck();
      return { wasAbsent: false };
    }

    let pending = page && activity.pendingWork(page, readAt, timeout);
    if (page && pending && readAt >= quietBy) {
      if (!pending.mayBePoll) throw new Undetermined(pending.reason);
      activity.givePollingUp(page);
      pending = undefined;
    }
    if (!pending && readAt >= watchedUntil) {
      const doubt = await question.doubtAboutAbsence?.().catch(reasonOfUnknown);
      if (doubt === undefined) return { wasAbsent: true };
      // The page may yet go on to where it should, or draw itself.
      if (readAt >= deadline) throw new Undetermined(doubt);
      await pacer.pause(deadline);
      continue;
    }
    const nextChance = Math.max(activity.settledAt, watchedUntil);
    await pacer.pause(nextChance > readAt ? nextChance + 1 : quietBy);
  }
}

/** The step is judged once, without any waiting. */
export async function holdsNow(question: Question): Promise<boolean> {
  const finding = await ask(question);
  return 'holds' in finding && finding.holds !== question.not;
}

function restsOnAbsence({ absent, holds }: Known, { absence }: Question): boolean {
  return absent ?? (absence || !holds);
}

/** A finding is final if waiting cannot change it, as when a response has arrived or an event has happened. */
function isFinal(finding: Finding, question: Question): boolean {
  if (question.timing === 'once') return true;
  if ('unknown' in finding) return finding.cause instanceof Unanswerable;
  return question.timing === 'event' && !restsOnAbsence(finding, question);
}

async function ask(question: Question): Promise<Finding> {
  let seen: unknown;
  try {
    if (question.page?.isClosed()) throw closedTab();
    seen = await question.observe();
  } catch (error) {
    return { unknown: withoutCall(error), cause: error };
  }
  if (seen === undefined) return { unknown: translate`There was nothing to read.` };

  const verdict = question.judge(seen);
  if (typeof verdict === 'boolean') return { holds: verdict, details: `Seen: ${inspect(seen)}` };

  // Plain JavaScript may return anything, and none of it may count as false.
  const isVerdict =
    typeof verdict === 'object' &&
    verdict !== null &&
    ('unknown' in verdict || typeof verdict.holds === 'boolean');
  if (!isVerdict)
    throw new Error(
      `"judge" must return true, false or a verdict, and it returned ${inspect(verdict)}.`,
    );
  return verdict;
}

function failureOf(finding: Finding, { not }: Question): Error {
  if ('unknown' in finding) return new Undetermined(finding.unknown, { cause: finding.cause });
  const { expected, actual, details } = finding;
  if (expected === undefined || actual === undefined)
    return new Error(details ?? actual ?? translate`This was not so.`);
  return new Mismatch(not ? translate`not ${expected}` : expected, actual, details);
}

function reasonOfUnknown(error: unknown): string {
  if (error instanceof Unknown) return error.message;
  throw error;
}

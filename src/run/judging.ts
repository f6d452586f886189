// An assertion is observed and judged again and again, until its verdict is the one that the step wants and will last.
import type { Page } from '@playwright/test';
import { inspect } from 'node:util';
import { translate } from '../base/reasons.js';
import type { AnyKeyword, Verdict } from '../catalog/define.js';
import type { Reading } from '../page/activity/tab-activity.js';
import { closedTab } from '../page/ask.js';
import { atGlance, forAudit, NeedsMoreThanGlance } from '../page/glance.js';
import { Mismatch } from '../page/mismatch.js';
import { withoutCall } from '../page/playwright-errors.js';
import { Unanswerable, Undetermined, Unknown } from '../page/unknown.js';
import { eventWatch, Pacer } from '../page/waiting.js';
import type { CheckTiming } from './timing/check-timing.js';
import type { Glance } from './timing/last-action.js';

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
  /** This says when a reading of the page counts. Without it, any reading does. */
  when?: CheckTiming;
  /** This is asked last, when the step is about to pass on an absence. It says why that proves nothing. */
  doubtAboutAbsence?(): Promise<string | undefined>;
}

type Known = Extract<Verdict, { holds: boolean }>;
type Finding = Known | { unknown: string; cause?: unknown };

export interface Passing {
  /** The step passed because something is missing. */
  wasAbsent: boolean;
  /** This gives the longer word, if the text was found only inside one. */
  partOf?(): string | undefined;
}

export async function awaitVerdict(question: Question): Promise<Passing> {
  const { not, timing, timeout, page, when } = question;
  const started = performance.now();
  const deadline = started + timeout;
  const watchedUntil = timing === 'event' ? started + (question.within ?? eventWatch) : 0;
  const pacer = when?.settling ?? new Pacer(page);
  const observe = (): Promise<Finding> => ask(question);

  for (;;) {
    const readAt = performance.now();
    const reading = when ? await when.read(observe) : asSettled(await observe());
    const finding = reading.value;
    const isLate = readAt >= deadline;

    if (!('holds' in finding) || finding.holds === not) {
      const failure = (): Error => failureOf(finding, question);
      if (isFinal(finding, question)) throw failure();
      const waitsOn = when ? await when.waitsOn(reading, isLate, failure) : !isLate;
      if (!waitsOn) throw when?.withHistory(failure()) ?? failure();
      await pacer.pause(isLate ? Infinity : deadline);
      continue;
    }

    const wasAbsent = restsOnAbsence(finding, question);
    if (when && !(await when.accepts(reading, wasAbsent))) {
      await pacer.pause(Infinity);
      continue;
    }
    if (wasAbsent && readAt < watchedUntil) {
      await pacer.pause(watchedUntil + 1);
      continue;
    }
    const doubt = wasAbsent
      ? await question.doubtAboutAbsence?.().catch(reasonOfUnknown)
      : undefined;
    if (doubt === undefined) return { wasAbsent, partOf: finding.partOf };
    // The page may yet go on to where it should, or draw itself.
    if (isLate) throw new Undetermined(doubt);
    await pacer.pause(deadline);
  }
}

function asSettled(value: Finding): Reading<Finding> {
  return { value, pending: () => [] };
}

/** The step is judged once, without any waiting. The result is undefined if that would take more than a glance. */
export async function judgeAtGlance(question: Question): Promise<Glance | undefined> {
  const finding = await atGlance(() => ask(question));
  if ('holds' in finding) return finding.holds === question.not ? 'fails' : 'passes';
  return finding.cause instanceof NeedsMoreThanGlance ? undefined : 'unknown';
}

/** The step is judged once, though it may scroll or open what it reads. */
export async function holdsNow(question: Question): Promise<boolean> {
  const finding = await forAudit(() => ask(question));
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

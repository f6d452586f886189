// Runs an assertion: observes and judges until the verdict is the one that the step wants.
import { setTimeout as pause } from 'node:timers/promises';
import { inspect } from 'node:util';
import type { Verdict } from '../catalog/define.js';
import { Mismatch } from '../page/mismatch.js';
import { withoutCall } from '../page/playwright-errors.js';

export interface Question {
  observe(): unknown;
  judge(seen: unknown): Verdict;
}

/** The verdict stayed unknown. */
export class Undetermined extends Error {}

type Finding = Exclude<Verdict, boolean>;

export async function awaitVerdict(
  question: Question,
  not: boolean,
  timeout: number,
): Promise<void> {
  const deadline = performance.now() + timeout;
  for (let interval = 10; ; interval = Math.min(interval * 2, 250)) {
    const isLast = performance.now() >= deadline;
    const finding = await ask(question);
    if ('holds' in finding && finding.holds !== not) return;
    if (isLast) throw failureOf(finding, not);
    await pause(Math.max(0, Math.min(interval, deadline - performance.now())));
  }
}

async function ask(question: Question): Promise<Finding> {
  let seen: unknown;
  try {
    seen = await question.observe();
  } catch (error) {
    return { unknown: withoutCall(error) };
  }
  if (seen === undefined) return { unknown: 'There was nothing to read.' };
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

function failureOf(finding: Finding, not: boolean): Error {
  if ('unknown' in finding) return new Undetermined(finding.unknown);
  const { expected, actual, details } = finding;
  if (expected === undefined || actual === undefined)
    return new Error(details ?? actual ?? 'This was not so.');
  return new Mismatch(not ? `not ${expected}` : expected, actual, details);
}

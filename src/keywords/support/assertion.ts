// The built-in assertions share these helpers.
import type { Expect, Locator } from '@playwright/test';
import { messageOf } from '../../base/problem.js';
import { translate } from '../../base/reasons.js';
import { quoted } from '../../base/text.js';
import type { StepContext } from '../../catalog/context.js';
import type { ObserveContext, Verdict } from '../../catalog/define.js';
import { hasCompared, readPlaywrightFailure } from '../../page/playwright-errors.js';
import { targetOf } from '../../page/target.js';
import { untilKnown } from '../../page/waiting.js';
import { cleaned } from '../../shared/plain-text.js';

declare const _expect: Expect;
type Matchers<Subject> = ReturnType<typeof _expect<Subject>>['not'];

export type Finding = Exclude<Verdict, boolean>;

/** A finding that does not hold counts as an absence, so `should not` waits for a quiet page. */
export function finding(holds: boolean, expected: string, actual: string): Finding {
  return { holds, expected, actual };
}

/** A state or a measurement is not about something missing, so its step does not wait for a quiet page. */
export function stateFinding(holds: boolean, expected: string, actual: string): Finding {
  return { holds, expected, actual, absent: false };
}

/** A built-in `observe` may see more of the context than a project's can, but only to wait in the right way. */
export function wholeContext(context: ObserveContext): StepContext {
  return context as StepContext;
}

/**
 * Playwright's matcher waits for the answer that the step hopes for. If it does not get as far as comparing, its error
 * is thrown, and the verdict is unknown.
 */
export async function askMatcher<Subject>(
  context: ObserveContext,
  subject: Subject,
  matcher: (matchers: Matchers<Subject>) => Promise<void>,
  hasComparedIn: (error: unknown) => boolean = hasCompared,
): Promise<{ holds: boolean; actual: string | undefined }> {
  const { expect, not } = wholeContext(context);
  try {
    await matcher((not ? expect(subject).not : expect(subject)) as Matchers<Subject>);
    return { holds: !not, actual: undefined };
  } catch (error) {
    if (!hasComparedIn(error)) throw error;
    return { holds: not, actual: readPlaywrightFailure(error)?.actual };
  }
}

/** This waits until the element is there and is the only match. */
export async function whenAlone(
  { page, timeout }: ObserveContext,
  element: Locator,
): Promise<Locator> {
  const target = targetOf(element);
  await untilKnown(page, timeout, () => target.read('nothing'));
  return target.locator();
}

export function refuseEmpty(text: string | undefined): string | undefined {
  return text !== undefined && cleaned(text) === ''
    ? 'Every text contains empty text, so this step could not fail. Give the text, or use "should be empty".'
    : undefined;
}

/** Empty text is refused again at run time, because `check` cannot know every value. */
export function requireText(text: string): string {
  const complaint = refuseEmpty(text);
  if (complaint) throw new Error(complaint);
  return text;
}

export function checkPattern(pattern: string | undefined): string | undefined {
  try {
    if (pattern !== undefined) new RegExp(pattern);
    return refuseEmpty(pattern);
  } catch (error) {
    return `${messageOf(error)}.`;
  }
}

export function quotedList(texts: string[], none: string): string {
  const maxListed = 30;
  const more = texts.length > maxListed ? translate`, and ${texts.length - maxListed} more` : '';
  return texts.slice(0, maxListed).map(quoted).join(', ') + more || none;
}

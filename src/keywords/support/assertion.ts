import type { Expect, Locator } from '@playwright/test';
import type { StepContext } from '../../catalog/context.js';

declare const _expect: Expect;
type Matchers = ReturnType<typeof _expect<Locator>>['not'];

/** Playwright's matchers, negated as the step is. Some negations pass for a missing element, so that is ruled out first. */
export async function assertThat(
  { expect, not }: StepContext,
  element: Locator,
  matcher: (matchers: Matchers) => Promise<void>,
): Promise<void> {
  if (not) await expect(element).toBeAttached();
  await matcher(not ? expect(element).not : expect(element));
}

export function refuseEmpty(text: string | undefined): string | undefined {
  return text?.trim() === ''
    ? 'Every text contains empty text, so this step could not fail. Give the text, or use "should be empty".'
    : undefined;
}

/** For what `check` could not know. */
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
    return `${(error as Error).message}.`;
  }
}

// This file sorts steps by what they mean for a page's timing.
import { isBuiltIn, setsCondition, type Keyword } from '../../catalog/catalog.js';
import { elementsOf, type PlanStep } from '../../plan/plan.js';

export type StepRole =
  /** It may change the page. Checks are judged against the last such step. */
  | 'acts'
  /** It needs a settled page, and leaves it as it is. An API step and `remember` do so. */
  | 'waits'
  | 'checks'
  /** It sets a condition such as a mock, or deals with an effect such as a dialog. */
  | 'stands by';

export function roleOf(keyword: Keyword): StepRole {
  const { isAssertion, definition, traits } = keyword;
  if (traits.onlyWaits) return 'waits';
  if (isAssertion) return 'checks';
  const usesPage = definition.browser !== false;
  if (isBuiltIn(keyword) && definition.remembers !== undefined)
    return usesPage ? 'waits' : 'stands by';

  if (setsCondition(keyword) || definition.prepare) return 'stands by';
  return usesPage ? 'acts' : 'waits';
}

export function startsSettled(keyword: Keyword): boolean {
  return ['acts', 'waits'].includes(roleOf(keyword));
}

export function checksPage(keyword: Keyword): boolean {
  return roleOf(keyword) === 'checks' && keyword.definition.browser !== false;
}

export function checksAbsence(step: PlanStep, keyword: Keyword | undefined): boolean {
  return step.not ?? keyword?.definition.absence ?? false;
}

/** The check can be read again and again, and its verdict may change with the page. */
export function isRepeatable({ definition }: Keyword): boolean {
  const { observe, timing, intrusive } = definition;
  return observe !== undefined && timing === undefined && !intrusive;
}

/** The step begins with a question to the page reader, which other questions can travel with. */
export function asksPageReader(step: PlanStep, keyword: Keyword): boolean {
  const readsPage = elementsOf(step).length > 0 || keyword.traits.readsWholePage === true;
  return isBuiltIn(keyword) && readsPage;
}

/** A project's own check may wait for its element or have an effect, so it is never tried ahead of its turn. */
export function canBeGlancedAt(step: PlanStep, keyword: Keyword): boolean {
  const { isCostly, readsAddress = false } = keyword.traits;
  return isRepeatable(keyword) && !isCostly && (asksPageReader(step, keyword) || readsAddress);
}

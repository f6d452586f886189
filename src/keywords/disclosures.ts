import type { Locator } from '@playwright/test';
import type { StepContext } from '../catalog/context.js';
import { defineKeyword } from '../catalog/define.js';
import { readElement } from '../page/reading.js';
import { eventually } from '../page/waiting.js';

const isExpanded = (element: Locator, timeout: number): Promise<boolean> =>
  readElement(
    element,
    (control) =>
      (control.getAttribute('aria-expanded') ?? String(control.closest('details')?.open)) ===
      'true',
    timeout,
  );

function expectExpanded(
  { not, timeout }: Pick<StepContext, 'not' | 'timeout'>,
  element: Locator,
): Promise<unknown> {
  return eventually({ not, timeout }, 'expanded', async () => {
    const holds = await isExpanded(element, timeout);
    return { holds, actual: holds ? 'expanded' : 'collapsed' };
  });
}

async function toggle(
  { timeout }: StepContext,
  element: Locator,
  expanded: boolean,
): Promise<void> {
  if ((await isExpanded(element, timeout)) === expanded) return;
  const isDetails = await element.evaluate((control) => control instanceof HTMLDetailsElement);
  await (isDetails ? element.locator('> summary') : element).click();
  await expectExpanded({ not: !expanded, timeout }, element);
}

export const disclosures = [
  defineKeyword({
    name: 'expand',
    phrase: 'I expand {element}',
    says: 'Expands {element}',
    example: 'I expand "Details"',
    kinds: ['disclosure'],
    run: (context, { element }) => toggle(context, element, true),
  }),
  defineKeyword({
    name: 'collapse',
    phrase: 'I collapse {element}',
    says: 'Collapses {element}',
    example: 'I collapse "Details"',
    kinds: ['disclosure'],
    run: (context, { element }) => toggle(context, element, false),
  }),
  defineKeyword({
    name: 'expectExpanded',
    phrase: '{element} should be expanded',
    says: 'Expects {element} to be expanded',
    saysNot: 'Expects {element} not to be expanded',
    assertion: true,
    example: '"Details" should be expanded',
    kinds: ['disclosure', 'combobox', 'button'],
    run: (context, { element }) => expectExpanded(context, element),
  }),
];

import type { Locator } from '@playwright/test';
import type { StepContext } from '../catalog/context.js';
import { escapeRegExp } from '../source/names.js';
import { checkPattern, defineAssertion, quoted, refuseEmpty, requireText, tidy } from './support/assertion.js';
import { readElement } from './support/reading.js';
import { eventually } from './support/waiting.js';

/** A field's text is its value, which `should have value` checks; its inner text is always empty. */
export const withText = [
  ...['button', 'link', 'text', 'heading', 'panel', 'dialog', 'tabs', 'disclosure', 'list', 'table', 'row', 'cell'],
  ...['select', 'combobox', 'radiogroup', 'switch', 'textarea'],
];

/** The text that a person sees, once the element is visible. */
export async function visibleText({ timeout }: Pick<StepContext, 'timeout'>, element: Locator): Promise<string> {
  const visible = element.visible();
  // Playwright's own reading is the cheapest, as it puts no script into the page; but it knows no fields and no SVG.
  const own = await visible.innerText({ timeout }).catch((error: Error) => error);
  if (typeof own === 'string' && own !== '') return tidy(own);
  const shown = (it: HTMLInputElement): string =>
    it.matches('input, textarea') ? it.value : (it.innerText ?? it.textContent);
  if (own !== '' && (await visible.count()) !== 1) throw own;
  return tidy(await readElement(visible, shown, timeout));
}

function expectText(
  context: StepContext,
  element: Locator,
  expected: string,
  holds: (text: string) => boolean,
): Promise<unknown> {
  return eventually(context, expected, async () => {
    const text = await visibleText(context, element);
    return { holds: holds(text), actual: quoted(text) };
  });
}

export const text = [
  defineAssertion({
    name: 'expectText',
    phrase: '{element} should have text {value}',
    says: 'Expects {element} to have text {value}',
    description: 'The whole visible text. Runs of white space count as one space.',
    example: '"Counter" should have text "2 items left"',
    kinds: withText,
    run: (context, { element, value }) => expectText(context, element, quoted(value), (seen) => seen === tidy(value)),
  }),
  defineAssertion({
    name: 'expectContains',
    phrase: '{element} should contain text {value}',
    says: 'Expects {element} to contain text {value}',
    example: '"Counter" should contain text "2"',
    kinds: withText,
    check: ({ value }) => refuseEmpty(value),
    run: (context, { element, value }) =>
      expectText(context, element, `containing ${quoted(requireText(value))}`, (seen) => seen.includes(tidy(value))),
  }),
  defineAssertion({
    name: 'expectMatches',
    phrase: '{element} should match the pattern {pattern}',
    says: 'Expects {element} to match the pattern {pattern}',
    description: 'The pattern is a JavaScript regular expression.',
    example: '"Order number" should match the pattern "^A-\\d+$"',
    kinds: withText,
    check: ({ pattern }) => checkPattern(pattern),
    run: (context, { element, pattern }) =>
      expectText(context, element, `matching /${requireText(pattern)}/`, (seen) => new RegExp(pattern).test(seen)),
  }),
  defineAssertion({
    name: 'expectSee',
    phrase: 'I should see {value}',
    says: 'Expects to see {value}',
    description: 'Visible text anywhere on the page.',
    example: 'I should see "Thank you"',
    check: ({ value }) => refuseEmpty(value),
    run(context, { value }) {
      const { page } = context;
      const forms = [value.normalize('NFC'), value.normalize('NFD')].map((form) =>
        escapeRegExp(requireText(form).trim()).replace(/\s+/g, '\\s+'),
      );
      const inShadow = page.getByText(new RegExp(forms.join('|'))).visible();
      return eventually(context, `${quoted(value)} on the page`, async () => {
        const body = tidy(await page.evaluate(() => document.body?.innerText ?? ''));
        // A page's inner text leaves out what is in shadow DOM.
        const holds =
          body.includes(tidy(value)) ||
          (await inShadow.evaluateAll((found) => found.some((it) => it.getRootNode() !== document)));
        return {
          holds,
          missing: page.url() === 'about:blank',
          actual: quoted(body.length > 300 ? `${body.slice(0, 300)}…` : body),
        };
      });
    },
  }),
];

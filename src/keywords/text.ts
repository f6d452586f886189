import type { Frame, Locator, Page } from '@playwright/test';
import { quoted, tidy } from '../base/text.js';
import type { StepContext } from '../catalog/context.js';
import { defineKeyword } from '../catalog/define.js';
import { readElement, shownText } from '../page/reading.js';
import { eventually } from '../page/waiting.js';
import { checkPattern, refuseEmpty, requireText } from './support/assertion.js';

/** A field's text is its value, which `should have value` checks; its inner text is always empty. */
export const withText = [
  ...[
    'button',
    'link',
    'text',
    'heading',
    'panel',
    'dialog',
    'tabs',
    'disclosure',
    'list',
    'table',
    'row',
    'cell',
  ],
  ...['select', 'combobox', 'radiogroup', 'switch', 'textarea'],
];

/** The text that a person sees, once the element is visible. */
export async function visibleText(
  { timeout }: Pick<StepContext, 'timeout'>,
  element: Locator,
): Promise<string> {
  return tidy(await readElement(element.visible(), shownText, timeout));
}

/** The page's text, with that of its visible frames. */
async function pageText(page: Page): Promise<string> {
  const textOf = async (frame: Frame): Promise<string> => {
    if (frame.parentFrame() && !(await (await frame.frameElement()).isVisible())) return '';
    const own = await frame.evaluate<string>(`document.body ? (${shownText})(document.body) : ''`);
    // A frame that has not loaded has no document to ask yet.
    return [
      own,
      ...(await Promise.all(
        frame
          .childFrames()
          .filter((child) => child.url())
          .map(textOf),
      )),
    ].join('\n');
  };
  return tidy(await textOf(page.mainFrame()));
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
  defineKeyword({
    name: 'expectText',
    phrase: '{element} should have text {value}',
    says: 'Expects {element} to have text {value}',
    saysNot: 'Expects {element} not to have text {value}',
    assertion: true,
    description: 'The whole visible text. Runs of white space count as one space.',
    example: '"Counter" should have text "2 items left"',
    kinds: withText,
    run: (context, { element, value }) =>
      expectText(context, element, quoted(value), (seen) => seen === tidy(value)),
  }),
  defineKeyword({
    name: 'expectContains',
    phrase: '{element} should contain text {value}',
    says: 'Expects {element} to contain text {value}',
    saysNot: 'Expects {element} not to contain text {value}',
    assertion: true,
    example: '"Counter" should contain text "2"',
    kinds: withText,
    check: ({ value }) => refuseEmpty(value),
    run: (context, { element, value }) =>
      expectText(context, element, `containing ${quoted(requireText(value))}`, (seen) =>
        seen.includes(tidy(value)),
      ),
  }),
  defineKeyword({
    name: 'expectMatches',
    phrase: '{element} should match the pattern {pattern}',
    says: 'Expects {element} to match the pattern {pattern}',
    saysNot: 'Expects {element} not to match the pattern {pattern}',
    assertion: true,
    description: 'The pattern is a JavaScript regular expression.',
    example: '"Order number" should match the pattern "^A-\\d+$"',
    kinds: withText,
    check: ({ pattern }) => checkPattern(pattern),
    run: (context, { element, pattern }) =>
      expectText(context, element, `matching /${requireText(pattern)}/`, (seen) =>
        new RegExp(pattern).test(seen),
      ),
  }),
  defineKeyword({
    name: 'expectSee',
    phrase: 'I should see {value}',
    says: 'Expects to see {value}',
    saysNot: 'Expects not to see {value}',
    assertion: true,
    description: 'Visible text anywhere on the page.',
    example: 'I should see "Thank you"',
    check: ({ value }) => refuseEmpty(value),
    run(context, { value }) {
      const { page } = context;
      return eventually(context, `${quoted(requireText(value))} on the page`, async () => {
        const body = await pageText(page);
        const holds = body.includes(tidy(value));
        return {
          holds,
          missing: page.url() === 'about:blank',
          actual: quoted(body.length > 300 ? `${body.slice(0, 300)}…` : body),
        };
      });
    },
  }),
];

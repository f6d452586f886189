import { plural, quoted } from '../base/text.js';
import { defineKeyword } from '../catalog/define.js';
import { readElement, shownText } from '../page/reading.js';
import { eventually } from '../page/waiting.js';
import { assertThat } from './support/assertion.js';
import { controls, textFields, tickable, withRows } from './support/kinds.js';

/** The parts that all `{element} should be <state>` assertions share. */
function state<const State extends string>(
  name: string,
  words: State,
): {
  name: string;
  phrase: `{element} should be ${State}`;
  says: string;
  saysNot: string;
  assertion: true;
  example: string;
} {
  return {
    name,
    phrase: `{element} should be ${words}`,
    says: `Expects {element} to be ${words}`,
    saysNot: `Expects {element} not to be ${words}`,
    assertion: true,
    example: `"Done" should be ${words}`,
  };
}

export const states = [
  defineKeyword({
    ...state('expectVisible', 'visible'),
    run: ({ expect, not }, { element }) =>
      (not ? expect(element).not : expect(element)).toBeVisible(),
  }),
  defineKeyword({
    ...state('expectHidden', 'hidden'),
    description: 'An element that is not on the page is hidden too.',
    absence: true,
    run: ({ expect, not }, { element }) =>
      (not ? expect(element).not : expect(element)).toBeHidden(),
  }),
  defineKeyword({
    ...state('expectAttached', 'attached'),
    description: 'It is on the page, visible or not.',
    run: ({ expect, not }, { element }) =>
      (not ? expect(element).not : expect(element)).toBeAttached(),
  }),
  defineKeyword({
    ...state('expectEnabled', 'enabled'),
    kinds: controls,
    run: (context, { element }) => assertThat(context, element, (it) => it.toBeEnabled()),
  }),
  defineKeyword({
    ...state('expectDisabled', 'disabled'),
    kinds: controls,
    run: (context, { element }) => assertThat(context, element, (it) => it.toBeDisabled()),
  }),
  defineKeyword({
    ...state('expectEditable', 'editable'),
    kinds: [...textFields, 'select'],
    run: (context, { element }) => assertThat(context, element, (it) => it.toBeEditable()),
  }),
  defineKeyword({
    ...state('expectChecked', 'checked'),
    kinds: tickable,
    run: (context, { element }) => assertThat(context, element, (it) => it.toBeChecked()),
  }),
  defineKeyword({
    ...state('expectFocused', 'focused'),
    run: (context, { element }) => assertThat(context, element, (it) => it.toBeFocused()),
  }),
  defineKeyword({
    ...state('expectInViewport', 'in the viewport'),
    run: (context, { element }) => assertThat(context, element, (it) => it.toBeInViewport()),
  }),
  defineKeyword({
    ...state('expectEmpty', 'empty'),
    description: 'A field has no value, a list or table no rows, and anything else no text.',
    absence: true,
    async run(context, { element }) {
      const { is, rows } = context.about(element);
      await context.expect(element).toBeAttached();
      await eventually(context, 'empty', async () => {
        if (withRows.some(is))
          return rows()
            .count()
            .then((count) => ({ holds: count === 0, actual: plural(count, 'row') }));
        const own = (it: HTMLInputElement): string | null =>
          it.matches('input, textarea, select') ? it.value : it.textContent?.trim() || null;
        const text =
          (await readElement(element, own, context.timeout)) ??
          (await readElement(element, shownText, context.timeout)).trim();
        return {
          holds: text === '',
          actual: text === '' ? 'empty' : is('password') ? 'a hidden value' : quoted(text),
        };
      });
    },
  }),
];

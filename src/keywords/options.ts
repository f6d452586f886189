import type { Locator } from '@playwright/test';
import { quoted, tidy } from '../base/text.js';
import type { StepContext } from '../catalog/context.js';
import { defineKeyword } from '../catalog/define.js';
import { choose, openList, optionsIn, readOptions } from '../page/controls/options.js';
import { readElement } from '../page/reading.js';
import { eventually } from '../page/waiting.js';
import { withOptions } from './support/kinds.js';

/** A closed list has no options to read, so it is opened and closed again. */
async function expectOptions(
  context: StepContext,
  control: Locator,
  expected: string,
  holds: (labels: string[]) => boolean,
): Promise<void> {
  const opened = await openList(context, control);
  await eventually(context, expected, async () => {
    const labels = (await readOptions(context, control)).map(({ label }) => label);
    // A list that has just opened may still be loading.
    return {
      holds: holds(labels),
      missing: opened && labels.length === 0,
      actual: labels.map(quoted).join(', ') || 'no options',
    };
  });
  if (opened) await control.press('Escape');
}

export const options = [
  defineKeyword({
    name: 'select',
    phrase: 'I select {value} in/from {element}',
    says: 'Selects {value} in {element}',
    example: 'I select "High" in "Priority"',
    kinds: withOptions,
    run: (context, { element, value }) => choose(context, element, [value]),
  }),
  defineKeyword({
    name: 'selectMany',
    phrase: 'I select these options in {element}',
    says: 'Selects these options in {element}',
    description: 'The table has one option per row.',
    example: 'I select these options in "Topics"',
    kinds: ['select', 'combobox'],
    table: 'required',
    run: (context, { element }) => choose(context, element, context.table?.flat() ?? []),
  }),
  defineKeyword({
    name: 'expectSelected',
    phrase: '{element} should have {value} selected',
    says: 'Expects {element} to have {value} selected',
    saysNot: 'Expects {element} not to have {value} selected',
    assertion: true,
    example: '"Priority" should have "High" selected',
    kinds: withOptions,
    run: (context, { element, value }) =>
      eventually(context, `${quoted(value)} selected`, async () => {
        const selected = (await optionsIn(context, element)).popUp
          ? [
              tidy(
                await readElement(
                  element,
                  (control: HTMLInputElement) => control.value || control.innerText,
                  context.timeout,
                ),
              ),
            ]
          : (await readOptions(context, element))
              .filter((option) => option.selected)
              .map(({ label }) => label);
        return {
          holds: selected.includes(tidy(value)),
          actual: `${selected.map(quoted).join(', ') || 'nothing'} selected`,
        };
      }),
  }),
  defineKeyword({
    name: 'expectOption',
    phrase: '{element} should have the option {value}',
    says: 'Expects {element} to have the option {value}',
    saysNot: 'Expects {element} not to have the option {value}',
    assertion: true,
    example: '"Priority" should have the option "Low"',
    kinds: withOptions,
    run: (context, { element, value }) =>
      expectOptions(context, element, `with ${quoted(value)}`, (labels) =>
        labels.includes(tidy(value)),
      ),
  }),
  defineKeyword({
    name: 'expectOptions',
    phrase: '{element} should have these options',
    says: 'Expects {element} to have these options',
    saysNot: 'Expects {element} not to have these options',
    assertion: true,
    description: 'All of them, in order, one per row of the table.',
    example: '"Priority" should have these options',
    kinds: withOptions,
    table: 'required',
    run(context, { element }) {
      const wanted = context.table?.flat().map(tidy) ?? [];
      return expectOptions(
        context,
        element,
        wanted.map(quoted).join(', '),
        (labels) => labels.join('\0') === wanted.join('\0'),
      );
    },
  }),
];

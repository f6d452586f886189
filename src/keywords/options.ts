import type { Locator } from '@playwright/test';
import type { StepContext } from '../catalog/context.js';
import { defineKeyword } from '../catalog/define.js';
import { suggest } from '../source/names.js';
import { defineAssertion, quoted, tidy } from './support/assertion.js';
import { withOptions } from './support/kinds.js';
import { readElement } from './support/reading.js';
import { eventually } from './support/waiting.js';

interface Option {
  label: string;
  value?: string;
  selected: boolean;
}

const shape = (
  control: Locator,
  timeout: number,
): Promise<{ native: boolean; editable: boolean; closed: boolean; listbox: boolean; controls: string | null }> =>
  readElement(
    control,
    (element) => ({
      native: element instanceof HTMLSelectElement,
      editable: element instanceof HTMLInputElement && !element.readOnly,
      closed: element.getAttribute('aria-expanded') !== 'true',
      listbox: element.getAttribute('role') === 'listbox',
      controls: element.getAttribute('aria-controls') ?? element.getAttribute('aria-owns'),
    }),
    timeout,
  );

/** Where a control's options are, and their role. A combobox's list may stand anywhere in its document. */
async function optionsIn(
  context: StepContext,
  control: Locator,
): Promise<{ holder: Locator; role: 'option' | 'radio' | 'tab'; popUp: boolean }> {
  const { is, document } = context.about(control);
  const { native, listbox, controls } = await shape(control, context.timeout);
  if (is('radiogroup') || is('tabs')) return { holder: control, role: is('tabs') ? 'tab' : 'radio', popUp: false };
  if (native || listbox) return { holder: control, role: 'option', popUp: false };
  return {
    holder: controls ? document.locator(`[id=${JSON.stringify(controls.split(' ')[0])}]`) : document,
    role: 'option',
    popUp: true,
  };
}

async function readOptions(context: StepContext, control: Locator): Promise<Option[]> {
  const { holder, role, popUp } = await optionsIn(context, control);
  const options = await holder.getByRole(role, { includeHidden: role === 'option' && !popUp }).evaluateAll((elements) =>
    elements.map((option) => ({
      label:
        option.getAttribute('aria-label') ??
        (option as HTMLOptionElement).label ??
        ((option as HTMLInputElement).labels?.[0] ?? option).textContent ??
        '',
      value: option instanceof HTMLOptionElement ? option.value : undefined,
      selected: option.matches(':checked, [aria-selected=true], [aria-checked=true]'),
    })),
  );
  return options.map((option) => ({ ...option, label: tidy(option.label) }));
}

async function openList(context: StepContext, control: Locator): Promise<boolean> {
  const opens = (await optionsIn(context, control)).popUp && (await shape(control, context.timeout)).closed;
  if (opens) await control.click();
  return opens;
}

export async function choose(context: StepContext, control: Locator, labels: string[]): Promise<void> {
  const { native, editable } = await shape(control, context.timeout);
  const waitForOption = async (label: string): Promise<Option> => {
    let options: Option[] = [];
    const found = (): Option | undefined =>
      options.find((option) => option.label === tidy(label)) ?? options.find(({ value }) => value === label);
    await eventually(
      { timeout: context.timeout, not: false },
      '',
      async () => ((options = await readOptions(context, control)), { holds: found() !== undefined, actual: '' }),
    ).catch(() => {
      throw new Error(
        `There is no option ${quoted(label)}.${suggest(
          label,
          options.map((option) => option.label),
        )}`,
      );
    });
    return found()!;
  };
  if (native) {
    const chosen: { label: string }[] = [];
    for (const label of labels) chosen.push({ label: (await waitForOption(label)).label });
    if (labels.length > 1 && !(await control.evaluate((select: HTMLSelectElement) => select.multiple)))
      throw new Error('This select takes only one option.');
    return void (await control.selectOption(chosen));
  }
  for (const label of labels) {
    await openList(context, control);
    if (editable) await control.fill(label);
    const { holder, role } = await optionsIn(context, control);
    const option = holder.getByRole(role, { name: label, exact: true });
    await option.waitFor({ state: 'attached', timeout: context.timeout }).catch(async () => {
      throw new Error(
        `There is no option ${quoted(label)}.${suggest(
          label,
          (await readOptions(context, control)).map((known) => known.label),
        )}`,
      );
    });
    await (role === 'radio' ? option.check() : option.click());
  }
}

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
    return { holds: holds(labels), actual: labels.map(quoted).join(', ') || 'no options' };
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
  defineAssertion({
    name: 'expectSelected',
    phrase: '{element} should have {value} selected',
    says: 'Expects {element} to have {value} selected',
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
          : (await readOptions(context, element)).filter((option) => option.selected).map(({ label }) => label);
        return {
          holds: selected.includes(tidy(value)),
          actual: `${selected.map(quoted).join(', ') || 'nothing'} selected`,
        };
      }),
  }),
  defineAssertion({
    name: 'expectOption',
    phrase: '{element} should have the option {value}',
    says: 'Expects {element} to have the option {value}',
    example: '"Priority" should have the option "Low"',
    kinds: withOptions,
    run: (context, { element, value }) =>
      expectOptions(context, element, `with ${quoted(value)}`, (labels) => labels.includes(tidy(value))),
  }),
  defineAssertion({
    name: 'expectOptions',
    phrase: '{element} should have these options',
    says: 'Expects {element} to have these options',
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

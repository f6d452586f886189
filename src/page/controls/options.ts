import type { Locator } from '@playwright/test';
import { suggest } from '../../base/names.js';
import { quoted, tidy } from '../../base/text.js';
import type { StepContext } from '../../catalog/context.js';
import { readElement } from '../reading.js';
import { eventually } from '../waiting.js';

interface Option {
  label: string;
  value?: string;
  selected: boolean;
}

const shape = (
  control: Locator,
  timeout: number,
): Promise<{
  native: boolean;
  editable: boolean;
  closed: boolean;
  listbox: boolean;
  controls: string | null;
}> =>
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
export async function optionsIn(
  context: StepContext,
  control: Locator,
): Promise<{ holder: Locator; role: 'option' | 'radio' | 'tab'; popUp: boolean }> {
  const { is, document } = context.about(control);
  const { native, listbox, controls } = await shape(control, context.timeout);
  if (is('radiogroup') || is('tabs'))
    return { holder: control, role: is('tabs') ? 'tab' : 'radio', popUp: false };
  if (native || listbox) return { holder: control, role: 'option', popUp: false };
  return {
    holder: controls
      ? document.locator(`[id=${JSON.stringify(controls.split(' ')[0])}]`)
      : document,
    role: 'option',
    popUp: true,
  };
}

export async function readOptions(context: StepContext, control: Locator): Promise<Option[]> {
  const { holder, role, popUp } = await optionsIn(context, control);
  const options = await holder
    .getByRole(role, { includeHidden: role === 'option' && !popUp })
    .evaluateAll((elements) =>
      elements.map((option) => ({
        label:
          option.ariaLabelledByElements?.map((label) => label.textContent).join(' ') ??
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

export async function openList(context: StepContext, control: Locator): Promise<boolean> {
  const opens =
    (await optionsIn(context, control)).popUp && (await shape(control, context.timeout)).closed;
  if (opens) await control.click();
  return opens;
}

function noSuchOption(label: string, options: Option[]): Error {
  const known = options.map((option) => option.label);
  return new Error(`There is no option ${quoted(label)}.${suggest(label, known)}`);
}

export async function choose(
  context: StepContext,
  control: Locator,
  labels: string[],
): Promise<void> {
  const { native, editable } = await shape(control, context.timeout);
  const waitForOption = async (label: string): Promise<Option> => {
    let options: Option[] = [];
    const found = (): Option | undefined =>
      options.find((option) => option.label === tidy(label)) ??
      options.find(({ value }) => value === label);
    await eventually(
      { timeout: context.timeout, not: false },
      '',
      async () => (
        (options = await readOptions(context, control)),
        { holds: found() !== undefined, actual: '' }
      ),
    ).catch(() => {
      throw noSuchOption(label, options);
    });
    return found()!;
  };
  if (native) {
    const chosen: { label: string }[] = [];
    for (const label of labels) chosen.push({ label: (await waitForOption(label)).label });
    if (
      labels.length > 1 &&
      !(await control.evaluate((select: HTMLSelectElement) => select.multiple))
    )
      throw new Error('This select takes only one option.');
    return void (await control.selectOption(chosen));
  }
  for (const label of labels) {
    await openList(context, control);
    if (editable) await control.fill(label);
    const { holder, role } = await optionsIn(context, control);
    const option = holder.getByRole(role, { name: label, exact: true });
    await option.waitFor({ state: 'attached', timeout: context.timeout }).catch(async () => {
      throw noSuchOption(label, await readOptions(context, control));
    });
    await (role === 'radio' ? option.check() : option.click());
  }
}

import type { Locator } from '@playwright/test';
import { quoted } from '../base/text.js';
import type { StepContext } from '../catalog/context.js';
import { defineKeyword } from '../catalog/define.js';
import { choose } from '../page/controls/options.js';
import { checkChord, chordOf } from '../page/keys.js';
import { readElement } from '../page/reading.js';
import { eventually } from '../page/waiting.js';
import { slide } from './sliders.js';
import { controls, textFields, tickable, withOptions } from './support/kinds.js';

const yes = /^(?:yes|true|on|x|checked|ticked)$/i;
const no = /^(?:no|false|off|unchecked|unticked|)$/i;

const formats = {
  date: '2025-03-01',
  time: '09:30',
  'datetime-local': '2025-03-01T09:30',
  month: '2025-03',
  week: '2025-W09',
};

/** A date field silently drops what is not in its own format. */
async function fill(element: Locator, value: string): Promise<void> {
  await element.fill(value);
  const picker = element.locator(
    `xpath=self::input[${Object.keys(formats)
      .map((type) => `@type="${type}"`)
      .join(' or ')}]`,
  );
  if (value.trim() === '' || (await picker.count()) === 0 || (await picker.inputValue()) !== '')
    return;
  const type = (await picker.getAttribute('type')) as keyof typeof formats;
  throw new Error(
    `The field did not take this value. Whatever it displays, write it as ${formats[type]}.`,
  );
}

async function set(context: StepContext, element: Locator, value: string): Promise<void> {
  const { is } = context.about(element);
  if (withOptions.some(is)) return choose(context, element, [value]);
  if (is('slider')) return slide(element, Number(value));
  if (!tickable.some(is)) return fill(element, value);
  if (!yes.test(value) && !no.test(value))
    throw new Error(`A box is set to "yes" or "no", not to "${value}".`);
  return element.setChecked(yes.test(value));
}

/** What a person would call the control's value. A select has two: its option's label and its value. */
function valuesOf(control: Element): string[] {
  if (control instanceof HTMLSelectElement)
    return [[...control.selectedOptions].map(({ label }) => label).join(', '), control.value];
  if (control instanceof HTMLInputElement && control.type === 'file')
    return [[...(control.files ?? [])].map(({ name }) => name).join(', ')];
  if (control instanceof HTMLInputElement || control instanceof HTMLTextAreaElement)
    return [control.value];
  const told = ['aria-valuenow', 'aria-valuetext'].flatMap(
    (name) => control.getAttribute(name) ?? [],
  );
  return told.length > 0 ? told : [(control as HTMLElement).innerText.trim()];
}

export const fields = [
  defineKeyword({
    name: 'fill',
    phrase: 'I fill {element} with {value}',
    says: 'Inputs {value} in {element}',
    description: 'Also for numbers, rich-text editors, and dates written as 2025-03-01.',
    example: 'I fill "Username" with "ada"',
    kinds: textFields,
    run: (_, { element, value }) => fill(element, value),
  }),
  defineKeyword({
    name: 'clear',
    phrase: 'I clear {element}',
    says: 'Clears {element}',
    example: 'I clear "Search"',
    kinds: textFields,
    run: (_, { element }) => element.clear(),
  }),
  defineKeyword({
    name: 'type',
    phrase: 'I type {value} in/into {element}',
    says: 'Types {value} key by key in {element}',
    example: 'I type "tea" in "Search"',
    kinds: textFields,
    run: (_, { element, value }) => element.pressSequentially(value),
  }),
  defineKeyword({
    name: 'press',
    phrase: ['I press {key} in {element}', 'I press {key}'],
    says: ['Presses {key} in {element}', 'Presses {key}'],
    description: 'A key or a chord, such as `Enter`, `Shift+Tab` or `ControlOrMeta+A`.',
    example: 'I press "Enter" in "Search"',
    check: ({ key }) => (key === undefined ? undefined : checkChord(key)),
    run: ({ page }, { key, element }) => (element ?? page.keyboard).press(chordOf(key)),
  }),
  defineKeyword({
    name: 'focus',
    phrase: 'I focus {element}',
    says: 'Puts the focus on {element}',
    example: 'I focus "Search"',
    run: (_, { element }) => element.focus(),
  }),
  defineKeyword({
    name: 'blur',
    phrase: ['I leave {element}', 'I blur {element}'],
    says: 'Takes the focus off {element}',
    example: 'I leave "Email"',
    kinds: controls,
    run: (_, { element }) => element.blur(),
  }),
  defineKeyword({
    name: 'check',
    phrase: 'I check {element}',
    says: 'Ticks {element}',
    example: 'I check "Remember me"',
    kinds: tickable,
    run: (_, { element }) => element.check(),
  }),
  defineKeyword({
    name: 'uncheck',
    phrase: 'I uncheck {element}',
    says: 'Unticks {element}',
    example: 'I uncheck "Remember me"',
    kinds: ['checkbox', 'switch'],
    run: (_, { element }) => element.uncheck(),
  }),
  defineKeyword({
    name: 'set',
    phrase: 'I set {element} to {value}',
    says: 'Sets {element} to {value}',
    description: 'Fills, selects, slides or ticks (`yes`, `no`), as the kind requires.',
    example: 'I set "Newsletter" to "yes"',
    kinds: [...new Set([...textFields, ...tickable, ...withOptions, 'slider'])],
    run: (context, { element, value }) => set(context, element, value),
  }),
  defineKeyword({
    name: 'fillForm',
    phrase: ['I fill in the form', 'I fill in the form with {record:record}'],
    says: 'Fills in the form',
    description:
      'From a table of element and value, from a record whose fields are named as the elements, or from both.',
    example: 'I fill in the form with "${new.user}"',
    table: 'optional',
    eachField: true,
    steps: ['I set "${field}" to "${value}"'],
  }),
  defineKeyword({
    name: 'fillIn',
    phrase: ['I fill in {element}', 'I fill in {element} with {record:record}'],
    says: 'Fills in {element}',
    description: 'The same, for the elements inside a panel, dialog, frame or row.',
    example: 'I fill in "Address" with "${data.addresses.home}"',
    kinds: ['panel', 'dialog', 'frame', 'row'],
    table: 'optional',
    eachField: true,
    steps: ['I set "${field}" in "${element}" to "${value}"'],
  }),
  defineKeyword({
    name: 'expectValue',
    phrase: '{element} should have value {value}',
    says: 'Expects {element} to have value {value}',
    saysNot: 'Expects {element} not to have value {value}',
    assertion: true,
    example: '"Search" should have value "tea"',
    kinds: [...textFields, 'select', 'slider', 'file'],
    run: (context, { element, value }) =>
      eventually(context, quoted(value), async () => {
        const values = await readElement(element, valuesOf, context.timeout);
        return {
          holds: values.some((each) => each.normalize() === value.normalize()),
          actual: quoted(values[0] ?? ''),
        };
      }),
  }),
];

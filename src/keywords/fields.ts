import type { Locator } from '@playwright/test';
import { translate } from '../base/reasons.js';
import { quoted } from '../base/text.js';
import type { StepContext } from '../catalog/context.js';
import { defineAssertion, defineKeyword } from '../catalog/define.js';
import { readings } from '../catalog/questions.js';
import { setChecked } from '../page/controls/checkbox.js';
import { mayCloseTab } from '../page/controls/pointer.js';
import { choose } from '../page/controls/select.js';
import { slide } from '../page/controls/slider.js';
import {
  fill,
  mayHaveOptions,
  noteKeyPress,
  sortOfField,
  type,
  typeAtFocus,
  valueIn,
} from '../page/controls/text-field.js';
import { whenUsable } from '../page/controls/usable.js';
import { checkChord, chordOf } from '../page/keys.js';
import { stageToPart, targetOf, type Target } from '../page/target.js';
import { controls, textFields, tickable, withOptions } from '../shared/kinds.js';
import { finding } from './support/assertion.js';

const yes = /^(?:yes|true|on|x|checked|ticked)$/i;
const no = /^(?:no|false|off|unchecked|unticked|)$/i;

async function set(target: Target, value: string): Promise<void> {
  const sort = await target.untilKnown(() => sortOfField(target));
  const isAny = (kinds: string[]): boolean =>
    kinds.some((kind) => (sort ? sort === kind : target.is(kind)));
  if (isAny(withOptions)) return choose(target, [target.context.shownOption(value)]);
  if (isAny(['slider'])) return slide(target, Number(value));
  if (!isAny(tickable)) return fill(target, value);
  if (!yes.test(value) && !no.test(value))
    throw new Error(translate`A box is set to "yes" or "no", not to "${value}".`);
  return setChecked(target, yes.test(value));
}

async function inputIn(element: Locator): Promise<Locator> {
  const target = targetOf(element);
  const isControl = controls.some((kind) => target.is(kind));
  await whenUsable(target, 'keys', 'state');
  return target.locator(stageToPart(isControl ? 'input' : 'whole'));
}

async function press(
  { page }: StepContext,
  key: string,
  element: Locator | undefined,
): Promise<void> {
  const keys = element ? await inputIn(element) : page.keyboard;
  noteKeyPress(page);
  // A key may close its pop-up window before it is let go.
  const wasOpen = !page.isClosed();
  await mayCloseTab({ page }, keys.press(chordOf(key)), () => wasOpen);
}

export const fields = [
  defineKeyword({
    name: 'fill',
    phrase: ['I fill {element} with {value}', 'I enter {value} in/into {element}'],
    says: 'Inputs {value} in {element}',
    description:
      'Replaces what the field holds. It also fills number fields, rich-text editors and date fields; write a date as 2025-03-01.',
    example: 'I fill "Username" with "ada"',
    kinds: textFields,
    run: (_, { element, value }) => fill(targetOf(element), value),
  }),
  defineKeyword({
    name: 'fillText',
    phrase: 'I fill {element} with',
    says: 'Inputs this text in {element}',
    description: 'Fills in the doc string below the step, with its line breaks.',
    example: 'I fill "Message" with',
    kinds: textFields,
    docString: 'required',
    run: ({ docString = '' }, { element }) => fill(targetOf(element), docString),
  }),
  defineKeyword({
    name: 'clear',
    phrase: 'I clear {element}',
    says: 'Clears {element}',
    example: 'I clear "Search"',
    kinds: textFields,
    traits: { enters: '' },
    run: (_, { element }) => fill(targetOf(element), ''),
  }),
  defineKeyword({
    name: 'type',
    phrase: ['I type {value} in/into {element}', 'I type {value}'],
    says: ['Types {value} key by key in {element}', 'Types {value} key by key'],
    example: 'I type "tea" in "Search"',
    kinds: textFields,
    description:
      'Adds at the end of what the field holds. With no element, it types where the focus is, and fails if that is on nothing that takes text.',
    run: ({ page, timeout }, { element, value }) =>
      element ? type(targetOf(element), value) : typeAtFocus(page, value, timeout),
  }),
  defineKeyword({
    name: 'press',
    phrase: [
      'I press {key} in {element}',
      'I press {key}',
      'I press the {key} key in {element}',
      'I press the {key} key',
    ],
    says: ['Presses {key} in {element}', 'Presses {key}'],
    description:
      'A key or a chord, such as `Enter`, `Shift+Tab` or `ControlOrMeta+A`. It needs no quotes.',
    example: 'I press "Enter" in "Search"',
    traits: { unquoted: { parameter: 'key', accepts: (word) => checkChord(word) === undefined } },
    check: ({ key }) => (key === undefined ? undefined : checkChord(key)),
    run: (context, { key, element }) => press(context, key, element),
  }),
  defineKeyword({
    name: 'focus',
    phrase: 'I focus {element}',
    says: 'Puts the focus on {element}',
    example: 'I focus "Search"',
    run: async (_, { element }) => (await inputIn(element)).focus(),
  }),
  defineKeyword({
    name: 'blur',
    phrase: ['I leave {element}', 'I blur {element}'],
    says: 'Takes the focus off {element}',
    example: 'I leave "Email"',
    kinds: controls,
    run: async (_, { element }) => (await targetOf(element).found(stageToPart('input'))).blur(),
  }),
  defineKeyword({
    name: 'check',
    phrase: 'I check {element}',
    says: 'Ticks {element}',
    description: 'A row, or a node of a tree, is checked with its one checkbox.',
    example: 'I check "Remember me"',
    kinds: [...tickable, 'row', 'node'],
    traits: { enters: 'yes' },
    run: (_, { element }) => setChecked(targetOf(element), true),
  }),
  defineKeyword({
    name: 'uncheck',
    phrase: 'I uncheck {element}',
    says: 'Unticks {element}',
    example: 'I uncheck "Remember me"',
    kinds: ['checkbox', 'switch', 'row', 'node'],
    traits: { enters: 'no' },
    run: (_, { element }) => setChecked(targetOf(element), false),
  }),
  defineKeyword({
    name: 'set',
    phrase: 'I set {element} to {value}',
    says: 'Sets {element} to {value}',
    description:
      'Fills, selects, slides or ticks the element, whichever its kind takes. For a checkbox, write `yes` or `no`.',
    example: 'I set "Newsletter" to "yes"',
    kinds: [...new Set([...textFields, ...tickable, ...withOptions, 'slider'])],
    run: (_, { element, value }) => set(targetOf(element), value),
  }),
  defineKeyword({
    name: 'fillForm',
    phrase: ['I fill in the form', 'I fill in the form with {record:record}'],
    says: 'Fills in the form',
    description:
      'Sets several elements. Give a table with an element and its value in each row, or a record whose fields have the names of the elements, or both.',
    example: 'I fill in the form with "${new.user}"',
    table: 'optional',
    eachField: true,
    steps: ['I set "${field}" to "${value}"'],
  }),
  defineKeyword({
    name: 'fillIn',
    phrase: ['I fill in {element}', 'I fill in {element} with {record:record}'],
    says: 'Fills in {element}',
    description:
      'Sets several elements inside a panel, dialog, frame or row, from a table or a record.',
    example: 'I fill in "Address" with "${data.addresses.home}"',
    kinds: ['panel', 'dialog', 'frame', 'row'],
    table: 'optional',
    eachField: true,
    steps: ['I set "${field}" in "${element}" to "${value}"'],
  }),
  defineAssertion({
    name: 'expectValue',
    phrase: '{element} should have value {value}',
    says: 'Expects {element} to have value {value}',
    saysNot: 'Expects {element} not to have value {value}',
    example: '"Search" should have value "tea"',
    kinds: [...textFields, 'select', 'slider', 'file'],
    traits: { checksValue: true, asks: { reads: readings.content, expects: { value: 'whole' } } },
    async observe(_, { element, value }) {
      const target = targetOf(element);
      // An option goes by its value too, which is the same in every language.
      const option = (await mayHaveOptions(target)) ? [target.context.shownOption(value)] : [];
      return { ...(await valueIn(target)), wanted: [value, ...option] };
    },
    judge({ values, isEmpty, wanted }, { value }) {
      const isWanted = (held: string): boolean =>
        wanted.some((each) => each.normalize() === held.normalize());
      const holds = values.some(isWanted) || (isEmpty && value === '');
      return { ...finding(holds, quoted(value), quoted(values[0])), absent: !holds || isEmpty };
    },
  }),
];

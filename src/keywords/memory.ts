import { quoted } from '../base/text.js';
import { defineAssertion, defineKeyword } from '../catalog/define.js';
import { requireOpenPage } from '../page/ask.js';
import { valueIn } from '../page/controls/text-field.js';
import { targetOf } from '../page/target.js';
import { textIn } from '../page/text.js';
import { languagesOfTexts } from '../run/state/remembered-texts.js';
import { textFields } from '../shared/kinds.js';
import { plainFigures } from './numbers.js';
import { finding } from './support/assertion.js';
import { withText } from './text.js';

export const memory = [
  defineKeyword({
    name: 'remember',
    phrase: 'I remember {value} as {name}',
    says: 'Remembers {value} as {name}',
    example: 'I remember "${fake.internet.email}" as "email"',
    remembers: '{name}',
    browser: false,
  }),
  defineKeyword({
    name: 'rememberText',
    phrase: 'I remember the text of {element} as {name}',
    says: 'Remembers the text of {element} as {name}',
    example: 'I remember the text of "Total" as "total"',
    kinds: withText,
    remembers: '{name}',
    async run({ timeout, scenario }, { element }) {
      const target = targetOf(element);
      const { spellings, language, isPlain } = await target.untilKnown(
        () => textIn(target),
        timeout,
      );
      if (!isPlain) scenario.state(languagesOfTexts).set(spellings[0], language);
      return spellings[0];
    },
  }),
  defineKeyword({
    name: 'rememberValue',
    phrase: 'I remember the value of {element} as {name}',
    says: 'Remembers the value of {element} as {name}',
    example: 'I remember the value of "Code" as "code"',
    kinds: [...textFields.filter((kind) => kind !== 'password'), 'select', 'slider'],
    remembers: '{name}',
    async run({ scenario }, { element }) {
      const target = targetOf(element);
      const { isNative } = await target.whenThere('state');
      const { values } = await valueIn(target);
      const { language, isPlain } = await target.read('text');
      if (!isPlain) scenario.state(languagesOfTexts).set(values[0], language);
      // A native select gives its option's `value`, which comes last.
      return isNative ? values.at(-1) : values[0];
    },
  }),
  defineKeyword({
    name: 'rememberNumber',
    phrase: 'I remember the number in {element} as {name}',
    says: 'Remembers the number in {element} as {name}',
    description:
      'The text or value must hold exactly one number. It is kept in plain figures, so `$1,200.50` is 1200.5.',
    example: 'I remember the number in "Total" as "total"',
    remembers: '{name}',
    run({ timeout }, { element }) {
      const target = targetOf(element);
      return target.untilKnown(async () => plainFigures(await textIn(target)), timeout);
    },
  }),
  defineKeyword({
    name: 'rememberUrl',
    phrase: 'I remember the URL as {name}',
    says: 'Remembers the address as {name}',
    example: 'I remember the URL as "order page"',
    remembers: '{name}',
    run: ({ page }) => requireOpenPage(page).url(),
  }),
  defineAssertion({
    name: 'expectEqual',
    phrase: 'the value {actual} should be {value}',
    says: 'Expects the value {actual} to be {value}',
    saysNot: 'Expects the value {actual} not to be {value}',
    example: 'the value "${code}" should be "A-1"',
    browser: false,
    timing: 'once',
    traits: { comparesArguments: true, asks: { namedBy: 'actual', expects: { value: 'whole' } } },
    observe: (_, { actual }) => actual,
    judge: (actual, { value }) =>
      finding(actual.normalize() === value.normalize(), quoted(value), quoted(actual)),
  }),
];

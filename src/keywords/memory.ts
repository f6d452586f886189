import { quoted } from '../base/text.js';
import { defineKeyword } from '../catalog/define.js';
import { now } from '../page/waiting.js';
import { textFields } from './support/kinds.js';
import { visibleText, withText } from './text.js';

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
    run: (context, { element }) => visibleText(context, element),
  }),
  defineKeyword({
    name: 'rememberValue',
    phrase: 'I remember the value of {element} as {name}',
    says: 'Remembers the value of {element} as {name}',
    example: 'I remember the value of "Code" as "code"',
    kinds: [...textFields.filter((kind) => kind !== 'password'), 'select', 'slider'],
    remembers: '{name}',
    run: (_, { element }) => element.inputValue(),
  }),
  defineKeyword({
    name: 'expectEqual',
    phrase: 'the value {actual} should be {value}',
    says: 'Expects the value {actual} to be {value}',
    saysNot: 'Expects the value {actual} not to be {value}',
    assertion: true,
    example: 'the value "${code}" should be "A-1"',
    browser: false,
    run: (context, { actual, value }) =>
      now(context, quoted(value), {
        holds: actual.normalize() === value.normalize(),
        actual: quoted(actual),
      }),
  }),
];

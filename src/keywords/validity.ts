import { translate } from '../base/reasons.js';
import { quoted } from '../base/text.js';
import { defineAssertion } from '../catalog/define.js';
import { targetOf } from '../page/target.js';
import { textFields } from '../shared/kinds.js';
import { spells } from '../shared/plain-text.js';
import {
  finding,
  quotedList,
  refuseEmpty,
  requireText,
  stateFinding,
} from './support/assertion.js';

const formFields = [...textFields, 'select', 'checkbox', 'switch', 'radio', 'radiogroup', 'file'];

export const validity = [
  defineAssertion({
    name: 'expectRequired',
    phrase: '{element} should be required',
    says: 'Expects {element} to be required',
    saysNot: 'Expects {element} not to be required',
    description:
      'A field is required if its markup says so, or if its label has an asterisk or says "required".',
    example: '"Email" should be required',
    kinds: formFields,
    observe: (_, { element }) => targetOf(element).read('validity'),
    judge: ({ isRequired }) =>
      stateFinding(
        isRequired,
        translate`required`,
        isRequired ? translate`required` : translate`optional`,
      ),
  }),
  defineAssertion({
    name: 'expectInvalid',
    phrase: '{element} should be invalid',
    says: 'Expects {element} to be invalid',
    saysNot: 'Expects {element} not to be invalid',
    description:
      'The browser would refuse the value, or the app marks the field or shows an error at it.',
    example: '"Email" should be invalid',
    kinds: formFields,
    traits: { asks: { reads: 'validity' } },
    observe: (_, { element }) => targetOf(element).read('validity'),
    judge: ({ isInvalid, errors }) =>
      finding(
        isInvalid,
        translate`invalid`,
        isInvalid ? quotedList(errors, translate`invalid`) : translate`valid`,
      ),
  }),
  defineAssertion({
    name: 'expectError',
    phrase: '{element} should have the error {value}',
    says: 'Expects {element} to have the error {value}',
    saysNot: 'Expects {element} not to have the error {value}',
    description:
      "Compares the whole message: the browser's own, or one that the app ties to the field or shows beside it. A hint is no error.",
    example: '"Email" should have the error "Enter an address"',
    kinds: formFields,
    traits: {
      shownWords: { value: 'text' },
      refusesMessage: 'should not',
      asks: { reads: 'validity', expects: { value: 'one of them' } },
    },
    check: ({ value }) => refuseEmpty(value),
    observe: (_, { element, value }) => targetOf(element).read('validity', value),
    judge({ errors, showsWantedApart }, { value }) {
      const holds = spells(errors, requireText(value));
      const actual = quotedList(errors, translate`no error`);
      if (!holds && showsWantedApart)
        return {
          unknown: translate`The page shows ${quoted(value)}, but not as a whole error of this field, which has: ${actual}. To check the words alone, write: I should see ${quoted(value)}`,
        };
      return finding(holds, quoted(value), actual);
    },
  }),
];

import { translate } from '../base/reasons.js';
import { defineAssertion, defineKeyword } from '../catalog/define.js';
import { isExpandedIn, setExpanded } from '../page/controls/disclosure.js';
import { targetOf } from '../page/target.js';
import { stateFinding } from './support/assertion.js';

export const disclosures = [
  defineKeyword({
    name: 'expand',
    phrase: 'I expand {element}',
    says: 'Expands {element}',
    example: 'I expand "Details"',
    kinds: ['disclosure', 'node'],
    run: (_, { element }) => setExpanded(targetOf(element), true),
  }),
  defineKeyword({
    name: 'collapse',
    phrase: 'I collapse {element}',
    says: 'Collapses {element}',
    example: 'I collapse "Details"',
    kinds: ['disclosure', 'node'],
    run: (_, { element }) => setExpanded(targetOf(element), false),
  }),
  defineAssertion({
    name: 'expectExpanded',
    phrase: '{element} should be expanded',
    says: 'Expects {element} to be expanded',
    saysNot: 'Expects {element} not to be expanded',
    example: '"Details" should be expanded',
    kinds: ['disclosure', 'combobox', 'button', 'node'],
    observe: (_, { element }) => isExpandedIn(targetOf(element)),
    judge: (isExpanded) =>
      stateFinding(
        isExpanded,
        translate`expanded`,
        isExpanded ? translate`expanded` : translate`collapsed`,
      ),
  }),
];

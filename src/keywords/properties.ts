import type { Page } from '@playwright/test';
import { defineKeyword } from '../catalog/define.js';
import { assertThat, refuseEmpty, requireText } from './support/assertion.js';

export const properties = [
  defineKeyword({
    name: 'expectAttribute',
    phrase: [
      '{element} should have attribute {name} with value {value}',
      '{element} should have attribute {name}',
    ],
    says: [
      'Expects {element} to have attribute {name} with value {value}',
      'Expects {element} to have attribute {name}',
    ],
    saysNot: [
      'Expects {element} not to have attribute {name} with value {value}',
      'Expects {element} not to have attribute {name}',
    ],
    assertion: true,
    example: '"Help" should have attribute "href" with value "/help"',
    run: (context, { element, name, value }) =>
      assertThat(context, element, (it) =>
        value === undefined ? it.toHaveAttribute(name) : it.toHaveAttribute(name, value),
      ),
  }),
  defineKeyword({
    name: 'expectClass',
    phrase: '{element} should have class {value}',
    says: 'Expects {element} to have class {value}',
    saysNot: 'Expects {element} not to have class {value}',
    assertion: true,
    example: 'row 1 of "Todos" should have class "completed"',
    check: ({ value }) => refuseEmpty(value),
    run: (context, { element, value }) =>
      assertThat(context, element, (it) => it.toContainClass(requireText(value))),
  }),
  defineKeyword({
    name: 'expectStyle',
    phrase: '{element} should have CSS {name} with value {value}',
    says: 'Expects {element} to have the style {name} with value {value}',
    saysNot: 'Expects {element} not to have the style {name} with value {value}',
    assertion: true,
    description: 'The computed value: colours are written `rgb(0, 0, 0)`.',
    example: '"Error" should have CSS "color" with value "rgb(200, 0, 0)"',
    async run(context, { element, name, value }) {
      const isKnown = await context.page.evaluate(
        (property) => CSS.supports(property, 'initial'),
        name,
      );
      if (!isKnown) throw new Error(`"${name}" is not a CSS property.`);
      await assertThat(context, element, (it) => it.toHaveCSS(name, value));
    },
  }),
  defineKeyword({
    name: 'expectAccessibleName',
    phrase: '{element} should have accessible name {value}',
    says: 'Expects {element} to have the accessible name {value}',
    saysNot: 'Expects {element} not to have the accessible name {value}',
    assertion: true,
    example: '"Close" should have accessible name "Close the basket"',
    run: (context, { element, value }) =>
      assertThat(context, element, (it) => it.toHaveAccessibleName(value)),
  }),
  defineKeyword({
    name: 'expectAccessibleDescription',
    phrase: '{element} should have accessible description {value}',
    says: 'Expects {element} to have the accessible description {value}',
    saysNot: 'Expects {element} not to have the accessible description {value}',
    assertion: true,
    example: '"Email" should have accessible description "For your receipt"',
    run: (context, { element, value }) =>
      assertThat(context, element, (it) => it.toHaveAccessibleDescription(value)),
  }),
  defineKeyword({
    name: 'expectRole',
    phrase: '{element} should have role {value}',
    says: 'Expects {element} to have the role {value}',
    saysNot: 'Expects {element} not to have the role {value}',
    assertion: true,
    example: '"Message" should have role "status"',
    run: (context, { element, value }) =>
      assertThat(context, element, (it) =>
        it.toHaveRole(value as Parameters<Page['getByRole']>[0]),
      ),
  }),
];

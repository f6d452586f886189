import { expect, test } from 'vitest';
import { schemaIn } from '../../../src/keywords/support/json-schema.js';
import { noTexts, withUnsaved } from '../../../src/source/texts.js';

const judge = (schema, body) =>
  schemaIn(withUnsaved(noTexts('/project'), [['id.yaml', schema]]), 'id.yaml', body)();

test.each([
  ['const: 9007199254740993', '9007199254740993', true],
  ['const: 9007199254740992', '9007199254740993', false],
  ['maximum: 9223372036854775807', '9223372036854775808', false],
  ['minimum: -9223372036854775808', '-9223372036854775809', false],
  ['{ type: integer, minimum: 1 }', '9223372036854775808', true],
  ['uniqueItems: true', '[9007199254740992, 9007199254740993]', true],
  ['const: "9007199254740993"', '"9007199254740993"', true],
  ['multipleOf: 2', '9007199254740993', undefined],
])('the schema %s holds for %s: %s', (schema, body, holds) => {
  expect(judge(schema, body).holds).toBe(holds);
});

test("a failure has the schema's own digits", () => {
  expect(judge('maximum: 9223372036854775807', '9223372036854775808').actual).toContain(
    '9223372036854775807',
  );
});

import { expect, test } from 'vitest';
import { responseText } from '../../../src/keywords/support/body-text.js';
import { fieldAt } from '../../../src/keywords/support/json-fields.js';
import { equalsText, judgeBodies } from '../../../src/keywords/support/json.js';

test.each([
  ['{"roles":["b"]}', true],
  ['{"roles":["a","c"]}', true],
  ['{"roles":["c","a"]}', undefined],
  ['{"roles":[]}', false],
  ['{"roles":["a","a"]}', false],
])('a list of a, b and c contains %s: %s', (expected, holds) => {
  expect(judgeBodies(['{"roles":["a","b","c"]}'], expected, {}).holds).toBe(holds);
});

test('a field equals only the whole of a list', () => {
  expect([equalsText([1, 2], '[1]'), equalsText([1, 2], '[1, 2]')]).toEqual([false, true]);
});

test('a key may hold dots, and a near miss is told', () => {
  expect(fieldAt({ '@odata.count': 3 }, '@odata.count')).toEqual({ value: 3 });
  expect(fieldAt({ a: { b: 1 }, 'a.b': 2 }, 'a.b')).toEqual({ value: 1 });
  expect(fieldAt({ password_hash: 1 }, 'passwordHash').isNearMiss).toBe(true);
});

test('a response is read by its charset, without a byte order mark', () => {
  expect(responseText(Buffer.from([0xe9, 0x80]), 'text/plain; charset=ISO-8859-1')).toBe('é€');
  expect(responseText(Buffer.from('\ufeff{}'))).toBe('{}');
});

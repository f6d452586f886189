import { expect, test } from 'vitest';
import { oneLine, printable } from '../../../src/base/printing.js';

test.each([
  ['a\r\n  ::error::b', 'a\n  \\::error::b'],
  ['a\r::error::b', 'a\\r::error::b'],
  ['a ##[error]b ##vso[task.complete]', 'a #\\#[error]b #\\#vso[task.complete]'],
  ['\x1b]0;title\x07\x9b2J\x7f', '\\u001b]0;title\\u0007\\u009b2J\\u007f'],
  ['std::string at [::1]\n\t## Heading', 'std::string at [::1]\n\t## Heading'],
])('%j is printed as %j', (text, printed) => {
  expect(printable(text)).toBe(printed);
  expect(printable(printed)).toBe(printed);
});

test('a value stays on its line', () => {
  expect(oneLine('a\nb\x85')).toBe('a\\nb\\u0085');
});

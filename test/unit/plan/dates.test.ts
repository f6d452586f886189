import { expect, test } from 'vitest';
import { startOf } from '../../../src/base/range.js';
import { formatDate, parseDate } from '../../../src/plan/values/dates.js';

test.each([
  ["'Day'd'End'", 'Day1End'],
  ["'at' HH 'h'", 'at 14 h'],
  ["'d 'of' MMMM'", '1 of March'],
  ["'yyyy-MM-dd'T'HH:mm'", '2025-03-01T14:30'],
  ["'dd.MM.yyyy'", '01.03.2025'],
  [`"'Day' d"`, 'Day 1'],
])('the format %s gives %s', (format, text) => {
  const part = parseDate(`today, ${format}`, startOf('a'));
  expect(formatDate(part, new Date('2025-03-01T14:30Z'), 'UTC')).toBe(text);
});

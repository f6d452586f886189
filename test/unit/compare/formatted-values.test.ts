import { expect, test } from 'vitest';
import { holdsFormatted } from '../../../src/compare/formatted-values.js';

test.each([
  ['25', '25.00', true],
  ['25', '$25', true],
  ['2500', '2,500', true],
  ['25', '0.25', false],
  ['25', '2.5', false],
  ['25', '250', false],
  ['25', '-25', false],
  ['5551234567', '+15551234567', true],
  ['1230', '12/30', true],
  ['2025-03-04', '03/04/2025', true],
  ['2025-03-04', '4 March 2025', true],
  ['2025-03-04', '2025-04-03', false],
  ['2025-03-04', '3 April 2025', false],
  ['03/04/2025', '04/03/2025', false],
])('a field that was given %s and shows %s has taken it: %s', (entered, held, hasTaken) => {
  expect(holdsFormatted(held, entered, '')).toBe(hasTaken);
});

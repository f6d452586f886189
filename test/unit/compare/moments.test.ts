import { expect, test } from 'vitest';
import { isInOrder } from '../../../src/compare/order.js';

const rising = [
  new Date(2030, 11, 31, 23, 5),
  new Date(2031, 0, 2, 0, 30),
  new Date(2031, 0, 2, 9, 15),
  new Date(2031, 0, 2, 12, 10),
  new Date(2031, 0, 2, 16, 53),
  new Date(2031, 1, 1, 8, 0),
  new Date(2031, 3, 20, 8, 0),
];

const languages = ['en', 'en-GB', 'de', 'fr', 'es', 'it', 'nl', 'pl', 'ja'];
const styles = ['short', 'medium', 'long', 'full'];
const formats = languages.flatMap((language) => styles.map((style) => [language, style]));

test.each(formats.filter(([language, style]) => language !== 'ja' || style !== 'full'))(
  'dates with times as %s writes them (%s)',
  (language, dateStyle) => {
    const format = new Intl.DateTimeFormat(language, { dateStyle, timeStyle: 'short' });
    const cells = rising.map((date) => format.format(date).replace(/\s/g, ' '));
    expect(isInOrder(cells, 'ascending', language)).toBe(true);
    expect(isInOrder(cells, 'descending', language)).toBe(false);
    const noonBeforeMorning = cells.with(2, cells[3]).with(3, cells[2]);
    expect(isInOrder(noonBeforeMorning, 'ascending', language)).toBe(false);
  },
);

test.each([
  [['05/09/2031 11:02 AM', '05/09/2031 04:53 PM'], 'en', true],
  [['05/09/2031 12:02 PM', '05/09/2031 12:53 AM'], 'en', false],
  [['Sept. 5, 2031, 9 a.m.', 'Sept. 5, 2031, noon', 'Oct. 1, 2031, midnight'], 'en', true],
  [['14:05, 9 May 2031', '09:00, 10 May 2031'], 'en', true],
  [['May 1st, 2031 3pm', 'May 22nd, 2031 1pm'], 'en', true],
  [['2031-05-09T10:00:00+02:00', '2031-05-09T09:00:00Z'], 'en', true],
  [['December 2030', 'April 2031'], 'en', true],
  [['03/04/2031', '04/03/2031'], 'en-GB', false],
  [['03/04/2031', '04/03/2031', '04/13/2031'], 'en-GB', true],
  [['03/04/2031', '04/03/2031'], 'en', undefined],
  [['13/04/2031', '04/14/2031'], 'en', undefined],
  [['Dec 30, 4:00 PM', 'Jan 2, 9:00 AM'], 'en', undefined],
  [['May 9, 2031 9:00 AM PDT', 'May 9, 2031 10:00 AM EDT'], 'en', undefined],
  [['May 9, 2031', 'Yesterday'], 'en', undefined],
  [['April Jones', 'May Smith'], 'en', true],
  [['1.2.3', '1.2.10', '2.0.0'], 'en', true],
])('%j in %s is ascending: %s', (cells, language, isSorted) => {
  const verdict = isInOrder(cells, 'ascending', language);
  expect(verdict.unknown ? undefined : verdict).toBe(isSorted);
});

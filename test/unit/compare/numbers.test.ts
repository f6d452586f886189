import { expect, test } from 'vitest';
import { numbersIn, numberText } from '../../../src/compare/numbers.js';
import { isInOrder } from '../../../src/compare/order.js';

function numberIn(text, language) {
  const [number] = numbersIn([text], language);
  return number && Number(numberText(number));
}

test.each([
  ['en-US', 'USD', 'standard'],
  ['en-US', 'CAD', 'standard'],
  ['en-US', 'USD', 'accounting'],
  ['pt-BR', 'BRL', 'standard'],
  ['de-CH', 'CHF', 'standard'],
  ['de-DE', 'EUR', 'standard'],
  ['nl-NL', 'EUR', 'standard'],
  ['fr-FR', 'EUR', 'standard'],
  ['sv-SE', 'SEK', 'standard'],
  ['he-IL', 'ILS', 'standard'],
  ['en-IN', 'INR', 'standard'],
])('amounts as %s writes %s (%s)', (language, currency, currencySign) => {
  const amounts = [5, -5, 1234567.5, -1234567.5];
  const format = new Intl.NumberFormat(language, { style: 'currency', currency, currencySign });
  expect(amounts.map((amount) => numberIn(format.format(amount), language))).toEqual(amounts);
});

test.each([
  ['- $5.00', -5],
  ['–5.00', -5],
  ['5.00-', -5],
  ['Basket (2)', 2],
  ['Order A-12', 12],
  ['1.2k', undefined],
  ['Total - 5', undefined],
  ['3 of 5', undefined],
])('%s is %s', (text, number) => {
  expect(numberIn(text, 'en')).toBe(number);
});

test.each([
  [['$9', '$1,000'], -1],
  [['1 item', '10 items'], -1],
  [['2025-01-15', '2024-12-01'], 1],
  [['Ada', 'bob'], -1],
  [['Mar 3', 'Jan 20'], 1],
  [['2 days', '1 week'], undefined],
])('the order of %j is %s', (texts, sign) => {
  const verdict = isInOrder(texts, 'ascending', 'en');
  if (sign === undefined) expect(verdict).toHaveProperty('unknown');
  else expect(verdict).toBe(sign < 0);
});

test.each([
  '-Rp 50.000',
  '- zł 5',
  '£1.2m',
  '$3 bn',
  '₹5 lakh',
  '▼ 2.5%',
  '120.00 CR',
  '5 €-',
  'Rp 50.000',
])('%s is no number that can be placed on an English page', (text) => {
  expect(numbersIn([text], 'en')).toEqual([undefined]);
});

test.each(['5m', '$1.234', '$5 monthly', 'A-5'])('%s is still a number', (text) => {
  expect(numbersIn([text], 'en')[0]).toBeDefined();
});

test.each([
  [['2031-05-09 04:53 PM', '2031-05-09 11:02 AM', '2031-04-30 09:15 AM'], true],
  [['12:10 pm', '12:05 am'], true],
  [['9:15 AM', '1:00 PM'], false],
])('%j is in descending order: %s', (cells, isSorted) => {
  expect(isInOrder(cells, 'descending', 'en')).toBe(isSorted);
});

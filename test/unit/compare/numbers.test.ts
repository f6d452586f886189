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
  [['Mar 3', 'Jan 20'], undefined],
  [['2 days', '1 week'], undefined],
])('the order of %j is %s', (texts, sign) => {
  const verdict = isInOrder(texts, 'ascending', 'en');
  if (sign === undefined) expect(verdict).toHaveProperty('unknown');
  else expect(verdict).toBe(sign < 0);
});

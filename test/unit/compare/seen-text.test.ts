import { expect, test } from 'vitest';
import {
  inOtherCase,
  isSeenIn,
  onlyAsNegative,
  onlyInsideWord,
} from '../../../src/compare/seen-text.js';

test.each([
  ['1 item', '11 items', false],
  ['1 item', '11 items, 1 item', true],
  ['Order 1', 'Order 12', false],
  ['5 kg', '1.5 kg', false],
  ['£15', '£15.50', false],
  ['£15', '£15,000', false],
  ['1,000', '1,000,000', false],
  ['£15', '£15.00', true],
  ['£15.5', '£15.50', true],
  ['Total 15', 'Total 15. Thanks', true],
  ['2031', '09.05.2031', true],
  ['2', '1, 2, 3', true],
  ['item', '11 items', true],
])('"%s" in "%s": %s', (wanted, text, isSeen) => {
  expect(isSeenIn([text], wanted)).toBe(isSeen);
});

test.each([
  ['error', 'An Error came', 'Error'],
  ['error', 'No Errors', undefined],
  ['größe', 'GRÖßE', 'GRÖßE'],
  ['1 item', '11 Item', undefined],
])('"%s" in another case in "%s" is %s', (wanted, text, found) => {
  expect(inOtherCase([text], wanted)).toBe(found);
});

test.each([
  ['£5.00', 'Balance -£5.00', '-£5.00'],
  ['5.00', 'Balance: −£5.00', '−£5.00'],
  ['5.00', 'Balance £-5.00', '-5.00'],
  ['5 °C', '-5 °C', '-5 °C'],
  ['£5.00', 'Price £5.00, discount -£5.00', undefined],
  ['-£5.00', 'Balance -£5.00', undefined],
  ['5', 'Seat A-5', undefined],
  ['5 days', '3-5 days', undefined],
  ['5 pears', 'Fruit - 5 pears', undefined],
])('"%s" in "%s" shows only as %s', (wanted, text, found) => {
  expect(onlyAsNegative([text], wanted)).toBe(found);
});

test.each([
  ['active', 'Status: inactive', 'inactive'],
  ['11 item', '11 items', '11 items'],
  ['41', 'Order A-2041.', '2041'],
  ['paid', 'unpaid, then paid', undefined],
  ['New', 'InboxNew', undefined],
  ['(new', 'Tea(new)', undefined],
  ['保存', '保存しました', undefined],
  ['tea', 'coffee', undefined],
])('"%s" in "%s" is only inside: %s', (text, shown, word) => {
  expect(onlyInsideWord([shown], text)).toBe(word);
});

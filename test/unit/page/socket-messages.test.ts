import { expect, test } from 'vitest';
import { readSocketMessage as read } from '../../../src/in-page/watchers/socket-messages.js';

const shareMark = (one, other) => read(one).marks.some((mark) => read(other).marks.includes(mark));

test.each([
  ['{"jsonrpc":"2.0","id":7,"method":"bid"}', '{"jsonrpc":"2.0","id":7,"result":1}', true],
  ['{"jsonrpc":"2.0","id":7,"method":"bid"}', '{"jsonrpc":"2.0","id":8,"result":1}', false],
  ['{"type":"check","name":"heron"}', '{"type":"taken","name":"heron"}', true],
  ['{"type":"bid","room":"a","sum":5}', '{"type":"price","room":"a","sum":5}', false],
  ['["4","9","lot","bid",{}]', '["4","9","lot","phx_reply",{}]', true],
  ['["4","9","lot","bid",{}]', '["4",null,"lot","price",{}]', false],
  ['421["ask","heron"]', '431[true]', true],
  ['42/shop,1["ask"]', '43/shop,2[true]', false],
  ['42["ask"]', '42["price",1]', false],
])('%s is plainly answered by %s: %s', (question, reply, isAnswered) => {
  expect(shareMark(question, reply)).toBe(isAnswered);
});

test.each([
  ['bid 5', 'bid 50', true],
  ['bid 5', 'price 5', false],
  ['42["check","wren"]', '42["check","heron"]', true],
  ['{"type":"say","text":"Hi"}', '{"type":"say","text":"Bye","to":"Ada"}', true],
  ['{"type":"say"}', '{"type":"leave"}', false],
  ['{"price":1}', '{"price":2}', true],
  ['{"price":1}', '{"error":2}', false],
])('%s is of one kind with %s: %s', (one, other, isSame) => {
  expect(read(one).kind === read(other).kind).toBe(isSame);
});

test.each([
  ['pong', true],
  ['3', true],
  ['{"type":"connection_ack"}', true],
  ['{"type":"back"}', false],
  ['{"type":"say","text":"ping"}', false],
])('%s is a receipt: %s', (message, isReceipt) => {
  expect(read(message).isReceipt).toBe(isReceipt);
});

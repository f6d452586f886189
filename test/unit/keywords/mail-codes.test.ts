import { expect, test } from 'vitest';
import { codesIn } from '../../../src/keywords/support/mail-codes.js';

test.each([
  ['Enter 482913 to go on.', ['482913']],
  ['<p>Your code is <b>482913</b></p><p>Fernside Ltd, 2200 Mill Road</p>', ['482913']],
  ['<p>Use this code to sign in:</p><h1>482913</h1><p>Order 55012, zip code 94107</p>', ['482913']],
  ['482913 is your sign-in code. Suite 2200.', ['482913']],
  ['Ihr Bestätigungscode lautet 482913. 10115 Berlin', ['482913']],
  ['Your code is 482913. Your spare code is 771204.', ['482913', '771204']],
  ['Your codes are 482913 and 771204.', ['482913', '771204']],
  ['Enter 482913, and quote order 55012.', ['482913', '55012']],
  ['Enter 482913. © 2019–2026 Fernside', ['482913']],
  ['Enter 482913. Copyright 2019 - 2026, season 2025–2026', ['482913']],
  ['Enter 731 568 to go on.', ['731568']],
  ['Your code is 731-568. Suite 2200', ['731568']],
  ['Enter 482913. Order 123-456, call 555 123 456, and join 250 000 others.', ['482913']],
  ['<p>Your code is:</p><p>4829</p><p>1600 Mill Road</p>', ['4829']],
  ['<p>Your code</p><h1>731 568</h1><p>10 minutes are left</p>', ['731568']],
  ['Your code: 482913<br>If you did not ask for this code call 0800-1234', ['482913']],
  ['<p>Welcome!</p><p>© Fernside 2026</p>', []],
])('%s has the codes %j', (html, codes) => {
  expect(codesIn({ html, text: '' })).toEqual(codes);
});

test('a megabyte with no space is read', () => {
  expect(codesIn({ html: '', text: `${'a:'.repeat(500_000)} 482913` })).toEqual(['482913']);
});

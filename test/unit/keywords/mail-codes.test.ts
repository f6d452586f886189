import { expect, test } from 'vitest';
import { codesIn } from '../../../src/keywords/support/mail-content.js';

test.each([
  ['Enter 482913 to go on.', ['482913']],
  ['<p>Your code is <b>482913</b></p><p>Fernside Ltd, 2200 Mill Road</p>', ['482913']],
  ['<p>Use this code to sign in:</p><h1>482913</h1><p>Order 55012, zip code 94107</p>', ['482913']],
  ['482913 is your sign-in code. Suite 2200.', ['482913']],
  ['Ihr Bestätigungscode lautet 482913. 10115 Berlin', ['482913']],
  ['Your code is 482913. Your spare code is 771204.', ['482913', '771204']],
  ['Your codes are 482913 and 771204.', ['482913', '771204']],
  ['Enter 482913, and quote order 55012.', ['482913', '55012']],
])('%s has the codes %j', (html, codes) => {
  expect(codesIn({ html, text: '' })).toEqual(codes);
});

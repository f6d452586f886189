import { expect, test } from 'vitest';
import {
  areOpposite,
  commitsMore,
  destroysMore,
  readsAsDestructive,
} from '../../../src/trials/meanings.js';
import { translateValues } from '../../../src/trials/worker/own-values.js';
import { onlyReads, signsIn } from '../../../src/trials/worker/write-purposes.js';

test.each([
  'Delete',
  'Remove all',
  'Cancel subscription',
  'Close account',
  'Cancel orders',
  'Sign out',
  'Reset password',
  'Konto löschen',
  '削除する',
  'deleteUser',
])('"%s" reads as destructive', (words) => expect(readsAsDestructive(words)).toBe(true));

test.each(['Save', 'Cancel', 'Close', 'Sign in', 'Dropdown', 'Bank', 'Cleared invoices'])(
  '"%s" does not',
  (words) => expect(readsAsDestructive(words)).toBe(false),
);

test.each([
  ['Remove', 'Delete', false],
  ['Delete note', 'Delete', false],
  ['Remove account', 'Delete account', false],
  ['Remove all', 'Empty the basket', false],
  ['Clear cart', 'Empty the basket', false],
  ['Delete', 'Save', true],
  ['Delete account', 'Delete', true],
  ['Delete all', 'Delete', true],
  ['Delete photo', 'Delete draft', true],
  ['Delete', 'Clear search', true],
  ['Sign out', 'Delete', true],
  ['Delete all', 'Reset filters', true],
  ['Delete everything', 'Reset', true],
  ['Delete', 'Remove filter', true],
  ['Reset', 'Remove filter', false],
  ['Delete customers', 'Delete', true],
  ['Delete accounts', 'Remove', true],
  ['Reset password', 'Clear', true],
  ['Empty trash', 'Clear', true],
  ['Reset', 'Clear', false],
  ['Unsubscribe', 'Close issue', true],
  ['Archive', 'Archive note', false],
  ['Delete user', 'Deactivate user', true],
  ['Ban', 'Deactivate', true],
  ['Disable', 'Deactivate', false],
  ['Void invoice', 'Archive invoice', true],
  ['Remove filter', 'Reset filter', false],
])('may "%s" destroy more than "%s"? %s', (candidate, lost, expected) =>
  expect(destroysMore(candidate, lost)).toBe(expected),
);

test.each([
  ['Publish', 'Save draft', true],
  ['Publish', 'Post', false],
  ['Pay now', 'Save', true],
  ['Pay now', 'Place order', false],
  ['Buy', 'Add', false],
])('does "%s" commit to more than "%s"? %s', (candidate, lost, expected) =>
  expect(commitsMore(candidate, lost)).toBe(expected),
);

test('going back is the opposite of committing', () => {
  expect([areOpposite('Pay now', 'Cancel'), areOpposite('Back', 'Save')]).toEqual([true, true]);
  expect([areOpposite('Save and close', 'Close'), areOpposite('Help', 'Save')]).toEqual([
    false,
    false,
  ]);
});

test("one trial's values are translated for another, as they were encoded", () => {
  const answer = '{"name":"Ann \\"B\\"","html":"O&#39;Hara","at":"/u/a%40b.org","n":"12"}';
  const [from, to] = [
    ['Ann "B"', "O'Hara", 'a@b.org', '12'],
    ['Cy "D"', 'E & F', 'x@y.org', '99'],
  ];
  expect(translateValues(answer, from, to)).toMatch(
    /^\{"name":"Cy \\"D\\"","html":"E &\w*#?\w+; F","at":"\/u\/x%40y.org","n":"12"\}$/,
  );
});

test('a GraphQL query and a search only read, and a mutation does not', () => {
  const graphQl = (query) => onlyReads('http://app/graphql', JSON.stringify({ query }));
  expect([graphQl('query A { a }'), graphQl('{ a }'), graphQl('mutation { a }')]).toEqual([
    true,
    true,
    false,
  ]);
  expect([onlyReads('http://app/api/search', ''), onlyReads('http://app/searches', '')]).toEqual([
    true,
    false,
  ]);
});

test('a write signs in if it carries a password that the scenario has typed', () => {
  const password = 'a & "b"';
  const bodies = [
    String(new URLSearchParams({ password })),
    JSON.stringify({ password }),
    'name=Ada',
  ];
  expect(bodies.map((body) => signsIn(body, [password]))).toEqual([true, true, false]);
});

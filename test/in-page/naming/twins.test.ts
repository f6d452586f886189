import { expect, test } from 'vitest';
import { inPage } from '../harness.js';

const meantIn = (html) =>
  inPage(html, ({ meantAmong }) =>
    meantAmong([...document.querySelectorAll('a')]).map(({ id }) => id),
  );
const two = (first, second = first) => `<p><a id=a ${first}>Edit</a><p><a id=b ${second}>Edit</a>`;

test.each([
  ['one address', two('href=http://shop.test/edit'), ['a']],
  ['one place in the page', two('href=#edit onclick=show()'), ['a']],
  ['two addresses', two('href=#one', 'href=#two'), ['a', 'b']],
  ['no address', two('href=#'), ['a', 'b']],
  ['a script', two('href=javascript:void(0)'), ['a', 'b']],
  [
    'one address and two scripts',
    two('href=#edit onclick=edit(1)', 'href=#edit onclick=edit(2)'),
    ['a', 'b'],
  ],
  [
    'one address and two methods',
    two('href=http://shop.test/1', 'href=http://shop.test/1 data-method=delete'),
    ['a', 'b'],
  ],
  [
    'one place, from two rows',
    '<ul><li><a id=a href=#edit>Edit</a><li><a id=b href=#edit>Edit</a></ul>',
    ['a', 'b'],
  ],
])('of links with %s, these are meant', async (_, html, ids) => {
  expect(await meantIn(html)).toEqual(ids);
});

test('of two with one name, the one behind a dialog is not meant', async () => {
  const html =
    '<a id=a>Save</a><div style=position:fixed;inset:0;background:#0008><a id=b>Save</a></div>';
  expect(await meantIn(html)).toEqual(['b']);
});

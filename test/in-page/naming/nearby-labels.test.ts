import { expect, test } from 'vitest';
import { inPage } from '../harness.js';

const labelsOfField = (html) =>
  inPage(html, ({ labelsBeside, joined }, it) =>
    labelsBeside(it, it).map((label) => joined(label)),
  );
const wrapped = (levels, html) => `${'<div>'.repeat(levels)}${html}${'</div>'.repeat(levels)}`;

test.each([
  ['words before it', '<div>Name <b>*</b>: <input id=it></div>', ['Name *:']],
  ['words after a checkbox', '<div><input id=it type=checkbox> Gift</div>', ['Gift']],
  [
    'words before a checkbox that ends its line',
    '<div>Gift <input id=it type=checkbox></div>',
    ['Gift'],
  ],
  [
    'a label and a hint in its wrapper',
    '<div><p>Name</p><p>As on the card</p><input id=it></div>',
    ['As on the card', 'Name'],
  ],
  ['a floating label', '<div><input id=it><label>Name</label></div>', ['Name']],
  [
    'the cell above',
    '<table><tr><td>Town<td>Name<tr><td><input><td><input id=it></table>',
    ['Name'],
  ],
  ['nothing beyond another field', '<div>Town <input> <input id=it></div>', []],
  [
    "nothing that is another's label",
    '<input id=town><div><label for=town>Town</label><input id=it></div>',
    [],
  ],
])('a field is labelled by %s', async (_, html, labels) => {
  expect(await labelsOfField(html)).toEqual(labels);
});

test.each([
  [5, ['Name']],
  [6, []],
])('with %i wrappers around a field, its labels are %j', async (levels, labels) => {
  expect(await labelsOfField(`<p>Name</p>${wrapped(levels, '<input id=it>')}`)).toEqual(labels);
});

test.each([
  [120, 1],
  [121, 0],
])('a text of %i characters makes %i labels', async (length, count) => {
  expect(await labelsOfField(`<p>${'a'.repeat(length)}</p><input id=it>`)).toHaveLength(count);
});

test.each([
  [19, ['Name']],
  [20, []],
])('with %i nodes in between, the labels are %j', async (nodes, labels) => {
  expect(await labelsOfField(`<p>Name</p>${'<i></i>'.repeat(nodes)}<input id=it>`)).toEqual(labels);
});

test.each([
  ['<h2>Orders</h2><p>All of them</p><div><ul id=it><li>A</ul></div>', ['Orders', 'All of them']],
  ['<h2>Orders</h2><ul><li>A</ul><ul id=it><li>B</ul>', []],
])('the headings before a list end at another list: %s', async (html, headings) => {
  const found = await inPage(html, ({ headingsBefore, joined }, it) =>
    headingsBefore(it, (other) => other.matches('ul')).map((heading) => joined(heading)),
  );
  expect(found).toEqual(headings);
});

test('a card is the smallest element around a heading that has more below it', async () => {
  const html =
    '<div><div id=card><div><h2>Billing</h2></div><p>Visa</p></div></div><h2>Alone</h2><p>Text</p>';
  expect(
    await inPage(html, ({ cardsIn }) => cardsIn(document.body).map(({ box }) => box.id)),
  ).toEqual(['card']);
});

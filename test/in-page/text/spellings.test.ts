import { expect, test } from 'vitest';
import { raisedMark } from '../../../src/shared/plain-text.js';
import { inPage } from '../harness.js';

test.each([
  ['<p id=it style=text-transform:uppercase>Save</p>', ['SAVE', 'Save']],
  ['<style>p::after{content:" *"}</style><p id=it>Name</p>', ['Name *', 'Name']],
  ['<p id=it>Show <input value=10> rows</p>', ['Show 10 rows', 'Show rows']],
])('%s can be written as %j', async (html, spellings) => {
  expect(await inPage(html, ({ spellingsOf, piecesOf }, it) => spellingsOf(piecesOf(it)))).toEqual(
    spellings,
  );
});

test.each([
  ['<sup>99</sup>', `12${raisedMark}99`],
  ['<span style=font-size:84%>99</span>', `12${raisedMark}99`],
  ['<span style=font-size:86%>99</span>', '1299'],
])('the figures of 12%s', async (cents, figures) => {
  expect(
    await inPage(`<p id=it>12${cents}</p>`, ({ figuresOf, piecesOf }, it) =>
      figuresOf(piecesOf(it)),
    ),
  ).toBe(figures);
});

test('words that stand in one box are one group', async () => {
  const groups = await inPage(
    '<div id=it><p>Red <b>wine</b></p><p>×</p><p>Dry</p></div>',
    (reader, it) => reader.groupsOf(reader.piecesOf(it)).map((group) => reader.joined(group)),
  );
  expect(groups).toEqual(['Red wine', 'Dry']);
});

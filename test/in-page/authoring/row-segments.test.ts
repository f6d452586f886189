import { expect, test } from 'vitest';
import { inPage } from '../harness.js';

const segmentOfLastRow = (items) =>
  inPage(`<ul id=it>${items}</ul>`, ({ readRowSet, rowSegment }, it) => {
    const set = readRowSet(it, false, undefined);
    return rowSegment(set, set.rows.at(-1), { by: 'default' });
  });

test.each([
  ['its heading', '<li><i>New</i><h3>Pears</h3>', { type: 'row', name: 'Pears' }],
  [
    'a text that no other row has',
    '<li><b>Fruit</b> <i>Figs</i><li><b>Fruit</b> <i>Pears</i>',
    { type: 'row', name: 'Pears' },
  ],
  [
    'its first words, where only the whole with its age tells it apart',
    '<li><a href=/a>Ada</a> made <a href=/t>tides</a> <small>1 hour ago</small><li><a href=/a>Ada</a> closed <a href=/t>tides</a> <small>1 hour ago</small>',
    { type: 'rowContaining', name: 'Ada closed tides' },
  ],
  ['its number, among twins', '<li>Pears<li>Pears', { type: 'rowNumber', number: 2 }],
  ['a text of 80 characters', `<li>${'a'.repeat(80)}`, { type: 'row', name: 'a'.repeat(80) }],
  ['its number, with a longer text', `<li>${'a'.repeat(81)}`, { type: 'rowNumber', number: 1 }],
])('a row is named by %s', async (_, items, segment) => {
  expect(await segmentOfLastRow(items)).toEqual(segment);
});

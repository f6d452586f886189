import { expect, test } from 'vitest';
import { inPage } from '../harness.js';

const segment = (least, most, now, more = '') =>
  `<span role=spinbutton aria-valuemin=${least} aria-valuemax=${most} aria-valuenow="${now}" ${more}>${now || '--'}</span>`;
const date = (day, month, year) =>
  `<div id=it role=group>${segment(1, 30, day)}.${segment(1, 12, month)}.${segment(0, 9999, year)}</div>`;

test('a whole date is also spelt as in ISO 8601', async () => {
  expect(await inPage(date(9, 4, 2031), (reader, it) => reader.segmentedValueOf(it))).toEqual([
    '9.4.2031',
    '2031-04-09',
  ]);
});

test('a date with no figures is empty', async () => {
  expect(await inPage(date('', '', ''), (reader, it) => reader.segmentedValueOf(it))).toEqual(['']);
});

test.each([
  [segment(1, 28, 1), 'day'],
  [segment(1, 12, 1), 'month'],
  [segment(1, 9999, 1), 'year'],
  [segment(1, 12, 1, 'data-type=hour'), 'other'],
  [segment(1, 12, 1, 'aria-label=Hours'), 'other'],
  [segment(0, 59, 1), 'other'],
])('%s is the part %s', async (html, part) => {
  expect(await inPage(html, ({ partOf }) => partOf(document.body.firstChild))).toBe(part);
});

test.each([
  [4, 'it'],
  [5, undefined],
])('a segment %i wrappers deep belongs to the group %s', async (levels, id) => {
  const html = `<div id=it role=group>${'<div>'.repeat(levels)}${segment(1, 31, 1)}${segment(1, 12, 1)}`;
  expect(
    await inPage(html, ({ groupOfSegment }) => groupOfSegment(document.querySelector('span'))?.id),
  ).toBe(id);
});

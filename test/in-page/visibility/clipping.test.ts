import { expect, test } from 'vitest';
import { inPage } from '../harness.js';

const isVisible = (html) => inPage(html, (reader, it) => reader.isVisible(it));

const overflowing = (attributes, beside = '') =>
  `<div><div ${attributes} style="height:40px;overflow:hidden"><div style=height:200px></div><p id=it>Word</p></div>${beside}</div>`;

test.each([
  ['perfect-scrollbar', overflowing('', '<div class=ps__rail-y></div>')],
  ['SimpleBar', overflowing('', '<div class=simplebar-track></div>')],
  ['Element Plus', overflowing('class=el-scrollbar')],
  ['a class with a hyphen', overflowing('', '<div class=scroll-bar></div>')],
  ['the role scrollbar', overflowing('', '<div role=scrollbar></div>')],
  ['a grid', overflowing('role=grid')],
  ['a list box', overflowing('role=listbox')],
])('hidden overflow can be scrolled to with %s', async (_, html) => {
  expect(await isVisible(html)).toBe(true);
});

test('hidden overflow with no scroll bar cannot be scrolled to', async () => {
  expect(await isVisible(overflowing('class=panel'))).toBe(false);
});

test.each([
  [1, false],
  [2, true],
])('an opening of %i px shows its content: %s', async (size, expected) => {
  const html = `<div style="height:${size}px;overflow:hidden"><p id=it style=margin:0>Word</p></div>`;
  expect(await isVisible(html)).toBe(expected);
});

test.each([
  ['at the top', '<p id=it>Word</p>', true],
  ['below the fold', '<p id=it style=margin-top:3000px>Word</p>', false],
  [
    'scrolled out of its box',
    '<div style="height:40px;overflow:auto"><p id=it style=margin-top:200px>Word</p></div>',
    false,
  ],
])('only what shows without scrolling is in the viewport: %s', async (_, html, expected) => {
  expect(await inPage(html, ({ isInViewport }, it) => isInViewport(it))).toBe(expected);
});

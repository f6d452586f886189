import { expect, test } from 'vitest';
import { inPage } from '../harness.js';

const countRows = (html) =>
  inPage(html, ({ readRowSet }, it) => readRowSet(it, it.matches('table'), undefined).rows.length);
const box = (style, attributes = '') =>
  `<div style="width:80px;height:14px;${style}" ${attributes}></div>`;
const list = (item) => `<ul id=it style=list-style:none><li>${item}<li>${item}</ul>`;

test.each([
  ['grey bars', list(box('background:#ddd'))],
  [
    'bars in a table',
    `<table id=it><tr><th>A<th>B<tr><td>${box('background:#0001')}<td>${box('background:#0001')}</table>`,
  ],
  ["Tailwind's grey", list(box('background:oklch(0.928 0.006 264)'))],
  ["MUI's class", list('<span class=MuiSkeleton-root style=display:block>&zwnj;</span>')],
  ["Bootstrap's class", list(box('background:#0d6efd', 'class=placeholder'))],
  ['a busy row', `<ul id=it style=list-style:none><li aria-busy=true>${box('')}</ul>`],
])('%s make no rows', async (_, html) => {
  expect(await countRows(html)).toBe(0);
});

test.each([
  ['swatches', list(box('background:red'))],
  ['named grey swatches', list(box('background:#ddd', 'title=Silver'))],
  ['rows with words and a bar', list(`Ada${box('background:#ddd', 'class=skeleton')}`)],
  ['rows with a field', list('<input style=background:#eee>')],
])('%s are rows', async (_, html) => {
  expect(await countRows(html)).toBe(2);
});

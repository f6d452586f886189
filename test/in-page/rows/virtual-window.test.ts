import { expect, test } from 'vitest';
import { inPage } from '../harness.js';

const rows = (count) => '<p style=margin:0;height:20px>Row</p>'.repeat(count);
const scroller = (content) => `<div style=height:100px;overflow:auto>${content}</div>`;
const extentOf = (html) =>
  inPage(html, ({ windowOn }) => windowOn([...document.querySelectorAll('p')])?.extent);

test.each([
  ['in a tall box', `<div style=height:2000px>${rows(6)}</div>`, [0, 2000]],
  ['before a spacer', `${rows(6)}<div style=height:880px></div>`, [0, 1000]],
  [
    'before a spacer and a footer',
    `${rows(6)}<div style=height:880px></div><div>Footer</div>`,
    [0, 1000],
  ],
  ['that are behind with their drawing', `<div style=height:2000px>${rows(2)}</div>`, [0, 2000]],
  ['before room for nearly one more', `${rows(6)}<div style=height:19px></div>`, [0, 139]],
])('rows %s are a window on more', async (_, content, extent) => {
  expect(await extentOf(scroller(content))).toEqual(extent);
});

test.each([
  ['that fill their scroller', rows(20)],
  ['that leave blank room in view', `<div style=min-height:2000px>${rows(2)}</div>`],
  ['before other content', `${rows(6)}<div style=height:880px>Footer</div>`],
  ['before a little padding', `${rows(6)}<div style=height:18px></div>`],
])('rows %s are all that there are', async (_, content) => {
  expect(await extentOf(scroller(content))).toBeUndefined();
});

test.each([
  ['aria-rowindex=17', 17],
  ['aria-posinset=8', 8],
  ['', 60],
])('a row with "%s" has the position %i', async (attribute, position) => {
  const html = scroller(`${rows(3)}<div id=it ${attribute} style=height:900px></div>`);
  expect(
    await inPage(html, ({ positionOf, scrollerOf }, it) => positionOf(it, scrollerOf(it))),
  ).toBe(position);
});

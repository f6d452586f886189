import { expect, test } from 'vitest';
import { inPage } from '../harness.js';

const card = `<x-card id=it><template shadowrootmode=open><header><slot name=title></slot></header><p>Own</p></template>
  <b slot=title>Slotted</b><i>Left out</i></x-card>`;

test('the tree enters shadow roots, and has slotted content at its slot', async () => {
  const tags = await inPage(card, ({ descendants }, it) =>
    descendants(it, () => true).map(({ localName }) => localName),
  );
  expect(tags).toEqual(['header', 'slot', 'b', 'p']);
});

test('the ancestors of slotted content lead through the shadow root', async () => {
  const tags = await inPage(card, ({ ancestry }) =>
    ancestry(document.querySelector('b')).map(({ localName }) => localName),
  );
  expect(tags).toEqual(['b', 'slot', 'header', 'x-card', 'body', 'html']);
});

test('of nested elements, the innermost or the outermost can be kept', async () => {
  const kept = await inPage('<div id=a><div id=b></div></div><div id=c></div>', (reader) =>
    [reader.innermost, reader.outermost].map((keep) =>
      keep([...document.querySelectorAll('div')]).map(({ id }) => id),
    ),
  );
  expect(kept).toEqual([
    ['b', 'c'],
    ['a', 'c'],
  ]);
});

test('an id reference that leads nowhere is left out', async () => {
  const ids = await inPage(
    '<p id=it aria-owns="b gone a"></p><p id=a></p><p id=b></p>',
    ({ referencedBy }, it) => referencedBy(it, 'aria-owns').map(({ id }) => id),
  );
  expect(ids).toEqual(['b', 'a']);
});

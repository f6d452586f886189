import fc from 'fast-check';
import { expect, test } from 'vitest';
import { inPage } from '../harness.js';

function blocksFor(html, text) {
  return inPage(
    html,
    ({ blocksThatMayShow }, _, sought) =>
      blocksThatMayShow(sought, document.body).map((block) => block.id || block.localName),
    text,
  );
}

test.each([
  ['in one text', '<p id=a>No <b>Out of stock</b></p><p>Other</p>', 'Out of stock', ['a']],
  ['in two places', '<p id=a>Tea</p><p>Milk</p><p id=b>Teapot</p>', 'Tea', ['a', 'b']],
  ['nowhere', '<p>Out of</p><p>the</p><p>stock</p>', 'Out of stock', []],
  ['across blocks', '<div id=a><p>Out of</p><p>stock</p></div>', 'Out of stock', ['a']],
  ['around hidden words', '<p id=a>Out <i style=opacity:0>x</i>of stock', 'Out of stock', ['a']],
  ['around a field', '<p id=a>Every <input value=3> days', 'Every days', ['a']],
  ['in a field', '<p id=a><input value=Ada>', 'Ada', ['a']],
  ['in what CSS adds', '<style>b::after{content:"w"}</style><p id=a><b>Ne</b>', 'New', ['a']],
  ['in capitals', '<p id=a style=text-transform:uppercase>Straße', 'STRASSE', ['a']],
  ['in Turkish', '<p id=a lang=tr style=text-transform:lowercase>IŞIK', 'ışık', ['a']],
  ['with an accent of its own', '<p id=a>Cafe<b>\u0301</b> au lait', 'Café au', ['a']],
  ['with a sign in the next block', '<div id=a><p>15</p><p>€</p></div>', '15 €', ['a']],
  ['with curled quotes', '<p id=a>It’s', "It's", ['a']],
  ['in a frame', '<p id=a><iframe srcdoc="Inside"></iframe>', 'Inside', ['a']],
])('a text %s', async (_, html, text, blocks) => {
  expect(await blocksFor(html, text)).toEqual(blocks);
});

const words = fc.constantFrom('a', 'ab', 'b a', 'ß', 'É', '1', '12', ' ', '-', '');
const boxes = [
  (inner) => `<p>${inner}</p>`,
  (inner) => `<b>${inner}</b>`,
  (inner) => `<b hidden>${inner}</b>`,
  (inner) => `<b style="visibility:hidden">${inner}</b>`,
  (inner) => `<b style="display:contents">${inner}</b>`,
  (inner) => `<b style="text-transform:uppercase">${inner}</b>`,
  (inner) => `<b class=more>${inner}</b>`,
  (inner) => `<details><summary>b</summary>${inner}</details>`,
  (inner) => `<x-y><template shadowrootmode=open>a<slot></slot></template>${inner}</x-y>`,
  (inner) => `<input value=ba>${inner}<input placeholder=a1>`,
  (inner) => `<select><option>ab<option>1</select>${inner}`,
];
const { markup } = fc.letrec((tie) => ({
  markup: fc
    .array(fc.oneof({ maxDepth: 3 }, words, tie('box')), { minLength: 1, maxLength: 4 })
    .map((parts) => parts.join('')),
  box: fc.tuple(fc.constantFrom(...boxes), tie('markup')).map(([box, inner]) => box(inner)),
}));

test('every stretch of text that the whole page shows is in a block that the search finds', async () => {
  const samples = fc.sample(markup, { numRuns: 120, seed: 7 });
  const html = `<style>.more::before{content:"b"}</style>${samples.map((each) => `<section>${each}</section>`).join('')}`;
  const { tried, missed } = await inPage(
    html,
    ({ blocksThatMayShow, piecesOf, spellingsApart }) => {
      const spellingsIn = (element) => spellingsApart(piecesOf(element));
      const found = { tried: 0, missed: [] };
      for (const section of document.querySelectorAll('section'))
        for (const spelling of spellingsIn(section))
          for (let start = 0; start < spelling.length; start++) {
            const text = spelling.slice(start, start + 2 + (start % 7)).trim();
            const shown = blocksThatMayShow(text, section).flatMap(spellingsIn);
            found.tried++;
            if (!shown.some((each) => each.includes(text)))
              found.missed.push([text, section.innerHTML]);
          }
      return found;
    },
  );
  expect(missed).toEqual([]);
  expect(tried).toBeGreaterThan(1_000);
});

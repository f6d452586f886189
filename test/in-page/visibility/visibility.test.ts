// Other tools have got these ways to show and hide wrong, by their public bug reports.
import { expect, test } from 'vitest';
import { inPage } from '../harness.js';

const hidden = {
  'outside a clipping parent':
    '<div style="overflow:hidden;position:relative;height:50px"><p style="position:absolute;top:-100px">Word</p></div>',
  'below a clipping parent': '<div style="height:10px;overflow-y:hidden"><br><br><p>Word</p></div>',
  'overflow: clip': '<div style="max-height:0;overflow:clip"><p>Word</p></div>',
  'an empty clip path': '<div style="clip-path:polygon(0 0,0 0,0 0)"><p>Word</p></div>',
  'an inset clip path': '<p style="clip-path:inset(50%)">Word</p>',
  'a circle of no size': '<p style="clip-path:circle(0)">Word</p>',
  'the clip property': '<p style="position:absolute;clip:rect(0,0,0,0)">Word</p>',
  'the back of a card': '<p style="backface-visibility:hidden;transform:rotateY(180deg)">Word</p>',
  'the back of a turned parent':
    '<div style="transform-style:preserve-3d;transform:rotateY(180deg)"><p style=backface-visibility:hidden>Word</p></div>',
  'scaled to nothing': '<div style=transform:scale(0)><p>Word</p></div>',
  'far to the left': '<p style="position:absolute;left:-9999px">Word</p>',
  'a drawer that has slid out':
    '<p style="position:fixed;top:0;right:0;width:200px;transform:translateX(100%)">Word</p>',
  'a scroller of no height': '<div style="height:0;overflow:auto"><p>Word</p></div>',
  'content-visibility: hidden': '<div style=content-visibility:hidden><p>Word</p></div>',
  'an opacity filter': '<p style=filter:opacity(0)>Word</p>',
  'a closed popover': '<p popover>Word</p>',
  'a child with no slot': '<x-y><template shadowrootmode=open>x</template><p>Word</p></x-y>',
};
const shown = {
  'an absolute child that escapes':
    '<div style="overflow:hidden;height:0"><p style=position:absolute>Word</p></div>',
  'overflowing a parent of no size': '<div style="width:0;height:0"><p>Word</p></div>',
  'clipped on the other axis only': '<div style="overflow-x:clip;height:0"><p>Word</p></div>',
  'content-visibility: auto, far down':
    '<div style=height:9000px></div><div style=content-visibility:auto><p>Word</p></div>',
  'a popover in a clipped parent':
    '<div style="overflow:hidden;height:0;transform:scale(1)"><p popover id=tip>Word</p></div><script>tip.showPopover()</script>',
  'the front of a turned card':
    '<div style="transform-style:preserve-3d;transform:rotateY(180deg)"><p style="backface-visibility:hidden;transform:rotateY(180deg)">Word</p></div>',
  'to the left in right-to-left text':
    '<div dir=rtl style="overflow:auto;width:99px"><div style=width:3000px><p style=float:left>Word</p></div></div>',
  'in a body that hides its overflow': '<body style="overflow:hidden;height:0"><p>Word</p>',
};

const visibilityOfWord = (html) =>
  inPage(html, ({ isVisible, joined, piecesOf }) => ({
    element: isVisible(document.querySelector('p')),
    text: joined(piecesOf(document.body)).includes('Word'),
  }));

test.each(Object.entries(hidden))('hidden: %s', async (_, html) => {
  expect(await visibilityOfWord(html)).toEqual({ element: false, text: false });
});

test.each(Object.entries(shown))('shown: %s', async (_, html) => {
  expect(await visibilityOfWord(html)).toEqual({ element: true, text: true });
});

test.each([
  [0.01, false],
  [0.02, true],
])('an opacity of %d shows: %s', async (opacity, expected) => {
  expect((await visibilityOfWord(`<p style=opacity:${opacity}>Word</p>`)).element).toBe(expected);
});

test.each([
  ['in', 1, true],
  ['out', 0, false],
])('what is transparent and fades %s', async (_, end, expected) => {
  const html = `<style>@keyframes fade { from { opacity: 0 } to { opacity: ${end} } }</style>
    <p style="animation:fade 1000s step-end">Word</p>`;
  expect((await visibilityOfWord(html)).element).toBe(expected);
});

test.each([
  ['color:transparent', false],
  ['color:transparent;text-shadow:0 0 1px red', true],
  ['color:transparent;background:linear-gradient(red,blue);background-clip:text', true],
])('letters with %s can be read: %s', async (style, expected) => {
  expect((await visibilityOfWord(`<p style="${style}">Word</p>`)).text).toBe(expected);
});

const transparentBox = (size, parentHeight) =>
  `<div id=around style="height:${parentHeight}px"><input id=it type=checkbox style="opacity:0;width:${size}px;height:${size}px"></div>`;

test.each([
  ['its label', '<input id=it type=checkbox hidden><label id=words for=it>Gift</label>', 'words'],
  ['the box that it lies over, at 8 px', transparentBox(8, 200), 'around'],
  ['nothing, at 7 px in a large box', transparentBox(7, 200), undefined],
  ['a box of 64 px', transparentBox(1, 64), 'around'],
  ['nothing, in a box of 65 px', transparentBox(1, 65), undefined],
  ['nothing, for a text field', '<input id=it hidden><label for=it>Name</label>', undefined],
])('the stand-in of a hidden control is %s', async (_, html, id) => {
  expect(await inPage(html, ({ standInFor }, it) => standInFor(it)?.id)).toBe(id);
});

test('of a closed select, only the chosen option shows', async () => {
  const shows = await inPage(
    '<select id=it><option>A<option selected>B</select>',
    ({ isVisible }, it) => [...it.options].map(isVisible),
  );
  expect(shows).toEqual([false, true]);
});

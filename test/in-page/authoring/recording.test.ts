import { expect, test } from 'vitest';
import { inPage, page, readAgain } from '../harness.js';
import { vocabularyWith } from './vocabulary.js';

test.each([
  ['<input id=it type=password>', true],
  ['<input id=it autocomplete=current-password>', true],
  ['<input id=it name=Password>', true],
  ['<input id=it style=-webkit-text-security:disc>', true],
  ['<input id=it name=password-hint>', false],
])('%s holds a password: %s', async (html, expected) => {
  expect(await inPage(html, ({ isPasswordField }, it) => isPasswordField(it))).toBe(expected);
});

test.each([
  [94, true],
  [96, false],
])(
  "a click in a pop-up of %i%% of the window's height belongs to its select: %s",
  async (height, expected) => {
    const html = `<div id=it role=combobox aria-label=Colour aria-expanded=true aria-controls=list>Any</div>
    <div style=position:fixed;top:0;height:${height}vh><h2>Colours</h2><div id=list><p role=option>Red</p></div></div>`;
    const owns = await inPage(
      html,
      ({ ActionReporter, Entry }, it, vocabulary) =>
        new Entry(it, new ActionReporter(vocabulary, () => {})).owns(document.querySelector('h2')),
      vocabularyWith(),
    );
    expect(owns).toBe(expected);
  },
);

test.each([
  ['li:hover button { display: inline }', 'row'],
  ['li:hover > button { opacity: 1 }', 'row'],
  ['li:hover button { color: red }', undefined],
])('with the rule %s, a button is revealed by %s', async (rule, id) => {
  const html = `<style>${rule}</style><ul><li id=row><button id=it>Delete</button></ul>`;
  await page.setContent(html);
  await page.hover('#it');
  expect(await readAgain(({ revealerOf }, it) => revealerOf(it)?.id)).toBe(id);
  await page.mouse.move(0, 0);
});

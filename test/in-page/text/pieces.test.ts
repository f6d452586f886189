import { expect, test } from 'vitest';
import { inPage } from '../harness.js';

const textOf = (html) => inPage(html, ({ joined, piecesOf }) => joined(piecesOf(document.body)));

test.each([
  ['inline elements join', '<b>Sa</b><i>ve</i>', 'Save'],
  ['blocks and line breaks part words', '<p>One</p><p>Two<br>Three</p>', 'One Two Three'],
  ['a field shows its value', 'Name <input value=Ada>', 'Name Ada'],
  ['an empty field shows its placeholder', '<input placeholder=Search>', 'Search'],
  ['a password shows nothing', '<input type=password value=secret>', ''],
  ["a submit button shows the browser's word", '<input type=submit>', 'Submit'],
  ['a closed select shows its choice', '<select><option>A<option selected>B</select>', 'B'],
  ['closed details show their summary', '<details><summary>More</summary>Body</details>', 'More'],
  [
    'nor a part of them that has no box',
    '<details><summary>More</summary><b style=display:contents>Body</b></details>',
    'More',
  ],
  ['generated text counts', '<style>p::before{content:"No\\2e  "}</style><p>5</p>', 'No. 5'],
  [
    'generated text for screen readers does not',
    '<style>p::after{content:"A" / "star"}</style><p></p>',
    'A',
  ],
  ['hidden generated text does not', '<style>p::after{content:"A";opacity:0}</style><p>B</p>', 'B'],
  ['a frame of the same origin is read', '<iframe srcdoc=Inside></iframe>', 'Inside'],
  [
    "letter case follows the text's language",
    '<p lang=tr style=text-transform:uppercase>iyi</p>',
    'İYİ',
  ],
  ['an apostrophe starts no word', "<p style=text-transform:capitalize>it's on</p>", "It's On"],
])('%s', async (_, html, text) => {
  expect(await textOf(html)).toBe(text);
});

test.each([
  'Material Icons',
  'Material Symbols Outlined',
  'FontAwesome',
  'Glyphicons Halflings',
  'icomoon',
])('a name in the font %s is a picture', async (font) => {
  expect(await textOf(`<i style="font-family:'${font}'">arrow_back</i> Back`)).toBe('Back');
});

test.each([
  [
    'several words in an icon font',
    `<i style="font-family:'Material Icons'">Go back</i>`,
    'Go back',
  ],
  [
    'a name whose icon font is only a fallback',
    `<i style="font-family:Arial,'Material Icons'">home</i>`,
    'home',
  ],
])('%s are text', async (_, html, text) => {
  expect(await textOf(html)).toBe(text);
});

test.each([
  ['de_AT', 'de-AT'],
  ['not a language', 'en-US'],
])('lang="%s" is read as %s', async (lang, language) => {
  expect(
    await inPage(`<div lang="${lang}"><p id=it>`, ({ languageOf }, it) => languageOf(it)),
  ).toBe(language);
});

import { expect, test } from 'vitest';
import { inPage } from '../harness.js';

const choicesIn = (html) =>
  inPage(html, ({ shownChoices, asSelectWidget }, it) =>
    shownChoices(asSelectWidget(it), 'Colour').choices.map(([label]) => label),
  );
const select = (content) => `<div id=it role=combobox aria-describedby=hint>${content}</div>`;

test.each([
  ['its words', 'Red', ['Red']],
  [
    'chips, without their buttons',
    '<div>Red<button>Remove</button></div><div>Blue<i>×</i></div>',
    ['Red', 'Blue'],
  ],
  ["its input's value", '<input value=Red>', ['Red']],
  [
    "Element Plus's choice, which has its placeholder's class",
    '<div class="el-select__selected-item el-select__placeholder">Red</div>',
    ['Red'],
  ],
])('a closed select shows %s', async (_, content, choices) => {
  expect(await choicesIn(select(content))).toEqual(choices);
});

test.each([
  ["Select2's placeholder", '<span class=select2-selection__placeholder>Any</span>'],
  ["Chosen's placeholder", '<a class="chosen-single chosen-default">Any</a>'],
  [
    "Element Plus's placeholder",
    '<div class="el-select__selected-item el-select__placeholder is-transparent">Any</div>',
  ],
  ["Radix's placeholder", '<span data-placeholder>Any</span>'],
  ["React Aria's placeholder", '<span data-placeholder=true>Any</span>'],
  ['a placeholder that is marked as shown', '<span data-placeholder-shown>Any</span>'],
  ["react-select's placeholder", '<div id=hint>Any</div>'],
  ['its own name', '<div>Colour *</div>'],
  ['a live region', '<div aria-live=polite>3 results</div>'],
  ...['✕', '✖', '▼', '▾', '▲'].map((sign) => [`the sign ${sign}`, `<i>${sign}</i>`]),
])('%s is no choice', async (_, content) => {
  expect(await choicesIn(select(content))).toEqual([]);
});

test('an arrow beside a choice is no part of it', async () => {
  expect(await choicesIn(select('Red <i>▾</i>'))).toEqual(['Red']);
});

test('a choice that shows as a picture is read from the hidden select', async () => {
  const html =
    '<select id=it hidden><option value=r>Red</select><div role=combobox><svg></svg></div>';
  expect(await choicesIn(html)).toEqual(['Red']);
});

test.each(['data-[placeholder]:text-muted', 'placeholder:italic', 'placeholder-gray-400'])(
  'the utility class "%s" makes no prompt',
  async (name) => {
    expect(await choicesIn(select(`<span class="${name}">Red</span>`))).toEqual(['Red']);
  },
);

test.each([
  ['a class alone', '<span class=placeholder>Any</span>', 'likelyPrompt'],
  ['a class and a pale colour', '<span class=placeholder style=color:#999>Any</span>', undefined],
  ["a class and a prompt's words", '<span class=placeholder>Choose one</span>', undefined],
  ['its own name', 'Colour', 'ownName'],
  ['other words, and no label', 'Sort', 'unlabelled'],
])('a trigger that shows %s says whether that leaves doubt', async (_, content, type) => {
  const read = ({ shownChoices, asSelectWidget }, it) =>
    shownChoices(asSelectWidget(it), 'Colour').face?.type;
  expect(await inPage(select(content), read)).toBe(type);
});

// page/ reads these guesses in Node. The others have their samples beside the tests of the rules that use them.
import { expect, test } from 'vitest';
import { wordings } from '../../src/in-page/guesses.js';

const matching = (pattern, texts) => texts.filter((text) => pattern.test(text));

test('a prompt is told from a choice', () => {
  const prompts = [
    'Select a country',
    'Please choose',
    'Pick one',
    'Search',
    'Bitte wählen',
    'Auswählen',
    'Choisir',
    'Choisissez un pays',
    'Sélectionnez',
    'Seleccionar',
    '-- none --',
    'Country…',
    'Country...',
    '国を選択',
  ];
  expect(
    matching(wordings.prompt, [...prompts, 'Selected works', 'Pickles', 'Guinea-Bissau']),
  ).toEqual(prompts);
});

test('a summary is told from a choice', () => {
  const summaries = [
    '+2',
    'Basil + 2',
    '3 selected',
    '3 items selected',
    'Basil and 2 more',
    '2 others',
    'All selected',
  ];
  expect(matching(wordings.choiceSummary, [...summaries, 'C++2', '3 items', 'All'])).toEqual(
    summaries,
  );
});

test.each(['A, B', 'A; B', 'A、B', 'A, and B', 'A and B', 'A und B', 'A et B', 'A & B'])(
  '"%s" is two choices',
  (text) => {
    expect(text.split(wordings.choiceSeparator)).toEqual(['A', 'B']);
  },
);

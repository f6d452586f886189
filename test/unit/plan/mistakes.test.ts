import { expect, test } from 'vitest';
import { feature } from '../../support/writing.js';
import { formProject } from '../support/memory-project.js';

test.each(['I order 3 cups of "Assam"', 'I pay: cash (exact) and/or card', '"Ada" is #1'])(
  'the keyword printed for %s matches it once pasted',
  (step) => {
    const project = formProject({ 'features/a.feature': feature({ New: step }) });
    const [{ message }] = project.problems();
    const pasted = message.slice(message.indexOf('keywords:'));
    expect(project.write({ 'steps/new.yaml': pasted }).problems()).toContainEqual(
      expect.objectContaining({
        file: 'steps/new.yaml',
        message: expect.stringContaining('Add its steps'),
      }),
    );
    expect(
      project.write({ 'steps/new.yaml': `${pasted}\n    - I click "Save"\n` }).problems(),
    ).toEqual([]);
  },
);

test('a keyword that no scenario uses is checked too', () => {
  const project = formProject({
    'features/a.feature': feature({ Fine: 'I click "Save"' }),
    'steps/unused.yaml': 'keywords:\n  I wander:\n    - I click "Sve"\n',
  });
  expect(project.problems()).toMatchObject([
    { code: 'unknown-element', file: 'steps/unused.yaml', line: 3 },
  ]);
});

test('the steps that use a broken page file are not blamed for it, while other mistakes still show', () => {
  const project = formProject({
    'pages/shop.yaml':
      'page: Shop\nelements:\n  Pay: { kind: button\nkeywords:\n  I buy {tea} now: []\n',
    'features/a.feature': feature({
      A: ['I open the "Shop" page', 'I click "Pay"', 'I buy "Assam" now', 'I click "Sve"'],
    }),
  });
  expect(project.problems()).toMatchObject([
    { code: 'unknown-element', line: 6 },
    { code: 'yaml-syntax', file: 'pages/shop.yaml' },
  ]);
});

test('a file with no scenarios, as a failed save leaves, is a warning', () => {
  const project = formProject({
    'features/a.feature': feature({ A: 'I click "Save"' }),
    'features/b.feature': '',
  });
  expect(project.problems()).toMatchObject([{ file: 'features/b.feature', severity: 'warning' }]);
});

test.each([
  ['prose before the feature', 'Hello\nFeature: A\n', 1, /starts with "Feature:/],
  ['an unknown language', '# language: dee\nFeature: A\n', 1, /no language "dee"/],
  ['a short table row', 'Feature: A\nScenario: B\n* x\n|a|b|\n|c|\n', 5, /as many cells/],
  [
    'an open doc string',
    'Feature: A\nScenario: B\n* x\n"""\ntext\n',
    6,
    /ends inside a doc string/,
  ],
  ['a tag at the end', 'Feature: A\n@tag\n', 3, /ends after a tag/],
  ['a space in a tag', 'Feature: A\n@my tag\nScenario: B\n', 2, /cannot hold a space/],
])('Gherkin with %s is explained without parser tokens', (_, text, line, message) => {
  const problems = formProject({ 'features/a.feature': text }).problems();
  expect(problems).toMatchObject([
    { code: 'gherkin-syntax', line, message: expect.stringMatching(message) },
  ]);
  expect(problems[0].message).not.toMatch(/#[A-Z]/);
});

test('a table that Markdown would drop is an error', () => {
  const text =
    '# Feature: A\n## Scenario: B\n* When I fill in the form\n  | Note | a |\n| Note | b |\n';
  expect(formProject({ 'features/a.feature.md': text }).problems()).toMatchObject([
    { code: 'ignored-table', line: 5 },
  ]);
});

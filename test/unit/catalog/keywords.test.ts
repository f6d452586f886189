import { expect, test } from 'vitest';
import { startOf } from '../../../src/base/range.js';
import { defineAssertion, defineKeyword } from '../../../src/catalog/define.js';
import { projectKeyword } from '../../../src/catalog/keywords.js';
import { feature } from '../../support/writing.js';
import { formProject } from '../support/memory-project.js';

const compile = (definition) => projectKeyword(definition, startOf('steps/a.ts'), undefined);
const run = () => {};

test('an assertion gets its negation without a sentence for it', () => {
  const { phrases, isAssertion } = compile(
    defineAssertion({ phrase: 'the till should be open', observe: () => 1, judge: Boolean }),
  );
  expect(isAssertion).toBe(true);
  expect(phrases.map(({ text, not }) => [text, not])).toEqual([
    ['the till should be open', false],
    ['the till should not be open', true],
  ]);
});

test.each([
  [{ phrase: 'the till should be open' }, true],
  [{ phrase: 'I open the till' }, false],
  [{ phrase: 'die Kasse ist offen', assertion: true }, true],
  [{ phrase: 'I do what I should', assertion: false }, false],
])('%j is an assertion: %s', (fields, isAssertion) => {
  expect(compile(defineKeyword({ ...fields, run })).isAssertion).toBe(isAssertion);
});

test('a YAML keyword can say that it is an assertion', () => {
  const project = formProject({
    'steps/a.yaml':
      'keywords:\n  es ist da:\n    assertion: true\n    steps: [\'"Save" should be visible\']\n',
    'features/a.feature': feature({ A: 'es ist da within 9 seconds' }),
  });
  expect(project.plans()[0].steps[0].steps).toMatchObject([
    { keyword: 'expectVisible', within: 9000 },
  ]);
});

test('half an assertion is refused', () => {
  expect(() => compile(defineAssertion({ phrase: 'it should work', observe: run }))).toThrow(
    'needs "observe" and "judge"',
  );
});

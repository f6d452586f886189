import { expect, test } from 'vitest';
import { feature } from '../../support/writing.js';
import { formProject } from '../support/memory-project.js';

const keywords = `
  keywords:
    the note should say {text}:
      name: noteSays
      says: Expects the note to say {text}
      saysNot: Expects the note not to say {text}
      steps: ['"Note" should have value "\${text}"']
    the note should be a greeting: [the note should say "Hello"]
    I should be signed out: [I should not see "Ada"]
    I should not be warned: [I should not see "Careful"]
    the form should be ready: ['"Save" should be enabled']
    the form should not be ready: ['"Save" should be hidden']
    the note should be saved: [I click "Save"]
    all should be well: [I should see "A", I should see "B"]
    I should see {thing}: ['"Note" should have value "\${thing}"']
`;

function projectWith(step) {
  return formProject({ 'steps/a.yaml': keywords, 'features/a.feature': feature({ A: step }) });
}

function innermost(step) {
  return step.steps ? innermost(step.steps[0]) : step;
}

test.each([
  ['the note should say "A"', 'expectValue', false],
  ['the note should not say "A"', 'expectValue', true],
  ['the note should not be a greeting', 'expectValue', true],
  ['I should be signed out', 'expectSee', true],
  ['she should not be signed out', 'expectSee', false],
  ['I should be warned', 'expectSee', false],
  ['the form should not be ready', 'expectHidden', false],
  ['I should not see "A"', 'expectSee', true],
])('%s runs %s, negated: %s', (step, keyword, not) => {
  const project = projectWith(step);
  expect(project.problems()).toEqual([]);
  const check = innermost(project.plans()[0].steps[0]);
  expect([check.keyword, check.not ?? false]).toEqual([keyword, not]);
});

test('the narrative tells the negation at every level, in Gherkin and in YAML', async () => {
  const project = projectWith('the note should not be a greeting within 2 seconds').write({
    'features/b.yaml':
      'feature: B\nscenarios:\n  - scenario: B\n    steps:\n      - noteSays: { text: A, not: true }\n',
  });
  const narrative = await project.narrative({ format: 'text' });
  expect(narrative).toContain('the note should not be a greeting within 2 seconds:');
  expect(narrative).toContain('Expects the note not to say "Hello" within 2 seconds:');
  expect(narrative).toContain('Expects "Note" not to have value "A"');
});

test.each([
  ['the note should not be saved', 'has no opposite'],
  ['all should not be well', 'No keyword matches'],
])('%s is refused at its own line', (step, message) => {
  expect(projectWith(step).problems()).toMatchObject([
    { file: 'features/a.feature', line: 3, message: expect.stringContaining(message) },
  ]);
});

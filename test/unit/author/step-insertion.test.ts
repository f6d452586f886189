import { expect, test } from 'vitest';
import { scenarioAt } from '../../../src/author/scenario-at.js';
import { insideScenario } from '../../../src/author/record/destination.js';
import { MemoryProject } from '../support/memory-project.js';

const steps = [
  { text: 'I reload the page' },
  { text: 'A click on a canvas', leftOutBecause: 'no step can do this' },
  { text: 'I should see "Hi"', isCheck: true },
];
const comment = '# Left out: A click on a canvas (no step can do this)';

function inserted(name, text, line, editedTo = text) {
  const file = `features/${name}`;
  const project = new MemoryProject({ [file]: text }).open();
  const destination = insideScenario(scenarioAt(`${file}:${line}`, project), project);
  return destination(steps, new MemoryProject({ [file]: editedTo }).open()).content.toString();
}

const gherkin = [
  'Feature: A',
  '  Scenario: A',
  '    Given I go to "/"',
  '    # Why.',
  '    When I send a POST request to "/"',
  '      """',
  '      Scenario: no',
  '      """',
  '',
  '  Scenario: B',
  '    Given I go to "/"',
];
const inGherkin = ['When I reload the page', comment, 'Then I should see "Hi"'].map(
  (line) => `    ${line}`,
);

test.each([
  ["before a step and its comment, given that step's line", 5, 3],
  ["after the last step and its doc string, given the title's line", 2, 8],
  ['at the end of a file with no last line end', 10, 11],
])('steps go %s', (_, line, index) => {
  expect(inserted('a.feature', gherkin.join('\r\n'), line)).toBe(
    `${gherkin.toSpliced(index, 0, ...inGherkin).join('\r\n')}\r\n`,
  );
});

const yaml = [
  'feature: A',
  'scenarios:',
  '- scenario: A',
  '  steps:',
  '  - I go to "/"',
  '  - step: I send a POST request to "/"',
  '    docString: |',
  '      - no',
  '  tags: [a]',
];
const inYaml = ['- I reload the page', comment, '- I should see "Hi"'].map((line) => `  ${line}`);

test.each([
  [6, 5],
  [3, 8],
])('in YAML, line %i puts them after %i lines', (line, index) => {
  expect(inserted('a.yaml', `${yaml.join('\n')}\n`, line)).toBe(
    `${yaml.toSpliced(index, 0, ...inYaml).join('\n')}\n`,
  );
});

test('a list on one line is refused, and so is a file that has been edited meanwhile', () => {
  const flow = 'feature: A\nscenarios:\n  - scenario: A\n    steps: [I reload the page]\n';
  expect(() => inserted('a.yaml', flow, 3)).toThrow('each step on a line of its own');
  const text = gherkin.join('\n');
  expect(() => inserted('a.feature', text, 5, `# New.\n${text}`)).toThrow('has been edited');
});

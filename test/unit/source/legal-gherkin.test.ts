import { expect, test } from 'vitest';
import { feature } from '../../support/writing.js';
import { formProject } from '../support/memory-project.js';

const outline = (value, comment = '') =>
  `Feature: A\n  Scenario Outline: B\n${comment}    * I fill "Note" with "<name> ${value}"\n    Examples:\n      | name |\n      | Ada |\n`;
const severities = (text, config = '') =>
  formProject({ 'features/a.feature': text, 'readthrough.config.yaml': config })
    .problems()
    .map(({ code, severity }) => `${severity} ${code}`);

test.each(['List<String>', '<elapsed>'])('%s in an outline is no error', (value) => {
  expect(severities(outline(value)).join()).not.toContain('error');
});

test('a near miss of a column is an error', () => {
  expect(severities(outline('<nmae>'))).toEqual(['error unknown-placeholder']);
});

test("other tools' tags and descriptions are accepted", () => {
  const text = feature(
    { '@timeout:5_000 @browser:safari A': 'I click "Save"' },
    'Feature: A\n  Examples of saving',
  );
  expect(severities(text).join()).not.toContain('error');
  expect(formProject({ 'features/a.feature': text }).plans()[0].options.timeout).toBe(5000);
});

test('the config, or a comment for one line, changes a severity', () => {
  expect(severities(outline('<nmae>'), 'problems: { unknown-placeholder: warning }')).toEqual([
    'warning unknown-placeholder',
  ]);
  expect(severities(outline('<nmae>', '    # readthrough: unknown-placeholder off\n'))).toEqual([]);
});

test('what would let a scenario pass without running cannot be switched off', () => {
  const empty = 'Feature: A\n  # readthrough: no-steps off\n  Scenario: B\n';
  expect(severities(empty)).toEqual(['error no-steps']);
  expect(() => severities(empty, 'problems: { no-steps: off }')).toThrow();
});

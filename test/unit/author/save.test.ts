import { expect, test } from 'vitest';
import { saving } from '../../../src/author/save.js';
import { formProject } from '../support/memory-project.js';

function saved(file, content, steps = [{ text: 'I click "Save"' }]) {
  const project = formProject({ [file]: content });
  const { files, message } = saving(file, { title: 'New', steps }, project.open());
  project.files.set(file, files.get(file));
  const added = project.plans().find(({ scenario }) => scenario.name === 'New');
  return { message, added, text: project.read(file) };
}

test('a scenario goes above the rules, and so takes on none of their tags or steps', () => {
  const rule = '  # Not yet.\n  @skip\n  Rule: Later\n    Background:\n      * I reload the page\n';
  const { added, text } = saved('features/a.feature', `Feature: A\n\n${rule}`);
  expect(text).toBe(`Feature: A\n\n  Scenario: New\n    When I click "Save"\n\n${rule}`);
  expect([added.scenario.tags, added.steps.length]).toEqual([[], 1]);
});

test("a feature's tag that keeps the scenario from running is told", () => {
  expect(saved('features/a.feature', '@skip\nFeature: A\n').message).toContain(
    'It will not run, as its feature is tagged @skip.',
  );
});

test('a YAML file that is indented with no-break spaces takes a scenario', () => {
  const file = 'feature: A\nscenarios:\n  - scenario: Old\n    steps: [I reload the page]\n';
  const { added } = saved('features/a.yaml', file.replaceAll('  ', '\u00a0\u00a0'));
  expect(added.scenario.definition.feature.at.line).toBe(1);
});

test.each(['features/a.feature', 'features/a.yaml'])(
  'a cell that no sentence can hold stays in a row of its own in %s',
  (file) => {
    const row = Object.entries({ unused: 'x', note: 'two|\nlines' });
    const { added, text } = saved(file, '', [{ text: 'I fill "Note" with "<note>"', row }]);
    expect(added.steps[0].args.value.value).toEqual(['two|\nlines']);
    expect(text).not.toContain('unused');
  },
);

test('a tag at the end of the file does not become that of the scenario', () => {
  expect(() => saved('features/a.feature', 'Feature: A\n  @skip\n')).toThrow(
    'ends in the tag @skip',
  );
});

test.each([
  ['features/a.feature', 'Feature: A\n# mixed\r\n'],
  [
    'features/a.yaml',
    'scenarios:\n  - scenario: A\n    steps:\n      - I send a POST request to "/": |+\n          x\n\n\n',
  ],
])('what %s holds stays as it is', (file, content) => {
  const { text } = saved(file, content);
  expect(text.slice(0, content.length)).toBe(content);
  expect(text.slice(content.length)).toMatch(/^(?:\n {2}S| {2}- s)cenario: New\n/);
});

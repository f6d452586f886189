import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isFieldRun } from '../../support/breadth.js';
import { Problems } from '../../../src/base/problem.js';
import { Narrator } from '../../../src/narrate/narrator.js';
import { oneLine } from '../../../src/base/printing.js';
import { textBlocks } from '../../../src/narrate/text.js';
import { Fingerprints } from '../../../src/project/fingerprint.js';
import { planFiles } from '../../../src/project/project.js';
import { formatProblems } from '../../../src/source/format-problem.js';
import { withUnsaved } from '../../../src/source/texts.js';
import { quote } from '../../../src/source/tokens.js';
import { MemoryProject } from '../support/memory-project.js';

fc.configureGlobal({ seed: 1, numRuns: isFieldRun ? 1000 : 100 });

const project = new MemoryProject().copy('test/projects/language');
const opened = project.open();

function plansOf(file, text) {
  const problems = new Problems();
  const texts = withUnsaved(opened.catalog.texts, [[file, text]]);
  const withFile = { ...opened, catalog: { ...opened.catalog, texts } };
  const plans = [...planFiles(withFile, { paths: [file] }, problems)].flatMap((each) => each.plans);
  expect(problems.list().filter(({ severity }) => severity === 'error')).toEqual([]);
  return plans;
}

const awkward = fc.constantFrom(
  '"',
  "'",
  '\\',
  '$',
  '${',
  '}',
  '{',
  '<',
  '>',
  '|',
  '#',
  ': ',
  ' #',
  '“',
  '”',
  ' ',
  '&',
  '*',
  '@',
  ',',
  '\u00a0',
  '\t',
  '- ',
);
const text = fc
  .array(fc.oneof(awkward, fc.string({ unit: 'grapheme', maxLength: 3 })), { maxLength: 8 })
  .map((parts) => parts.join(''));
const inYaml = (value) => JSON.stringify(value.replaceAll('${', () => '${$}{'));

const name = text.map((value) => `a${value}`);
const element = fc.oneof(
  fc.constant(['"Save"', 'element: Save']),
  name.map((value) => [
    `"Language" for ${quote(value)}`,
    `element: Language, for: ${inYaml(value)}`,
  ]),
  name.map((value) => [
    `"Delete" in the ${quote(value)} row of "Users"`,
    `element: Delete, in: Users, row: ${inYaml(value)}`,
  ]),
  fc
    .integer({ min: 1, max: 99 })
    .map((number) => [`row ${number} of "Users"`, `in: Users, rowNumber: ${number}`]),
);
const step = fc.oneof(
  element.map(([sentence, map]) => [`I click ${sentence}`, `click: { ${map} }`]),
  fc
    .tuple(element, text, fc.boolean())
    .map(([[sentence, map], value, not]) => [
      `${sentence} should ${not ? 'not ' : ''}have text ${quote(value)}`,
      `expectText: { ${map}, value: ${inYaml(value)}, not: ${not} }`,
    ]),
  fc.constant(['I tidy up', 'I tidy up']),
);

test('a scenario written in Gherkin and in YAML gives the same Plan', () => {
  const fingerprints = new Fingerprints(opened.catalog);
  fc.assert(
    fc.property(fc.array(step, { minLength: 1, maxLength: 5 }), (steps) => {
      const [gherkin] = plansOf(
        'features/p.feature',
        `Feature: F\nScenario: S\n* I open the "Users" page\n${steps.map(([each]) => `* ${each}\n`).join('')}`,
      );
      const [yaml] = plansOf(
        'features/p.yaml',
        `scenarios:\n- scenario: S\n  steps:\n  - open: Users\n${steps.map(([, each]) => `  - ${each}\n`).join('')}`,
      );
      expect(gherkin.steps).toHaveLength(steps.length + 1);
      expect(fingerprints.of(yaml)).toBe(fingerprints.of(gherkin));
    }),
  );
});

test('any text survives quoting, binding and narration', () => {
  const narrator = new Narrator(opened.catalog);
  fc.assert(
    fc.property(text, (value) => {
      const written = `I fill "Search" with ${quote(value)}`;
      const plans = [
        ...plansOf('features/p.feature', `Feature: F\nScenario: S\n* ${written}\n`),
        ...plansOf('features/p.yaml', `scenarios:\n- scenario: S\n  steps:\n  - ${written}\n`),
      ];
      expect(plans.map(({ steps }) => steps[0].args.value.value.join(''))).toEqual([value, value]);
      expect(narrator.sentence(plans[0].steps[0], {}).text).toBe(
        `Inputs "${oneLine(value)}" in "Search" on the Header page.`,
      );
    }),
  );
});

const edit = fc.record({
  at: fc.nat(),
  cut: fc.nat(12),
  put: fc.oneof(
    awkward,
    fc.constantFrom('', '\n', '\n  - ', '[', ']', '\0', '"""', '__proto__', '---\n'),
  ),
});

test.each([
  'features/everything.feature',
  'features/everything.feature.md',
  'features/everything.yaml',
  'features/values.feature',
  'pages/pages.yaml',
  'data/users.yaml',
  'data/cities.csv',
])('a mutated %s gives Plans or Problems, never an exception', (file) => {
  const copy = new MemoryProject().copy('test/projects/language');
  const original = copy.read(file);
  const paths = file.startsWith('features')
    ? [file]
    : ['features/names.feature', 'features/values.feature'];
  fc.assert(
    fc.property(fc.array(edit, { minLength: 1, maxLength: 4 }), (edits) => {
      const mutated = edits.reduce(
        (all, { at, cut, put }) =>
          all.slice(0, at % all.length) + put + all.slice((at % all.length) + cut),
        original,
      );
      copy.write({ [file]: Buffer.from(mutated) });
      const problems = new Problems();
      const own = copy.open(problems);
      for (const { plans } of planFiles(own, { paths }, problems))
        textBlocks(plans, new Narrator(own.catalog), 1);
      formatProblems(problems.list(), copy.texts);
      expect(problems.list().filter(({ at }) => !(at.line >= 1 && at.column >= 1))).toEqual([]);
    }),
    { numRuns: 100 },
  );
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Problems } from '../../../src/base/problem.js';
import { formatGherkin } from '../../../src/editor/format.js';
import { formProject } from '../support/memory-project.js';

const margin = fc.constantFrom('', ' ', '\t', '       ');
const cell = fc.constantFrom('', 'a', ' two  words ', '日本', '😀', 'a\\|b', '\\\\', '\\n', '#');
const row = (...cells) => fc.tuple(...cells).map((texts) => `|${texts.join('|')}|`);
const aside = fc.array(fc.constantFrom('', '# a | comment'), { maxLength: 2 });
const docLine = fc.constantFrom(
  'text',
  '',
  '   deep ',
  '# kept',
  '| a |',
  '* I click "Save"',
  '\\"\\"\\"',
);
const lines = (...parts) =>
  fc
    .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))
    .map((all) => all.flat(Infinity));

const step = fc.oneof(
  lines('When I click "Save"', aside),
  lines(
    '* I fill in the form',
    row(fc.constant('Note'), cell),
    aside,
    row(fc.constant(' Password'), cell),
  ),
  lines('And I fill "Note" with', '"""', fc.array(docLine, { maxLength: 4 }), '"""'),
);
const someSteps = fc.array(step, { minLength: 1, maxLength: 3 });
const scenario = fc.oneof(
  lines('@a  @b', 'Scenario: Plain', fc.constantFrom([], ['Told in', 'two lines']), someSteps),
  lines(
    'Scenario Outline: Rows',
    '* I fill "Note" with "<x>"',
    '@c',
    'Examples:',
    '|x|y|',
    row(cell, cell),
    row(cell, cell),
  ),
);
const scenarios = fc.array(scenario, { minLength: 1, maxLength: 2 });
const untidy = fc
  .tuple(
    lines(aside, 'Feature: F', 'Background:', someSteps, scenarios, 'Rule: R', scenarios),
    fc.infiniteStream(margin),
    fc.constantFrom('\n', '\r\n'),
  )
  .map(([all, margins, end]) => all.map((line) => margins.next().value + line + end).join(''));

const format = (text) => formatGherkin(text, 'features/a.feature', 'en', new Problems());
const plansOf = (text) =>
  JSON.stringify(
    formProject({ 'features/a.feature': Buffer.from(text) })
      .plans()
      .map(({ scenario: { name, tags, key }, steps, options }) => ({
        name,
        tags,
        key,
        steps,
        options,
      })),
    (name, value) => (name === 'at' ? value.line : value),
  );

test('format is idempotent, tidies every file, and leaves every Plan alone', () => {
  fc.assert(
    fc.property(untidy, (text) => {
      const once = format(text);
      expect(once).toMatch(/^ {2}Background:\r?$/m);
      expect(once).toMatch(/^ {2}Rule: R\r?$/m);
      expect(format(once)).toBe(once);
      expect(plansOf(once)).toBe(plansOf(text));
      expect(once.match(/\r\n|# a/g)).toEqual(text.match(/\r\n|# a/g));
    }),
    { numRuns: 60 },
  );
});

test('one long cell does not pad all the others', () => {
  const rows = [`| ${'x'.repeat(10_000)} | a |`, '| wider | b |', ...Array(1_200).fill('|y|c|')];
  const text = `Feature: A\n  Scenario: B\n    * c\n${rows.join('\n')}\n`;
  const formatted = formatGherkin(text, 'a.feature', 'en', new Problems());
  expect(formatted).toContain('\n      | wider | b |\n      | y     | c |\n');
});

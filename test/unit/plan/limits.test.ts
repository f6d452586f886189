import { expect, test } from 'vitest';
import { feature } from '../../support/writing.js';
import { formProject } from '../support/memory-project.js';
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('');
const calling = (step) => ({ 'features/a.feature': feature({ A: step }) });
const chain = (depth, calls) => ({
  ...calling('I reach level0'),
  'steps/deep.yaml': `keywords:\n${times(depth, (n) => `  I reach level${n}:\n${times(calls, () => `    - ${n === depth - 1 ? 'I click "Save"' : `I reach level${n + 1}`}\n`)}`)}`,
});
const rows = (count) => ({
  'features/a.feature': `Feature: A\nScenario Outline: B\nWhen I fill "Note" with "<n>"\nExamples:\n|n|\n${times(count, (n) => `|${n}|\n`)}`,
});
const rowsIn = (file, content) => ({
  'features/a.feature': `Feature: A\nScenario Outline: B\nWhen I fill "Note" with "<n>"\nExamples: ${file}\n`,
  [`data/${file}`]: content,
});
const components = (depth, names) => {
  const holding = (n) =>
    `elements:\n${names.map((name) => `  ${name}: { component: C${n} }\n`).join('')}`;
  const inner = times(depth, (n) => `---\ncomponent: C${n}\n${holding(n + 1)}`);
  return {
    'pages/deep.yaml': `page: Deep\n${holding(0)}${inner}---\ncomponent: C${depth}\nelements: {}\n`,
  };
};
const data = (text) => ({
  ...calling('I fill "Note" with "${data.big.a0}"'),
  'data/big.yaml': text,
});

test.each([
  ['file size', { 'features/a.feature': '#'.repeat(10 * 2 ** 20 + 1) }, /larger than 10 MB/],
  ['nesting in brackets', data(`a0: ${'['.repeat(100_000)}`), /64 levels/],
  ['nesting by indentation', data(times(70, (n) => `${' '.repeat(n)}a0:\n`)), /64 levels/],
  [
    'aliases',
    data(`a0: &a0 [x, x]\n${times(40, (n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]\n`)}`),
    /100,000 values/,
  ],
  ['keyword depth', chain(33, 1), /more than 32 deep/],
  ['steps after expansion', chain(30, 2), /10,000 steps/],
  ['Examples rows', rows(10_001), /10,000 Examples rows/],
  [
    'rows in a table, before it is parsed',
    { 'features/a.feature': `${rows(30_000)['features/a.feature']}Nonsense` },
    /10,000 Examples rows/,
  ],
  [
    'rows in CSV, before it is parsed',
    rowsIn('r.csv', `n\n${'1\n'.repeat(30_000)}"`),
    /10,000 Examples rows/,
  ],
  ['rows in JSON', rowsIn('r.json', JSON.stringify(Array(30_000).fill(1))), /10,000 Examples rows/],
  [
    'rows in YAML, before it is parsed',
    rowsIn('r.yaml', `${'- n: 1\n'.repeat(30_000)}[`),
    /10,000 Examples rows/,
  ],
  ['components that double', components(24, ['A', 'B']), /200,000 elements/],
  ['the depth of components', components(70, ['A']), /64 levels/],
  [
    'a value that doubles',
    calling(['I remember "ab" as "v"', ...Array(40).fill('I remember "${v}${v}" as "v"')]),
    /1,000,000 characters/,
  ],
  ['a fake value', calling('I fill "Note" with "${fake.lorem.words(99999999)}"'), /at most 10000/],
])('past the limit on %s, the refusal names it', (_, files, message) => {
  expect(formProject(files).problems()).toContainEqual(
    expect.objectContaining({ code: 'limit', message: expect.stringMatching(message) }),
  );
});

test.each([
  ['keyword depth', chain(32, 1)],
  ['Examples rows', rows(10_000)],
  ['rows of several lines in CSV', rowsIn('r.csv', `n\n${'"a\nb\nc"\n'.repeat(10_000)}`)],
])('at the limit on %s, all is well', (_, files) => {
  expect(formProject(files).problems()).toEqual([]);
});

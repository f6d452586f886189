import { marked } from 'marked';
import { describe, expect, test } from 'vitest';
import { descriptionBlocks } from '../../../src/narrate/markdown-prose.js';
import { requirementsOf } from '../../../src/narrate/requirements.js';
import { RunOutcomes } from '../../../src/reports/outcomes.js';
import { runSummary } from '../../../src/reports/summary.js';
import { finishedRun } from '../reports/finished-run.js';
import { formProject } from '../support/memory-project.js';

const check = '* I should see "Tea"';
const files = {
  'readthrough.config.yaml': "links: { 'T-(.+)': 'https://tracker.example.com/$1' }\n",
  'features/a.feature': `
    Feature: Shop
      @T-1
      Rule: Met
        Scenario: Green
          ${check}
      Rule: Broken
        @T-2
        Scenario: Red
          ${check}
        @fail
        Scenario: Also known
          ${check}
      Rule: Known bug
        @T-2 @SHOP-7
        Scenario: Green too
          ${check}
        @fail @T-3
        Scenario: Known
          ${check}
      @T-4
      Rule: Empty
      Rule: Only written down
        @draft
        Scenario: Draft
          Given I open the "Form" page
          When I brew tea
        @manual
        Scenario: By hand
          Then the "Kettle" is warm
      Rule: Half
        Scenario: Green again
          ${check}
        @skip
        Scenario: Off
          ${check}
  `,
  'features/b.yaml': 'feature: Gifts\ntags: [T-5]\n',
};

function run(facts) {
  const finished = finishedRun(files, {
    fails: ({ name }) => name === 'Red',
    replay: '',
    ...facts,
  });
  for (const result of finished.results.scenarios)
    if (/\|(?:Draft|By hand|Off)\|/.test(result.key)) result.outcome = 'skipped';
  return finished;
}

function statesIn(finished) {
  const coverage = new RunOutcomes(finished).coverage();
  const { features, tickets } = requirementsOf(coverage, finished.project.catalog.config);
  const all = [...features, ...features.flatMap(({ rules }) => rules), ...tickets];
  return Object.fromEntries(all.map(({ heading, state }) => [heading.name, state]));
}

describe('after a run', () => {
  test('only a requirement whose every scenario has passed is met', () => {
    expect(statesIn(run())).toEqual({
      Shop: 'broken',
      Gifts: 'notCovered',
      Met: 'met',
      Broken: 'broken',
      'Known bug': 'knownBug',
      Empty: 'notCovered',
      'Only written down': 'notCovered',
      Half: 'partlyCovered',
      '@SHOP-7': 'met',
      '@T-1': 'met',
      '@T-2': 'broken',
      '@T-3': 'knownBug',
      '@T-4': 'notCovered',
      '@T-5': 'notCovered',
    });
  });

  test('a requirement of which only a part was selected is not met', () => {
    const finished = run({ isNarrowed: true });
    finished.results.scenarios = finished.results.scenarios.filter(({ key }) =>
      key.includes('Green too'),
    );
    expect(statesIn(finished)).toMatchObject({
      'Known bug': 'partlyRun',
      '@T-2': 'partlyRun',
      '@SHOP-7': 'met',
    });
    expect(Object.keys(statesIn(finished))).not.toContain('Met');
  });

  test('the summary sets a known bug apart, and lists what is not covered', () => {
    const finished = run();
    Object.assign(finished.results.scenarios[1], { outcome: 'passed' });
    for (const result of finished.results.scenarios)
      Object.assign(result, { title: 'A', file: 'a', line: 1 });
    const summary = runSummary(finished, { isFlaky: () => false }, new RunOutcomes(finished));
    expect(summary).toMatch(
      /^## Readthrough: 4 passed, 0 failed, 2 known bugs, 1 not automated, 1 manual, 1 switched off\n/,
    );
    expect(summary).toContain('/3): 0 passed, 0 failed, 1 known bug\n');
    expect(summary).toContain('/4): not covered\n');
    expect(summary).toMatch(/Not covered[^]*Shop › Empty[^]*Only written down[^]*\| Gifts \|/);
  });
});

describe('without a run', () => {
  const project = formProject(files);

  test('Markdown keeps empty rules and features, and the words of a draft', async () => {
    const markdown = await project.narrative({ format: 'markdown' });
    expect(markdown).toMatch(/### Rule: Empty\n\n.*T-4.*\n\n\*\*Not covered/);
    expect(markdown).toMatch(/## Feature: Gifts\n\n.*\n\n\*\*Not covered/);
    expect(markdown).toContain(
      '**Not automated.**\n\n- Given I open the "Form" page\n- When I brew tea (not automated)\n',
    );
    expect(markdown).toContain('**Manual.**\n\n- Then the "Kettle" is warm\n');
    expect(markdown).not.toContain('I should see');
  });

  test("JSON gains each scenario's status, and what is not covered", async () => {
    const { features, notCovered } = JSON.parse(await project.narrative({ format: 'json' }));
    expect(new Set(features[0].scenarios.map(({ status }) => status))).toEqual(
      new Set(['automated', 'known bug', 'not automated', 'manual', 'switched off']),
    );
    expect(notCovered).toMatchObject([
      { feature: 'Shop', rule: 'Empty', file: 'features/a.feature' },
      { rule: 'Only written down' },
      { feature: 'Gifts', file: 'features/b.yaml' },
    ]);
  });

  test("a manual scenario's steps are no mistakes, and a draft is not told to become one", () => {
    const { length: before } = project.problems();
    project.write({
      'features/c.feature': '@draft\nFeature: C\n  Scenario: Later\n  @manual\n  Scenario: Never\n',
    });
    const problems = project.problems();
    expect(problems.filter(({ message }) => /Kettle|@draft/.test(message))).toEqual([]);
    expect(problems.slice(before)).toMatchObject([
      { severity: 'warning', message: 'This draft has no steps yet.' },
    ]);
  });
});

test.each([
  ['<who> pays', ['Ada', 'Bo', 'Cy'], 'Ada, Bo or Cy pays'],
  ['"<who>" pays', ['Ada', 'Bo'], '"Ada" or "Bo" pays'],
  ['<who> pays', ['Ada', 'Bo', 'Cy', 'Di'], 'Ada pays (and 3 more examples)'],
  ['Paying', ['Ada', 'Bo'], 'Paying'],
])('the outline %j with %j has a whole title', async (title, rows, whole) => {
  const table = ['who', ...rows].map((row) => `| ${row} |`).join('\n');
  const text = `Feature: A\nScenario Outline: ${title}\n* I should see "<who>"\nExamples:\n${table}\n`;
  const markdown = await formProject({ 'features/a.feature': text }).narrative({
    format: 'markdown',
  });
  expect(markdown).toContain(`Scenario outline: ${whole}\n`);
});

test("an outline's placeholder stays readable in an address", async () => {
  const text =
    'Feature: A\nScenario Outline: B\n* I go to "/price?age=<age>"\nExamples:\n| age |\n| 65 |\n';
  const markdown = await formProject({ 'features/a.feature': text }).narrative({
    format: 'markdown',
  });
  expect(markdown).toContain('age=&lt;age&gt;');
});

describe('a description', () => {
  const rendered = (text) => marked.parse(descriptionBlocks(text).join('\n\n'));

  test.each([
    'Some **bold**, *slanted* and `coded` words, and [a link](https://example.com/a).',
    '- one\n- two\n\n3. three\n4. four',
    '> Quoted\n\n| a | b |\n| --- | --- |\n| 1 | `x` |',
    'A lone * and _, 2 < 3 & 4 > 1',
  ])('keeps its Markdown: %j', (text) => {
    expect(rendered(text)).toBe(marked.parse(text));
  });

  test.each([
    '<script>alert(1)</script>',
    'a <img src=x onerror=alert(1)> b',
    '[a](javascript:alert(1))',
    '[a][b]\n\n[b]: data:text/html,x',
    '![a](https://example.com/a.png)',
    '# Scenario: Forged',
    '[a](https://example.com/"><script>x</script>)',
    '```\n<b>',
  ])('lets no script, picture or heading through: %j', (text) => {
    expect(rendered(text)).not.toMatch(/<(?:script|img|h\d|b)\b|href="(?!https:)/);
  });
});

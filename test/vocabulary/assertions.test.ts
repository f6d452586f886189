import { beforeAll, describe, expect, test } from 'vitest';
import { openProject, planFiles } from '../../src/project/project.js';
import { Problems } from '../../src/base/problem.js';
import { demoProject, failingOnPurpose, feature } from '../support/project.js';
import { startDemo } from '../support/servers.js';
import { brokenPages, groups } from './assertion-cases.js';

const negate = (step) => step.replace('should', 'should not');

/** Soft steps, so that one scenario shows the outcome of each. */
function checksOf({ cases, within = '700 ms' }) {
  const passes = (step) => ({ step, limit: '', status: 'passed' });
  const fails = (step, message) => ({
    step,
    limit: ` within ${within}`,
    status: 'failed',
    message,
  });
  return cases.flatMap(([holds, breaks, message]) => [
    ...(holds ? [passes(holds), fails(negate(holds), /./)] : []),
    ...(breaks ? [passes(negate(breaks)), fails(breaks, message)] : []),
  ]);
}

let project, outcomes;
beforeAll(async () => {
  const written = ({ step, limit }) => step.replace(/$/m, `${limit} (soft)`);
  const scenarios = Object.entries(groups).map(([title, group]) => [
    failingOnPurpose(`@timeout:200000 ${title}`),
    [...group.before, ...checksOf(group).map(written)],
  ]);
  const record = [
    'I open the "Wrapping" page',
    'the page should look like "wrapping"',
    '"Paper" should look like "paper"',
  ];
  const demo = await startDemo();
  project = demoProject(demo.url, {
    'pages/broken.yaml': brokenPages,
    'data/list.json': '{ "type": "array" }',
    'features/all.feature': feature({ record }),
  }).withInbox(demo.mailPort);
  expect((await project.cli('run', '--update-snapshots')).status).toBe(0);
  project.write({ 'features/all.feature': feature(Object.fromEntries(scenarios)) });
  const { output } = await project.cli('run', '--workers', '3');
  expect(output).toContain('Running');
  outcomes = project.results();
  expect(
    outcomes.map(({ results }) => results[0].status),
    output,
  ).toEqual(scenarios.map(() => 'failed'));
});

describe.each(Object.entries(groups))('%s', (title, group) => {
  test.each(checksOf(group).map((check, index) => ({ ...check, index })))(
    '$status: $step',
    ({ index, status, message }) => {
      const { steps, error } = outcomes.find(
        (result) => title.endsWith(result.title) && title.replace(/^@\S+ /, '') === result.title,
      );
      const result = steps[group.before.length + index];
      expect(result?.status, result ? result.error : error).toBe(status);
      if (message) expect(result.error).toMatch(message);
    },
  );
});

test('every built-in assertion passes and fails here, both as should and as should not', () => {
  const opened = openProject(project.root, new Problems());
  const [{ plans }] = planFiles(opened, {}, new Problems());
  const seen = new Set(
    plans.flatMap(({ scenario, steps }) => {
      const results = outcomes.find(({ title }) => title === scenario.name).steps;
      return steps.map(
        ({ keyword, not }, index) => `${keyword} ${Boolean(not)} ${results[index]?.status}`,
      );
    }),
  );
  const assertions = [...opened.catalog.keywords.values()].filter(({ isAssertion }) => isAssertion);
  const wanted = assertions.flatMap(({ id }) =>
    ['false passed', 'false failed', 'true passed', 'true failed'].map(
      (outcome) => `${id} ${outcome}`,
    ),
  );
  expect(assertions.length).toBeGreaterThan(60);
  expect(wanted.filter((each) => !seen.has(each))).toEqual([]);
});

test('the narrative shows the expected and actual picture with their difference, and measurements beside budgets', () => {
  const html = project.read('reports/narrative.html');
  for (const label of ['Expected', 'Actual', 'Difference'])
    expect(html).toContain(`{"label":"${label}","source":"data:image/png`);
  expect(html).toMatch(/"LCP \d+ ms \(budget 900 ms\)"/);
});

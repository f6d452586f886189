import { beforeAll, expect, test } from 'vitest';
import { failingOnPurpose, feature, Project } from './project.js';

const failureAmong = (steps) => steps.find((step) => step instanceof RegExp);

/** One run with a scenario per case, each on the open Home page. A pattern among its steps is the failure it must have. */
export function testCases(cases, { pages, url, env = {}, files = {} }) {
  const scenarios = Object.entries(cases).map(([title, steps]) => [
    failingOnPurpose(title, failureAmong(steps) !== undefined),
    ['I open the "Home" page', ...steps.filter((step) => typeof step === 'string')],
  ]);
  const project = new Project({
    ...files,
    'pages/home.yaml': pages,
    'features/all.feature': feature(Object.fromEntries(scenarios)),
  });

  beforeAll(async () => {
    expect((await project.cli('run', '--base-url', url, '--workers', '2', env)).output).toContain(
      'Running',
    );
  });

  test.each(Object.entries(cases))('%s', (title, steps) => {
    const { results, error } = project.results().find((result) => result.title === title);
    const failure = failureAmong(steps);
    expect(
      results.map(({ status }) => status),
      error,
    ).toEqual([failure ? 'failed' : 'passed']);
    expect(error).not.toContain('Expected to fail, but passed');
    if (failure) expect(error).toMatch(failure);
  });
  return project;
}

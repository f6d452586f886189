import { beforeAll, expect, test } from 'vitest';
import { feature, Project } from './project.js';

/** One run with a scenario per case, each on the open Home page. A pattern among its steps is the failure it must have. */
export function testCases(cases, { pages, url, env = {}, files = {} }) {
  const scenarios = Object.entries(cases).map(([title, steps]) => [
    title,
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
    const { status, error } = project.results().find((result) => result.title === title);
    const failure = steps.find((step) => step instanceof RegExp);
    expect(status, error).toBe(failure ? 'unexpected' : 'expected');
    if (failure) expect(error).toMatch(failure);
  });
  return project;
}

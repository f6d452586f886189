import { beforeAll, expect } from 'vitest';
import { failingOnPurpose, feature, Project } from './project.js';

/**
 * This is `inProcess` of test/scenarios/ for what needs the built command line, such as a project's TypeScript.
 * All scenarios run at once, before the tests. Those whose titles are among `failing` must not pass.
 */
export function throughCli({ files, scenarios, url, failing, env = {} }) {
  const tagged = Object.entries(scenarios).map(([title, steps]) => [
    failingOnPurpose(title, failing.includes(title)),
    steps,
  ]);
  const project = new Project({
    ...files,
    'features/all.feature': feature(Object.fromEntries(tagged)),
  });

  let outcomes;
  beforeAll(async () => {
    const { output } = await project.cli('run', '--base-url', url, '--workers', '2', env);
    expect(output).toContain('Running');
    outcomes = project.results();
  });

  const outcomeOf = (title) => {
    const { results, steps, error } = outcomes.find((each) => each.title === title);
    const hasPassed =
      results[0].status === 'passed' || error.includes('Expected to fail, but passed');
    return { status: hasPassed ? 'passed' : results[0].status, steps, error };
  };
  return Object.assign(outcomeOf, { project });
}

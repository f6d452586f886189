import { expect, test } from 'vitest';

const failureAmong = (steps) => steps.find((step) => step instanceof RegExp);

/**
 * Each case is a scenario on the open Home page, and a pattern among its steps is the failure that it must have.
 * `runner` is `inProcess` or `throughCli`.
 */
export function testCases(runner, cases, { pages, url, env, files }) {
  const scenarios = Object.entries(cases).map(([title, steps]) => [
    title,
    ['I open the "Home" page', ...steps.filter((step) => typeof step === 'string')],
  ]);
  const outcomeOf = runner({
    files: { ...files, 'pages/home.yaml': pages },
    scenarios: Object.fromEntries(scenarios),
    failing: Object.keys(cases).filter((title) => failureAmong(cases[title])),
    url,
    env,
  });

  test.concurrent.each(Object.entries(cases))('%s', async (title, steps) => {
    const { status, error } = await outcomeOf(title);
    const failure = failureAmong(steps);
    expect(status, error).toBe(failure ? 'failed' : 'passed');
    if (failure) expect(error).toMatch(failure);
  });
  return outcomeOf;
}

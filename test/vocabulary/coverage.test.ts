import { expect, test } from 'vitest';
import { Problems } from '../../src/base/problem.js';
import { builtInKeywords } from '../../src/keywords/index.js';
import { allSteps } from '../../src/plan/plan.js';
import { openProject, planFiles } from '../../src/project/project.js';
import { repository } from '../support/writing.js';

// Not a unit test: the suite's TypeScript pages import the built package.
test("the repository's suite uses every keyword", () => {
  const problems = new Problems();
  const plans = [...planFiles(openProject(repository, problems), {}, problems)].flatMap(
    (file) => file.plans,
  );
  const used = new Set(plans.flatMap(({ steps }) => allSteps(steps).map(({ keyword }) => keyword)));
  expect(builtInKeywords.map(({ name }) => name).filter((name) => !used.has(name))).toEqual([]);
});

import { Problems } from '../../../src/base/problem.js';
import { planFiles } from '../../../src/project/project.js';
import { formProject } from '../support/memory-project.js';

/** Every scenario of the files has run, and has passed unless `fails` says so. */
export function finishedRun(sources, { fails = () => false, start = 1, ...facts } = {}) {
  const project = formProject(sources).open();
  const files = [...planFiles(project, {}, new Problems())];
  const scenarios = files
    .flatMap(({ plans }) => plans)
    .map(({ scenario }) => {
      const outcome = fails(scenario) ? 'failed' : 'passed';
      const attempt = {
        status: outcome,
        start,
        duration: 1,
        steps: [],
        errors: [],
        attachments: [],
      };
      return { key: scenario.key, project: '', outcome, attempts: [attempt] };
    });
  return { project, files, results: { scenarios, errors: [], start, duration: 1 }, ...facts };
}

export const outline = (...rows) =>
  `Feature: Shop\n  Scenario Outline: Notes\n    * I fill "Note" with "<tea>"\n    Examples:\n${['tea', ...rows].map((row) => `      | ${row} |\n`).join('')}`;

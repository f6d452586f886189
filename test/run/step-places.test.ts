import { expect, test } from 'vitest';
import { feature, Project } from '../support/project.js';
import { serve } from '../support/servers.js';

test("reporters find a call to the browser at its scenario's line, and never in our code", async () => {
  const { url } = await serve({ '/': (_, response) => response.end('Hello') });
  const project = new Project({
    'features/a.feature': feature({ A: 'I go to "/"' }),
    'places.cjs': `
      module.exports = class {
        onStepEnd(_test, _result, { category, location }) {
          if (location) console.log('PLACE', category, location.file + ':' + location.line);
        }
      };
    `,
    'readthrough.config.yaml': `{ baseURL: "${url}", reporter: [[./places.cjs]] }`,
  });
  const { status, stdout } = await project.cli('run');
  expect(status).toBe(0);
  const line =
    project
      .read('features/a.feature')
      .split('\n')
      .findIndex((text) => text.includes('I go to')) + 1;
  const stepPlace = `${project.path('features/a.feature')}:${line}`;
  expect(stdout).toContain(`PLACE pw:api ${stepPlace}`);
  expect(stdout).not.toMatch(/^PLACE .*\/dist\//m);
});

import { beforeAll, expect, test } from 'vitest';
import { formProject } from '../support/form.js';
import { feature } from '../support/project.js';
import { serve } from '../support/servers.js';

const log = (word) => `I send a GET request to "/log/${word}"`;
const fail = (word) => `the value "${word}" should be "other"`;
let project, logged;

beforeAll(async () => {
  const server = await serve({ '/never': () => {} }, (_, response) => response.end());
  project = formProject({
    'readthrough.config.yaml': `
      baseURL: ${server.url}
      hooks:
        - tags: hooked
          before: ['${log('hooks/before')}']
          after: ['${log('hooks/after')}']
    `,
    'features/a.feature': feature({
      Passing: [
        `afterwards ${log('passing/1')}`,
        `afterwards ${log('passing/2')}`,
        log('passing/step'),
      ],
      Failing: [
        `afterwards ${log('failing/1')}`,
        `afterwards ${fail('clean-up')}`,
        `afterwards ${log('failing/2')}`,
        fail('first'),
        `afterwards ${log('failing/unreached')}`,
      ],
      'Only the clean-up fails': `afterwards ${fail('clean-up')}`,
      '@timeout:3000 Timing out': [
        `afterwards ${log('timeout/1')}`,
        'I send a GET request to "/never"',
        log('timeout/unreached'),
      ],
      '@hooked Hooked': [`afterwards ${log('hooks/own')}`, fail('first')],
    }),
  });
  await project.cli('run', '--workers', '1');
  logged = (name) =>
    server.requests.flatMap(({ path }) =>
      path.startsWith(`/log/${name}/`) ? path.split('/').at(-1) : [],
    );
});

test('clean-ups run at the end, last first', () => {
  expect(logged('passing')).toEqual(['step', '2', '1']);
});

test('one that fails neither stops the others nor hides the first failure', () => {
  expect(logged('failing')).toEqual(['2', '1']);
  expect(project.results()[1].error).toMatch(/Actual: +"first"[^]*Actual: +"clean-up"/);
  expect(project.outcomes()['Only the clean-up fails']).toBe('unexpected');
});

test('they run after a time-out', () => {
  expect(project.results().find(({ title }) => title === 'Timing out').error).toMatch(
    /timeout of 3000ms[^]*cut off during this step/,
  );
  expect(logged('timeout')).toEqual(['1']);
});

test('hooks run around the scenarios with their tag, also after a failure', () => {
  expect(logged('hooks')).toEqual(['before', 'own', 'after']);
});

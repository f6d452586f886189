import { symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { formProject } from '../support/form.js';
import { feature, Project } from '../support/project.js';

test('data, upload and baseline paths stay inside the project', async () => {
  const outside = new Project({ 'private.csv': 'a\n1\n' }).path('private.csv');
  const project = formProject({
    'pages/upload.yaml': 'page: Upload\nelements:\n  Photo: file\n',
    'data/keep.txt': '',
    'features/a.feature': feature({
      A: [
        `I upload "${outside}" to "Photo"`,
        'I upload "link.csv" to "Photo"',
        'the page should look like "../../escape"',
      ],
    }),
    'features/b.feature': `Feature: B\nScenario Outline: C\nWhen I click "Save"\nExamples: from ${outside}\n`,
    'features/c.feature': feature({ C: 'I fill "Note" with "${data.link.0.a}"' }),
  });
  symlinkSync(outside, project.path('data/link.csv'));
  expect(
    (await project.problems()).map(({ file, line, code }) => `${file}:${line} ${code}`),
  ).toEqual([
    'data/link.csv:1 outside-project',
    'features/a.feature:3 outside-project',
    'features/a.feature:4 outside-project',
    'features/a.feature:5 invalid-argument',
    'features/b.feature:4 outside-project',
  ]);
});

test('a scenario file cannot run code', async () => {
  const code = "require('fs').writeFileSync('ran', '')";
  const project = formProject({
    'features/a.feature': feature({ A: `I fill "Note" with "\${${code}}"` }),
    'features/b.yaml': `scenarios: !!js/function "function () { ${code} }"\n`,
  });
  expect((await project.problems()).map(({ file }) => file)).toEqual([
    'features/a.feature',
    'features/b.yaml',
  ]);
  expect(project.has('ran')).toBe(false);
});

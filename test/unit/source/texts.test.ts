import path from 'node:path';
import { expect, test } from 'vitest';
import { Problems } from '../../../src/base/problem.js';
import { openTexts, planFiles } from '../../../src/project/project.js';
import { diskTexts, withUnsaved } from '../../../src/source/texts.js';
import { feature, repository } from '../../support/writing.js';

const disk = diskTexts(path.join(repository, 'test/projects/todomvc'));

function check(unsaved) {
  const problems = new Problems();
  const project = openTexts(withUnsaved(disk, Object.entries(unsaved)), problems);
  const files = [...planFiles(project, {}, problems)].map(({ source }) => source.file);
  return { files, codes: new Set(problems.list().map(({ code }) => code)) };
}

test('an unsaved file joins those on the disk', () => {
  expect(check({ 'features/more/new.feature': feature({ A: 'I open the "Todos" page' }) })).toEqual(
    {
      files: ['features/completing.feature', 'features/more/new.feature', 'features/writing.yaml'],
      codes: new Set(),
    },
  );
});

test('an unsaved page replaces the saved one, for the scenarios that use it', () => {
  expect(check({ 'pages/todos.yaml': 'page: Tasks\npath: /\n' }).codes).toContain('unknown-page');
});

test('an unsaved config decides where the scenarios are', () => {
  const unsaved = {
    'readthrough.config.yaml': 'folders: { features: specs }\n',
    'specs/a.feature': feature({ A: 'I reload the page' }),
  };
  expect(check(unsaved).files).toEqual(['specs/a.feature']);
});

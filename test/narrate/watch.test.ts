import { expect, test } from 'vitest';
import { formProject } from '../support/form.js';
import { feature } from '../support/project.js';

test.each([
  ['check', /No problems in 1 scenario/, /has an element "Sve"/, /No problems/],
  ['narrate', /Clicks "Save"/, /has an element "Sve"/, /Clicks "Sve"/],
])('%s --watch follows edits to features and pages', async (command, first, broken, mended) => {
  const project = formProject({ 'features/a.feature': feature({ A: 'I click "Save"' }) });
  const watcher = project.start([command, '--watch']);
  await watcher.printed(first);
  project.edit('features/a.feature', 'Save', 'Sve');
  await watcher.printed(broken);
  project.write({ 'pages/new/more.yaml': 'page: More\nelements: { Sve: button }\n' });
  expect(await watcher.printed(mended)).toHaveLength(1);
  await watcher.stop();
});

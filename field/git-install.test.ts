// npm installs every development package to build from git, so this needs the registry and takes minutes.
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { expectTodoMvcToPass, initAndRun, installed, succeed } from '../test/package/installing.js';
import { Project, repository } from '../test/support/project.js';

/** This commits the working tree, as it is now, to a repository of its own. */
async function committedCopy() {
  const checkout = new Project();
  const filesThatAre = async (...flags) =>
    (await succeed(checkout, 'git', '-C', repository, 'ls-files', '-z', ...flags)).split('\0');
  const listed = await filesThatAre('--cached', '--others', '--exclude-standard');
  const deleted = await filesThatAre('--deleted');
  return checkout
    .copy(
      '.',
      listed.filter((file) => !deleted.includes(file)),
    )
    .commit();
}

test('from a git URL, init and then run pass, and so does TodoMVC on React and Vue', async () => {
  const project = await installed(`git+${pathToFileURL((await committedCopy()).root)}`);
  expect(project.has('node_modules/readthrough/dist/readthrough.vsix')).toBe(true);
  await initAndRun(project);

  project.remove('features').remove('pages').copy('test/projects/todomvc');
  for (const app of ['react', 'vue']) await expectTodoMvcToPass(project, app);
});

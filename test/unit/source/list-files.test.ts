import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { Problems } from '../../../src/base/problem.js';
import { openTexts, planFiles } from '../../../src/project/project.js';
import { listFiles } from '../../../src/source/list-files.js';
import { diskTexts } from '../../../src/source/texts.js';

function folderWith(...files) {
  const root = mkdtempSync(path.join(tmpdir(), 'list-files-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const file of files) {
    mkdirSync(path.dirname(path.join(root, file)), { recursive: true });
    writeFileSync(path.join(root, file), '');
  }
  return root;
}

test('hidden files and packages are left out', () => {
  const root = folderWith('a', '[b] (c)/d', '.e', '.f/g', 'h/node_modules/i');
  expect(listFiles(root).sort()).toEqual(['[b] (c)/d', 'a']);
});

// On Windows, making a link needs special rights.
test.skipIf(process.platform === 'win32')(
  'links are followed, but not in a circle or to nowhere',
  () => {
    const root = folderWith('own/a', 'shared/b');
    const links = { more: '../shared', c: '../shared/b', circle: '.', nowhere: 'gone' };
    for (const [name, target] of Object.entries(links))
      symlinkSync(target, path.join(root, 'own', name));
    expect(listFiles(path.join(root, 'own')).sort()).toEqual(['a', 'c', 'more/b']);
  },
);

test('a folder of scenarios that cannot be read stops the command', () => {
  const disk = diskTexts(folderWith('features/a.feature'));
  // Root may read everything, so a missing folder stands in for a forbidden one.
  const filesIn = (_, onUnreadable) => listFiles(path.join(disk.root, 'features/b'), onUnreadable);
  const project = openTexts({ ...disk, filesIn }, new Problems());
  expect(() => [...planFiles(project, {}, new Problems())]).toThrow(
    'The folder "features/b" cannot be read',
  );
});

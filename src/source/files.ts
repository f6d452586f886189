import { existsSync, realpathSync, statSync } from 'node:fs';
import path from 'node:path';
import { lazy } from '../base/library.js';
import { isInside, relativeTo } from '../base/paths.js';
import { ProblemError, type Position } from '../base/problem.js';

const glob = lazy<typeof import('tinyglobby')>('tinyglobby');

/** Files below `folder` whose names match, relative to `root`, in the same order on every machine. */
export function findFiles(root: string, folder: string, name: RegExp): string[] {
  const cwd = path.resolve(root, folder);
  if (!statSync(cwd, { throwIfNoEntry: false })?.isDirectory()) return [];
  const prefix = relativeTo(root, cwd);
  return glob()
    .globSync('**/*', { cwd, ignore: ['**/node_modules/**'] })
    .filter((file) => name.test(file) && !path.basename(file).startsWith('~$'))
    .map((file) => (prefix ? `${prefix}/${file}` : file))
    .sort();
}

/** A file that a scenario names, looked for in the data folder. It must exist inside the project, links included. */
export function dataFile(root: string, dataFolder: string, name: string, at: Position): string {
  const written = name.replaceAll('\\', '/');
  const candidates = [path.resolve(root, dataFolder, written), path.resolve(root, written)];
  const found = candidates.find((file) => !file.includes('\0') && existsSync(file) && statSync(file).isFile());
  if (found ? !isInside(realpathSync(root), realpathSync(found)) : !candidates.some((file) => isInside(root, file))) {
    throw new ProblemError('outside-project', at, `"${name}" is outside the project. Put the file in ${dataFolder}/.`);
  }
  if (!found) throw new ProblemError('missing-file', at, `There is no file "${name}" in ${dataFolder}/.`);
  return relativeTo(root, found);
}

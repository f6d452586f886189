// These helpers find a project's files.
import path from 'node:path';
import { isInside, relativeTo } from '../base/paths.js';
import { ProblemError } from '../base/problem.js';
import type { Range } from '../base/range.js';
import type { OnUnreadable } from './list-files.js';
import type { Texts } from './texts.js';

export const yamlExtension = /\.ya?ml$/i;

/** The matching files below `folder` are listed relative to the project, in the same order on every machine. */
export function findFiles(
  texts: Texts,
  folder: string,
  name: RegExp,
  onUnreadable?: OnUnreadable,
): string[] {
  const prefix = relativeTo(texts.root, folder);
  // Office keeps a lock file such as ~$prices.csv beside an open document.
  const isLockFile = (file: string): boolean => path.basename(file).startsWith('~$');
  const found = texts
    .filesIn(folder, onUnreadable)
    .filter((file) => name.test(file) && !isLockFile(file));
  return found.map((file) => (prefix ? `${prefix}/${file}` : file)).sort();
}

/** A file is outside the project if a symbolic link leads out of it. */
export function isInProject(texts: Texts, file: string): boolean {
  return isInside(texts.realPath('.'), texts.realPath(file));
}

/**
 * A file that a scenario names is looked for in the data folder, then from the root. It must exist
 * inside the project.
 */
export function dataFile(texts: Texts, dataFolder: string, name: string, at: Range): string {
  const { root } = texts;
  const written = name.replaceAll('\\', '/');
  const candidates = [path.resolve(root, dataFolder, written), path.resolve(root, written)];
  const found = candidates.find((file) => texts.kindOf(file) === 'file');
  const staysInside = found
    ? isInProject(texts, found)
    : candidates.some((file) => isInside(root, file));
  if (!staysInside) {
    const message = `"${name}" is outside the project. Put the file in ${dataFolder}/.`;
    throw new ProblemError('outside-project', at, message);
  }
  if (!found)
    throw new ProblemError('missing-file', at, `There is no file "${name}" in ${dataFolder}/.`);
  return relativeTo(root, found);
}

// Every command changes a user's files through `changeFiles`: under a lock, from the files as they are now, checked
// before anything is kept, and all or nothing.
import { rmSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { groupBy } from '../base/collections.js';
import { tryToLock } from '../base/lock.js';
import { isInside } from '../base/paths.js';
import { Problems, UsageError, type Problem } from '../base/problem.js';
import { place } from '../base/range.js';
import { contentOnDisk, isReadOnly, replaceAll } from '../base/replace-files.js';
import { forgetLoadedCode } from '../catalog/code.js';
import { openTexts, readFile } from '../project/project.js';
import { cacheFolder } from '../run/settings/cache-folder.js';
import { scenarioExtension } from '../source/outline.js';
import { diskTexts, withUnsaved, type Texts } from '../source/texts.js';

export interface Change {
  /** The new contents are keyed by their paths in the project. A file that was not read must not exist. */
  files: Map<string, Buffer>;
  /** The command has itself shown that the project means the same afterwards, which says more than our check. */
  isProved?: boolean;
}

const lockPollTime = 25;
const maxDrafts = 3;

/** `draft` makes the change from `texts`. It is called again if an editor saves one of the files meanwhile. */
export async function changeFiles<Drafted extends Change>(
  root: string,
  draft: (texts: Texts) => Drafted,
): Promise<Drafted> {
  const lock = path.join(cacheFolder(root), 'change.pid');
  while (!tryToLock(lock)) await pause(lockPollTime);
  try {
    return changeUnderLock(root, draft);
  } finally {
    rmSync(lock, { force: true });
  }
}

function changeUnderLock<Drafted extends Change>(
  root: string,
  draft: (texts: Texts) => Drafted,
): Drafted {
  for (let count = 1; ; count++) {
    forgetLoadedCode();
    const { texts, isAsRead } = snapshotOf(root);
    const change = draft(texts);
    if (!change.isProved) requireNoNewErrors(texts, change.files);

    const files = [...change.files.keys()];
    const readOnly = files.find((file) => isReadOnly(path.resolve(root, file)));
    if (readOnly !== undefined)
      throw new UsageError(`Nothing was changed: ${readOnly} is read-only. Make it writable.`);

    const outdated = files.find((file) => !isAsRead(file));
    if (outdated === undefined) {
      replaceAll(new Map([...change.files].map(([file, all]) => [path.resolve(root, file), all])));
      return change;
    }
    if (count === maxDrafts)
      throw new UsageError(`Nothing was changed: another program keeps writing to ${outdated}.`);
  }
}

/** A snapshot gives each file as it was when it was first read. */
function snapshotOf(root: string): { texts: Texts; isAsRead(file: string): boolean } {
  const disk = diskTexts(root);
  const contents = new Map<string, Buffer>();
  const read = (file: string): Buffer => {
    const absolute = path.resolve(root, file);
    const content = contents.get(absolute) ?? disk.read(file);
    contents.set(absolute, content);
    return content;
  };
  const isAsRead = (file: string): boolean => {
    const absolute = path.resolve(root, file);
    const [earlier, now] = [contents.get(absolute), contentOnDisk(absolute)];
    return earlier && now ? earlier.equals(now) : earlier === now;
  };
  return { texts: { ...disk, read }, isAsRead };
}

function requireNoNewErrors(texts: Texts, files: Change['files']): void {
  if (files.size === 0) return;
  const after = errorsOnReading(withUnsaved(texts, files), [...files.keys()]);
  if (after.length === 0) return;
  const fresh = firstNewError(errorsOnReading(texts, [...files.keys()]), after);
  if (fresh)
    throw new UsageError(
      `Nothing was changed, because of what would follow at ${place(fresh.at)}: ${fresh.message}`,
    );
}

/** The errors are those of the project's definitions, and of reading the scenario files among `files`. */
function errorsOnReading(texts: Texts, files: string[]): Problem[] {
  const problems = new Problems();
  const project = openTexts(texts, problems);
  const features = path.resolve(texts.root, project.catalog.config.folders.features);
  const isScenarioFile = (file: string): boolean =>
    scenarioExtension.test(file) &&
    isInside(features, path.resolve(texts.root, file)) &&
    !project.catalog.documents.some(({ at }) => at.file === file);
  for (const file of files.filter(isScenarioFile))
    if (texts.kindOf(file)) readFile(project, file, problems);
  return problems.errors();
}

/** An edit moves lines, so errors are told apart only by their kind and their file. */
export function firstNewError(before: Problem[], after: Problem[]): Problem | undefined {
  const keyOf = ({ code, at }: Problem): string => `${code} ${at.file}`;
  const earlier = groupBy(before, keyOf);
  for (const [key, errors] of groupBy(after, keyOf)) {
    const known = earlier.get(key) ?? [];
    const isKnown = ({ message }: Problem): boolean =>
      known.some((each) => each.message === message);
    if (errors.length > known.length) return errors.find((each) => !isKnown(each)) ?? errors[0];
  }
  return undefined;
}

// These helpers give files new content, so that a full disk or a signal leaves none of them half written.
import {
  accessSync,
  chmodSync,
  chownSync,
  constants,
  mkdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
  type Stats,
} from 'node:fs';
import path from 'node:path';
import { codeOf } from './problem.js';
import { stopSignals } from './process.js';

/** A replacement is prepared beside its file, so that little can go wrong when it takes the file's place. */
interface Replacement {
  apply(): void;
  discard(): void;
}

const writeBits = 0o222;

/** The system lets root write to any file, so the mode is asked too. A missing file is not read-only. */
export function isReadOnly(file: string): boolean {
  try {
    accessSync(file, constants.W_OK);
    return (statSync(file).mode & writeBits) === 0;
  } catch (error) {
    return codeOf(error) !== 'ENOENT';
  }
}

/** The file keeps its owner, its mode and its links. */
export function replaceFile(file: string, content: string | Buffer): void {
  const replacement = prepare(file, content);
  try {
    replacement.apply();
  } finally {
    replacement.discard();
  }
}

/** Either all files are replaced or created, or none is. */
export function replaceAll(contents: Map<string, Buffer>): void {
  // A signal that has a listener waits for the event loop, and so for the end of this function.
  const defer = (): void => undefined;
  const signals = [...stopSignals, 'SIGQUIT'];
  for (const signal of signals) process.on(signal, defer);
  const replacements = new Map<string, Replacement>();
  const originals = new Map<string, Buffer | undefined>();
  try {
    for (const [file, content] of contents) replacements.set(file, prepare(file, content));
    for (const [file, replacement] of replacements) {
      originals.set(file, contentOnDisk(file));
      replacement.apply();
    }
  } catch (error) {
    for (const [file, original] of originals) restore(file, original);
    throw error;
  } finally {
    for (const replacement of replacements.values()) replacement.discard();
    for (const signal of signals) process.off(signal, defer);
  }
}

/** A missing file gives undefined. */
export function contentOnDisk(file: string): Buffer | undefined {
  return statSync(file, { throwIfNoEntry: false }) && readFileSync(file);
}

function restore(file: string, original: Buffer | undefined): void {
  if (!original) rmSync(file, { force: true });
  else if (!contentOnDisk(file)?.equals(original)) replaceFile(file, original);
}

function prepare(file: string, content: string | Buffer): Replacement {
  const stats = statSync(file, { throwIfNoEntry: false });
  const inPlace: Replacement = { apply: () => writeFileSync(file, content), discard() {} };
  // A rename would replace a device such as /dev/stdout, and would part a file from its other names.
  if (stats && (!stats.isFile() || stats.nlink > 1)) return inPlace;

  const target = stats ? realpathSync(file) : file;
  const draft = path.join(path.dirname(target), `.${path.basename(target)}.${process.pid}`);
  const discard = (): void => rmSync(draft, { force: true });
  mkdirSync(path.dirname(target), { recursive: true });
  try {
    writeFileSync(draft, content, { mode: stats?.mode });
    if (stats) copyOwnerAndMode(stats, draft);
  } catch (error) {
    discard();
    // One may be allowed to write to a file, but not to its folder, or not to give a file to its owner.
    const isRefused = ['EACCES', 'EPERM', 'EINVAL'].includes(String(codeOf(error)));
    if (stats && isRefused) return inPlace;
    throw error;
  }
  return { apply: () => renameSync(draft, target), discard };
}

function copyOwnerAndMode({ uid, gid, mode }: Stats, file: string): void {
  const own = statSync(file);
  if (own.uid !== uid || own.gid !== gid) chownSync(file, uid, gid);
  chmodSync(file, mode);
}

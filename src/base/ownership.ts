// Readthrough replaces only what it wrote. Every command asks here before it replaces or removes a file.
import {
  accessSync,
  chmodSync,
  closeSync,
  constants,
  existsSync,
  mkdirSync,
  openSync,
  readdirSync,
  readFileSync,
  readSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import path from 'node:path';
import { relativeTo } from './paths.js';
import { UsageError } from './problem.js';

/** A signature recognises a file or folder that Readthrough wrote, in this release or an earlier one. */
export interface Signature {
  /** `start` is the beginning of the file, with Unix line ends. */
  file?(start: string): boolean;
  /** `names` are the entries of the folder. */
  folder?(names: string[], folder: string): boolean;
}

const startLength = 256 * 1024;

/** macOS and Windows leave these files in folders that a user opens. */
const desktopLitter = ['.DS_Store', 'Thumbs.db'];

export function marked(marker: string): Signature {
  return { file: (start) => start.includes(marker) };
}

export function startOfFile(file: string): string {
  const descriptor = openSync(file, 'r');
  try {
    const bytes = Buffer.alloc(startLength);
    const length = readSync(descriptor, bytes);
    return bytes.toString('utf8', 0, length).replaceAll('\r\n', '\n');
  } finally {
    closeSync(descriptor);
  }
}

/** A missing or empty file or folder holds nothing to lose. Symbolic links are followed. */
export function mayReplace(place: string, signature: Signature): boolean {
  if (!existsSync(place)) return true;
  const stats = statSync(place);
  if (stats.isDirectory()) {
    const names = readdirSync(place).filter((name) => !desktopLitter.includes(name));
    return signature.folder !== undefined && (names.length === 0 || signature.folder(names, place));
  }
  return signature.file !== undefined && (stats.size === 0 || signature.file(startOfFile(place)));
}

export function requireOurs(place: string, signature: Signature, fix: string): void {
  if (mayReplace(place, signature)) return;
  const name = relativeTo(process.cwd(), place);
  throw new UsageError(`${name} was not written by Readthrough, so it is left as it is. ${fix}`);
}

export function removeIfOurs(place: string, signature: Signature): void {
  if (existsSync(place) && mayReplace(place, signature))
    rmSync(place, { recursive: true, force: true });
}

/** The new content arrives by one rename, so that a full disk or a kill leaves the old content whole. */
export function replaceFile(file: string, content: string | Buffer): void {
  const stats = statSync(file, { throwIfNoEntry: false });
  // A device or a pipe, such as /dev/stdout, must be written to directly.
  if (stats && !stats.isFile()) return writeFileSync(file, content);

  const target = stats ? realpathSync(file) : file;
  const draft = path.join(path.dirname(target), `.${path.basename(target)}.${process.pid}`);
  mkdirSync(path.dirname(target), { recursive: true });
  try {
    writeFileSync(draft, content);
    if (stats) chmodSync(draft, stats.mode);
    renameSync(draft, target);
  } finally {
    rmSync(draft, { force: true });
  }
}

/** Either all files are replaced, or none is. */
export function replaceAll(contents: Map<string, Buffer>): void {
  const originals = new Map<string, Buffer>();
  try {
    for (const file of contents.keys()) accessSync(file, constants.W_OK);
    for (const [file, content] of contents) {
      const original = readFileSync(file);
      replaceFile(file, content);
      originals.set(file, original);
    }
  } catch (error) {
    for (const [file, original] of originals) replaceFile(file, original);
    throw error;
  }
}

// Readthrough replaces only what it wrote. Every command asks here before it replaces or removes a file.
import { closeSync, existsSync, openSync, readdirSync, readSync, rmSync, statSync } from 'node:fs';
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

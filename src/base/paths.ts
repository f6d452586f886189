import { existsSync, realpathSync, statSync } from 'node:fs';
import path from 'node:path';

/** The path is relative to `root`, and has forward slashes on every system. */
export function relativeTo(root: string, file: string): string {
  return path.relative(root, path.resolve(root, file)).split(path.sep).join('/');
}

/** A folder counts as inside itself. */
export function isInside(folder: string, file: string): boolean {
  const relative = path.relative(folder, file);
  return relative !== '..' && !relative.startsWith(`..${path.sep}`) && !path.isAbsolute(relative);
}

export function isFile(file: string): boolean {
  return existsSync(file) && statSync(file).isFile();
}

/** Symbolic links are followed as far as the path exists. */
export function realPlace(file: string): string {
  if (existsSync(file)) return realpathSync(file);
  const parent = path.dirname(file);
  return parent === file ? file : path.join(realPlace(parent), path.basename(file));
}

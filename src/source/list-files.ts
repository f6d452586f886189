import { readdirSync, realpathSync, statSync, type Dirent, type Stats } from 'node:fs';
import path from 'node:path';

/** The callback gets the absolute path of a folder that cannot be read. */
export type OnUnreadable = (folder: string, error: unknown) => void;

/** Hidden files and packages are no part of a project. */
export function isListed(name: string): boolean {
  return !name.startsWith('.') && name !== 'node_modules';
}

/**
 * The paths are relative to `root`, with forward slashes. Symbolic links are followed, unless they
 * lead back to a folder that contains them.
 */
export function listFiles(root: string, onUnreadable?: OnUnreadable): string[] {
  const files: string[] = [];
  const visit = (prefix: string, ancestors: string[]): void => {
    const folder = path.join(root, prefix);
    let real: string;
    let entries: Dirent[];
    try {
      real = realpathSync(folder);
      entries = ancestors.includes(real) ? [] : readdirSync(folder, { withFileTypes: true });
    } catch (error) {
      return onUnreadable?.(folder, error);
    }
    for (const entry of entries) {
      const target = isListed(entry.name) ? targetOf(entry, folder) : undefined;
      if (target?.isFile()) files.push(prefix + entry.name);
      else if (target?.isDirectory()) visit(`${prefix}${entry.name}/`, [...ancestors, real]);
    }
  };
  visit('', []);
  return files;
}

/** A broken symbolic link gives undefined. */
function targetOf(entry: Dirent, folder: string): Dirent | Stats | undefined {
  if (!entry.isSymbolicLink()) return entry;
  try {
    return statSync(path.join(folder, entry.name));
  } catch {
    return undefined;
  }
}

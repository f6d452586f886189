// A project's files may come from the disk, from an editor's unsaved texts, or from memory.
import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import path from 'node:path';
import { isInside, relativeTo } from '../base/paths.js';
import { isListed, listFiles, type OnUnreadable } from './list-files.js';
import type { Node } from './tree.js';

/** Names of files and folders are relative to `root`, or absolute. */
export interface Texts {
  readonly root: string;
  /** The config may name this encoding for files that are not UTF-8. */
  readonly encoding?: string;
  kindOf(name: string): 'file' | 'folder' | undefined;
  /** The size is in bytes, and is found without reading the file. */
  sizeOf(file: string): number;
  /** A missing file throws an error. */
  read(file: string): Buffer;
  /**
   * The files below the folder are listed relative to it, with forward slashes. Hidden files and
   * packages are left out, and so is a folder that cannot be read.
   */
  filesIn(folder: string, onUnreadable?: OnUnreadable): string[];
  /** The result is an absolute path, with symbolic links followed. */
  realPath(name: string): string;
  /** An unsaved file's content comes from memory, not from the disk. */
  isUnsaved(file: string): boolean;
  /** An editor loads a project again and again, so it caches each file's parsed YAML here. */
  readonly parsed?: Map<string, { text: string; documents: Node[] }>;
}

export function diskTexts(root: string): Texts {
  const absolute = (name: string): string => path.resolve(root, name);
  const kindOf: Texts['kindOf'] = (name) => {
    // existsSync also answers for names that the system refuses, such as one with a NUL in it.
    if (!existsSync(absolute(name))) return undefined;
    return statSync(absolute(name)).isDirectory() ? 'folder' : 'file';
  };
  return {
    root,
    kindOf,
    sizeOf: (file) => statSync(absolute(file)).size,
    read: (file) => readFileSync(absolute(file)),
    filesIn: (folder, onUnreadable) =>
      kindOf(folder) === 'folder' ? listFiles(absolute(folder), onUnreadable) : [],
    realPath: (name) => realpathSync(absolute(name)),
    isUnsaved: () => false,
  };
}

/** This project has no files, and serves as a base for `withUnsaved`. */
export function noTexts(root: string): Texts {
  const missing = (file: string): never => {
    throw new Error(`There is no file "${file}".`);
  };
  return {
    root,
    kindOf: () => undefined,
    sizeOf: missing,
    read: missing,
    filesIn: () => [],
    realPath: (name) => path.resolve(root, name),
    isUnsaved: () => false,
  };
}

/** The contents replace the files of the same names in `saved`, or are added to them. */
export function withUnsaved(
  saved: Texts,
  contents: Iterable<[file: string, content: string | Buffer]>,
): Texts {
  const { root } = saved;
  const unsaved = new Map(
    [...contents].map(([file, content]) => [path.resolve(root, file), Buffer.from(content)]),
  );
  const contentOf = (file: string): Buffer | undefined => unsaved.get(path.resolve(root, file));
  const unsavedIn = (name: string): string[] => {
    const folder = path.resolve(root, name);
    return [...unsaved.keys()]
      .filter((file) => isInside(folder, file))
      .map((file) => relativeTo(folder, file));
  };
  const isListedPath = (file: string): boolean => file.split('/').every(isListed);
  return {
    root,
    encoding: saved.encoding,
    kindOf(name) {
      if (contentOf(name)) return 'file';
      return saved.kindOf(name) ?? (unsavedIn(name).length > 0 ? 'folder' : undefined);
    },
    sizeOf: (file) => contentOf(file)?.length ?? saved.sizeOf(file),
    read: (file) => contentOf(file) ?? saved.read(file),
    filesIn(folder, onUnreadable) {
      const all = [
        ...saved.filesIn(folder, onUnreadable),
        ...unsavedIn(folder).filter(isListedPath),
      ];
      return [...new Set(all)];
    },
    realPath(name) {
      if (saved.kindOf(name)) return saved.realPath(name);
      return path.resolve(saved.realPath('.'), relativeTo(root, name));
    },
    isUnsaved: (file) => contentOf(file) !== undefined || saved.isUnsaved(file),
  };
}

// Where a project's files come from: the disk, an editor's unsaved texts, or memory.
import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import path from 'node:path';
import { isInside, relativeTo } from '../base/paths.js';
import { isListed, listFiles, type OnUnreadable } from './list-files.js';
import type { Node } from './tree.js';

/** Names of files and folders are relative to `root`, or absolute. */
export interface Texts {
  readonly root: string;
  /** Of the files that are not UTF-8, where the config names it. */
  readonly encoding?: string;
  kindOf(name: string): 'file' | 'folder' | undefined;
  /** In bytes, without reading it. */
  sizeOf(file: string): number;
  /** Throws where there is no such file. */
  read(file: string): Buffer;
  /**
   * The files below a folder, relative to it, with forward slashes. Hidden files and packages are
   * left out, and so is a folder that cannot be read.
   */
  filesIn(folder: string, onUnreadable?: OnUnreadable): string[];
  /** The absolute path, with symbolic links followed. */
  realPath(name: string): string;
  /** Its content is not the disk's. */
  isUnsaved(file: string): boolean;
  /** For an editor, which loads a project again and again: each file's YAML, as last parsed. */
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

/** A project with no files, to lay unsaved texts over. */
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

/** `saved`, with these contents in place of its own, or beside them. */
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

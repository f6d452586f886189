import {
  copyFileSync,
  cpSync,
  existsSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  realpathSync,
  rmSync,
  statSync,
  symlinkSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { isInside, realPlace, relativeTo } from '../base/paths.js';
import { codeOf } from '../base/problem.js';
import { codeExtension } from '../catalog/code.js';
import type { Folders } from '../catalog/config-types.js';
import type { Config } from '../catalog/config.js';
import { GitTree } from './git-tree.js';
import { findRepository } from './git.js';

type Mirror = (file: string) => string;

/** A revision is the project as it was at a git ref. */
export class Revision {
  private readonly root: string;
  private readonly tree: GitTree;

  constructor(root: string, ref: string) {
    this.root = realpathSync(root);
    this.tree = new GitTree(findRepository(root), ref);
  }

  /** The list has every file of the repository that differs from the ref or is new, relative to the project. */
  changedFiles(): string[] {
    return this.tree.changedFiles().map((file) => relativeTo(this.root, file));
  }

  changedSubmodules(): string[] {
    return this.tree.changedSubmodules().map((folder) => relativeTo(this.root, folder));
  }

  /** This names a submodule that has changed and may hold the project's files, but that cannot be read. */
  unreadSubmodule({ folders }: Config): string | undefined {
    const sources = sourceFolders(folders).map((each) => realPlace(path.resolve(this.root, each)));
    const holdsSources = (submodule: string): boolean =>
      sources.some((folder) => isInside(folder, submodule) || isInside(submodule, folder));
    const unread = this.tree.unreadSubmodules().find(holdsSources);
    return unread && relativeTo(this.root, unread);
  }

  /** Git cannot compare a folder that has an absolute path or is outside the repository, so it counts as unchanged. */
  foldersOutside({ folders }: Config): string[] {
    const isOutside = (folder: string): boolean =>
      path.isAbsolute(folder) || !isInside(this.tree.top, path.resolve(this.root, folder));
    return sourceFolders(folders).filter(isOutside);
  }

  /** `use` gets a copy of the revision in a temporary folder. The working tree and the index are not touched. */
  checkOut<T>(config: Config, use: (root: string) => T): T {
    const folder = realpathSync(mkdtempSync(path.join(tmpdir(), 'readthrough-')));
    // The copy repeats the whole absolute path, so that relative paths which lead out of the repository work too.
    const mirror: Mirror = (file) =>
      path.join(folder, 'tree', file.slice(path.parse(file).root.length));
    try {
      mkdirSync(mirror(this.root), { recursive: true });
      const isWanted = this.wantedFiles(config);
      this.tree.copyTo(mirror, isWanted, path.join(folder, 'index'));
      this.linkUnversioned(config, mirror);
      return use(mirror(this.root));
    } finally {
      rmSync(folder, { recursive: true, force: true });
    }
  }

  /**
   * Code, symbolic links and folders outside the project may reach anywhere in the repository, so
   * they need all of it.
   */
  private wantedFiles({ folders }: Config): (file: string) => boolean {
    const isOwn = (file: string): boolean => file.startsWith(this.root + path.sep);
    const own = this.tree.allFiles().filter(isOwn);
    const isLink = (file: string): boolean =>
      lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink() ?? false;
    const reachesOut =
      sourceFolders(folders).some((each) => !isOwn(realPlace(path.resolve(this.root, each)))) ||
      own.some((file) => codeExtension.test(file) || isLink(file));
    return reachesOut ? () => true : isOwn;
  }

  /** The copy shares what git does not keep: packages, built files, and folders outside the repository. */
  private linkUnversioned(config: Config, mirror: Mirror): void {
    const above: string[] = [];
    for (let folder = this.root; folder !== path.dirname(folder); folder = path.dirname(folder))
      above.push(path.join(folder, 'node_modules'));
    const outside = this.foldersOutside(config).map((each) => path.resolve(this.root, each));

    for (const place of new Set([...this.tree.ignored(), ...above, ...outside])) {
      if (!existsSync(place) || existsSync(mirror(place))) continue;
      const isPackages = path.basename(place) === 'node_modules' && isInside(this.tree.top, place);
      if (isPackages) this.linkPackages(place, mirror);
      else link(place, mirror(place));
    }
  }

  /** A workspace package is a link into the repository. In the copy, it must lead to the package's earlier version. */
  private linkPackages(folder: string, mirror: Mirror): void {
    for (const name of readdirSync(folder)) {
      const installed = path.join(folder, name);
      if (!existsSync(installed)) continue;
      if (name.startsWith('@')) {
        this.linkPackages(installed, mirror);
        continue;
      }
      const real = realpathSync(installed);
      const isWorkspace =
        isInside(this.tree.top, real) &&
        !relativeTo(this.tree.top, real).split('/').includes('node_modules');
      link(isWorkspace ? mirror(real) : real, mirror(installed));
    }
  }
}

function sourceFolders({ features, pages, steps, data, locales }: Folders): string[] {
  return [features, pages, steps, data, locales];
}

function link(target: string, place: string): void {
  mkdirSync(path.dirname(place), { recursive: true });
  const isFile = statSync(target, { throwIfNoEntry: false })?.isFile();
  if (isFile) return copyFileSync(target, place);
  try {
    symlinkSync(target, place, 'junction');
  } catch (error) {
    // Some file systems have no links.
    if (codeOf(error) !== 'ENOTSUP') throw error;
    if (existsSync(target)) cpSync(target, place, { recursive: true, dereference: true });
  }
}

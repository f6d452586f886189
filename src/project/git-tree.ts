// A GitTree compares one repository at one ref with its working tree.
import { cpSync, existsSync, lstatSync, mkdirSync, readlinkSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { isInside, relativeTo } from '../base/paths.js';
import { UsageError } from '../base/problem.js';
import { FormerSubmodule } from './former-submodule.js';
import { complaintOf, findTree, git, listed } from './git.js';

/** All paths are absolute. */
export class GitTree {
  private readonly files: string[] = [];
  private readonly changed: Set<string>;
  private readonly submodules: GitTree[] = [];
  /** These submodules are at another commit than at the ref, or are new or gone, and are not checked out. */
  private readonly unread: string[] = [];
  private readonly former: FormerSubmodule[] = [];
  private readonly tree: string;

  constructor(
    readonly top: string,
    ref: string,
  ) {
    this.tree = findTree(top, ref);
    const changed = listed(top, [
      'diff',
      '--name-only',
      '--no-renames',
      '--no-relative',
      '--ignore-submodules=all',
      '-z',
      this.tree,
      '--',
    ]);
    const untracked = listed(top, ['ls-files', '--others', '--exclude-standard', '-z']);
    this.changed = new Set([...changed, ...untracked].map((file) => path.resolve(top, file)));

    const commitsAtRef = new Map<string, string>();
    for (const entry of listed(top, ['ls-tree', '-r', '-z', this.tree])) {
      const [, type, id = '', name = ''] = /^\d+ (\w+) (\w+)\t([^]*)$/.exec(entry) ?? [];
      if (type === 'blob') this.files.push(path.join(top, name));
      else commitsAtRef.set(path.join(top, name), id);
    }
    this.addSubmodules(commitsAtRef);
  }

  private addSubmodules(commitsAtRef: Map<string, string>): void {
    const commitsNow = new Map<string, string>();
    for (const entry of listed(this.top, ['ls-files', '--stage', '-z'])) {
      const [, id, name = ''] = /^160000 (\w+) \d\t([^]*)$/.exec(entry) ?? [];
      if (id) commitsNow.set(path.join(this.top, name), id);
    }
    for (const folder of new Set([...commitsAtRef.keys(), ...commitsNow.keys()])) {
      const atRef = commitsAtRef.get(folder);
      const now = commitsNow.get(folder);
      if (existsSync(path.join(folder, '.git')))
        this.submodules.push(new GitTree(folder, atRef ?? emptyTreeIn(folder)));
      else if (atRef !== undefined && now === undefined) this.addFormer(folder, atRef);
      else if (atRef !== now) this.unread.push(folder);
    }
  }

  private addFormer(folder: string, commit: string): void {
    const former = FormerSubmodule.find(this.top, this.tree, folder, commit);
    if (!former) return void this.unread.push(folder);
    this.former.push(former);
    for (const file of former.files) this.changed.add(file);
  }

  unreadSubmodules(): string[] {
    return [...this.unread, ...this.submodules.flatMap((each) => each.unreadSubmodules())];
  }

  /** To the repository above it, a submodule with any change in it is one changed path. */
  changedSubmodules(): string[] {
    const changed = this.submodules.filter((each) => each.changedFiles().length > 0);
    return [...changed.map(({ top }) => top), ...this.unread];
  }

  /** A file has changed if it differs from the ref or is new. */
  changedFiles(): string[] {
    return [...this.changed, ...this.submodules.flatMap((each) => each.changedFiles())];
  }

  allFiles(): string[] {
    const inSubmodules = this.submodules.flatMap((each) => each.allFiles());
    return [...this.files, ...inSubmodules, ...this.former.flatMap(({ files }) => files)];
  }

  /** Git knows no earlier state of the files and whole folders that it ignores. */
  ignored(): string[] {
    const own = listed(this.top, [
      'ls-files',
      '--others',
      '--ignored',
      '--exclude-standard',
      '--directory',
      '-z',
    ]);
    return [
      ...own.map((name) => path.resolve(this.top, name)),
      ...this.submodules.flatMap((each) => each.ignored()),
    ];
  }

  /**
   * A file that git calls unchanged is copied from the working tree. A checkout could give it other
   * line ends, or write a pointer in place of its content.
   */
  copyTo(
    mirror: (file: string) => string,
    isWanted: (file: string) => boolean,
    index: string,
  ): void {
    const wanted = this.files.filter(isWanted);
    for (const file of wanted) if (!this.changed.has(file)) this.copyUnchanged(file, mirror);

    const changed = wanted.filter((file) => this.changed.has(file));
    if (changed.length > 0) {
      const env = { GIT_INDEX_FILE: index };
      const input = changed.map((file) => relativeTo(this.top, file)).join('\0');
      try {
        // A sparse checkout would leave files out of the copy too.
        const whole = ['-c', 'core.sparseCheckout=false', '-c', 'index.sparse=false'];
        const checkout = ['checkout-index', '-z', '--stdin', `--prefix=${mirror(this.top)}/`];
        git(this.top, [...whole, 'read-tree', this.tree], { env });
        git(this.top, [...whole, ...checkout], { env, input });
      } catch (error) {
        throw new UsageError(`git cannot give the earlier files.\n${complaintOf(error)}`);
      }
    }
    for (const submodule of this.submodules) submodule.copyTo(mirror, isWanted, index);
    for (const former of this.former) if (former.files.some(isWanted)) former.copyTo(mirror, index);
  }

  private copyUnchanged(file: string, mirror: (file: string) => string): void {
    const stats = lstatSync(file, { throwIfNoEntry: false });
    // A sparse checkout leaves files out.
    if (!stats) return;
    mkdirSync(path.dirname(mirror(file)), { recursive: true });
    if (!stats.isSymbolicLink()) return cpSync(file, mirror(file));
    const target = path.resolve(path.dirname(file), readlinkSync(file));
    symlinkSync(isInside(this.top, target) ? mirror(target) : target, mirror(file));
  }
}

function emptyTreeIn(repository: string): string {
  return git(repository, ['hash-object', '-t', 'tree', '--stdin'], { input: '' }).trim();
}

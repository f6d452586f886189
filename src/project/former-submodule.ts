// A submodule that has been removed or moved has no folder any more, but git keeps its repository.
import { existsSync, mkdirSync } from 'node:fs';
import path from 'node:path';
import { relativeTo } from '../base/paths.js';
import { git, listed, submoduleNames } from './git.js';

export class FormerSubmodule {
  /** The paths are absolute. */
  readonly files: string[];

  private constructor(
    private readonly folder: string,
    private readonly repository: string,
    private readonly commit: string,
  ) {
    const names = listed(repository, [
      ...this.options(repository),
      'ls-tree',
      '-r',
      '--name-only',
      '-z',
      commit,
    ]);
    this.files = names.map((name) => path.join(folder, name));
  }

  /** `tree` had the submodule at `folder` and `commit`. The result is undefined if this clone never fetched that. */
  static find(
    top: string,
    tree: string,
    folder: string,
    commit: string,
  ): FormerSubmodule | undefined {
    const name = submoduleNames(top, `--blob=${tree}:.gitmodules`).get(relativeTo(top, folder));
    if (name === undefined) return undefined;
    const kept = git(top, ['rev-parse', '--git-path', `modules/${name}`]).trim();
    const repository = path.resolve(top, kept);
    try {
      return existsSync(repository) ? new FormerSubmodule(folder, repository, commit) : undefined;
    } catch {
      return undefined;
    }
  }

  copyTo(mirror: (file: string) => string, index: string): void {
    const copy = mirror(this.folder);
    const env = { GIT_INDEX_FILE: index };
    mkdirSync(copy, { recursive: true });
    git(copy, [...this.options(copy), 'read-tree', this.commit], { env });
    git(copy, [...this.options(copy), 'checkout-index', '--all', '--force'], { env });
  }

  /** The repository's own working tree may be gone, so another folder stands in for it. */
  private options(workTree: string): string[] {
    return [`--git-dir=${this.repository}`, `--work-tree=${workTree}`];
  }
}

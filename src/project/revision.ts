import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { codeOf, UsageError } from '../base/problem.js';
import { codeExtension } from '../catalog/code.js';

function git(
  cwd: string,
  args: string[],
  { env = {}, input }: { env?: object; input?: string } = {},
): string {
  const options = {
    cwd,
    input,
    encoding: 'utf8',
    stdio: 'pipe',
    maxBuffer: 2 ** 30,
    env: { ...process.env, GIT_OPTIONAL_LOCKS: '0', ...env },
  } as const;
  return execFileSync('git', args, options);
}

const names = (output: string): string[] => output.split('\0').filter(Boolean);

/** The project as a git ref has it. */
export class Revision {
  private readonly top: string;
  private readonly prefix: string;
  private readonly tree: string;

  constructor(
    private readonly root: string,
    ref: string,
  ) {
    try {
      [this.top = '', this.prefix = ''] = git(root, [
        'rev-parse',
        '--show-toplevel',
        '--show-prefix',
      ]).split('\n');
    } catch (error) {
      throw new UsageError(
        codeOf(error) === 'ENOENT'
          ? 'Comparing with a ref needs git. Install it.'
          : 'Comparing with a ref needs a git repository, and this folder is in none.',
      );
    }
    try {
      this.tree = git(root, ['rev-parse', '--verify', '--end-of-options', `${ref}^{tree}`]).trim();
    } catch {
      throw new UsageError(
        `git knows no ref "${ref}". In CI, fetch it first: a checkout there often has only one commit.`,
      );
    }
  }

  /** Files of the whole repository that differ from the ref or are new, relative to the project. */
  changedFiles(): string[] {
    const listings = [
      ['diff', '--name-only', '--no-renames', '-z', this.tree, '--'],
      ['ls-files', '--others', '--exclude-standard', '-z'],
    ];
    return listings
      .flatMap((args) => names(git(this.top, args)))
      .map((file) => path.posix.relative(`/${this.prefix}`, `/${file}`));
  }

  /** Hands `use` a copy in a temporary folder. The working tree and the index are not touched. */
  checkOut<T>(use: (root: string) => T): T {
    const folder = realpathSync(mkdtempSync(path.join(tmpdir(), 'readthrough-')));
    const copy = path.join(folder, 'tree');
    try {
      const env = { GIT_INDEX_FILE: path.join(folder, 'index') };
      git(this.top, ['read-tree', this.tree], { env });
      const all = names(git(this.top, ['ls-files', '-z'], { env }));
      const own = all.filter((file) => file.startsWith(this.prefix));
      // Code may import from anywhere in the repository.
      const wanted = own.some((file) => codeExtension.test(file)) ? all : own;
      git(this.top, ['checkout-index', '-z', '--stdin', `--prefix=${copy}/`], {
        env,
        input: wanted.join('\0'),
      });
      mkdirSync(path.join(copy, this.prefix), { recursive: true });
      this.linkPackages(copy);
      return use(path.resolve(copy, this.prefix));
    } finally {
      rmSync(folder, { recursive: true, force: true });
    }
  }

  private linkPackages(copy: string): void {
    for (let folder = this.root; ; folder = path.dirname(folder)) {
      const [packages, inTop] = [
        path.join(folder, 'node_modules'),
        path.relative(this.top, folder),
      ];
      const link = path.join(copy, inTop.startsWith('..') ? '..' : inTop, 'node_modules');
      if (existsSync(packages) && !existsSync(link)) symlinkSync(packages, link, 'junction');
      if (folder === path.dirname(folder)) return;
    }
  }
}

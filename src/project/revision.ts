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

/** The files that a git command lists with `-z`. */
function listedFiles(cwd: string, args: string[], env?: object): string[] {
  return git(cwd, args, { env }).split('\0').filter(Boolean);
}

function findRepository(root: string): { top: string; prefix: string } {
  try {
    const output = git(root, ['rev-parse', '--show-toplevel', '--show-prefix']);
    const [top = '', prefix = ''] = output.split('\n');
    return { top, prefix };
  } catch (error) {
    if (codeOf(error) === 'ENOENT')
      throw new UsageError('Comparing with a ref needs git. Install it.');
    throw new UsageError(
      'Comparing with a ref needs a git repository, and this folder is in none.',
    );
  }
}

function findTree(root: string, ref: string): string {
  try {
    return git(root, ['rev-parse', '--verify', '--end-of-options', `${ref}^{tree}`]).trim();
  } catch {
    const fix = 'In CI, fetch it first: a checkout there often has only one commit.';
    throw new UsageError(`git knows no ref "${ref}". ${fix}`);
  }
}

/** The project as a git ref has it. */
export class Revision {
  /** The repository's folder. */
  private readonly top: string;
  /** The project's path from there, with a final slash; empty where they are the same. */
  private readonly prefix: string;
  private readonly tree: string;

  constructor(
    private readonly root: string,
    ref: string,
  ) {
    const { top, prefix } = findRepository(root);
    this.top = top;
    this.prefix = prefix;
    this.tree = findTree(root, ref);
  }

  /** Files of the whole repository that differ from the ref or are new, relative to the project. */
  changedFiles(): string[] {
    const { top, prefix, tree } = this;
    const changed = listedFiles(top, ['diff', '--name-only', '--no-renames', '-z', tree, '--']);
    const untracked = listedFiles(top, ['ls-files', '--others', '--exclude-standard', '-z']);
    return [...changed, ...untracked].map((file) => path.posix.relative(`/${prefix}`, `/${file}`));
  }

  /** Hands `use` a copy in a temporary folder. The working tree and the index are not touched. */
  checkOut<T>(use: (root: string) => T): T {
    const folder = realpathSync(mkdtempSync(path.join(tmpdir(), 'readthrough-')));
    const copy = path.join(folder, 'tree');
    try {
      const env = { GIT_INDEX_FILE: path.join(folder, 'index') };
      git(this.top, ['read-tree', this.tree], { env });
      const all = listedFiles(this.top, ['ls-files', '-z'], env);
      const own = all.filter((file) => file.startsWith(this.prefix));
      // Code may import from anywhere in the repository.
      const wanted = own.some((file) => codeExtension.test(file)) ? all : own;
      const input = wanted.join('\0');
      git(this.top, ['checkout-index', '-z', '--stdin', `--prefix=${copy}/`], { env, input });
      mkdirSync(path.join(copy, this.prefix), { recursive: true });
      this.linkPackages(copy);
      return use(path.resolve(copy, this.prefix));
    } finally {
      rmSync(folder, { recursive: true, force: true });
    }
  }

  /** Lets the copy's code find the packages that are installed in and above the project. */
  private linkPackages(copy: string): void {
    for (let folder = this.root; ; folder = path.dirname(folder)) {
      const packages = path.join(folder, 'node_modules');
      const fromTop = path.relative(this.top, folder);
      const isAboveTop = fromTop.startsWith('..');
      const link = path.join(copy, isAboveTop ? '..' : fromTop, 'node_modules');
      if (existsSync(packages) && !existsSync(link)) symlinkSync(packages, link, 'junction');
      if (folder === path.dirname(folder)) return;
    }
  }
}

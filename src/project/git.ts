import { execFileSync } from 'node:child_process';
import { existsSync, realpathSync } from 'node:fs';
import { devNull } from 'node:os';
import path from 'node:path';
import { isInside } from '../base/paths.js';
import { codeOf, UsageError } from '../base/problem.js';

/** Git runs without the repository's hooks, and without touching its index. */
export function git(
  cwd: string,
  args: string[],
  { env = {}, input }: { env?: object; input?: string } = {},
): string {
  return execFileSync('git', ['-c', `core.hooksPath=${devNull}`, ...args], {
    cwd,
    input,
    encoding: 'utf8',
    stdio: 'pipe',
    maxBuffer: 2 ** 30,
    env: { ...environmentFor(cwd), GIT_OPTIONAL_LOCKS: '0', LC_ALL: 'C', ...env },
  });
}

/** Git gives these to a hook. They describe one repository, and as seen from the top of its working tree. */
const repositoryVariables =
  /^GIT_(?:DIR|WORK_TREE|IMPLICIT_WORK_TREE|COMMON_DIR|INDEX_FILE|PREFIX|OBJECT_DIRECTORY|INTERNAL_SUPER_PREFIX)$/;

/** Git finds the repository from the folder, unless a person has named one for a working tree that has no `.git`. */
function environmentFor(cwd: string): NodeJS.ProcessEnv {
  const others = Object.entries(process.env).filter(([name]) => !repositoryVariables.test(name));
  const environment = Object.fromEntries(others);
  const { GIT_DIR: folder, GIT_WORK_TREE: workTree } = process.env;
  if (!folder || !workTree) return environment;
  const top = path.resolve(workTree);
  const discovered = repositoryTop(cwd);
  const isNamed = isInside(top, cwd) && !(discovered && isInside(top, discovered));
  return isNamed
    ? { ...environment, GIT_DIR: path.resolve(folder), GIT_WORK_TREE: top }
    : environment;
}

/** The top is the nearest folder that has a `.git`. Finding it needs no git. */
export function repositoryTop(folder: string): string | undefined {
  if (existsSync(path.join(folder, '.git'))) return folder;
  return folder === path.dirname(folder) ? undefined : repositoryTop(path.dirname(folder));
}

/** `args` must include `-z`, so that git ends each entry with a NUL. */
export function listed(cwd: string, args: string[]): string[] {
  return git(cwd, args).split('\0').filter(Boolean);
}

export function complaintOf(error: unknown): string {
  return String((error as { stderr?: string }).stderr ?? error).trim();
}

export function findRepository(root: string): string {
  try {
    return realpathSync(git(root, ['rev-parse', '--show-toplevel']).replace(/\n$/, ''));
  } catch (error) {
    if (codeOf(error) === 'ENOENT')
      throw new UsageError('Comparing with a ref needs git. Install it.');
    if (complaintOf(error).includes('not a git repository'))
      throw new UsageError(
        'Comparing with a ref needs a git repository, and this folder is in none.',
      );
    // Another user may own the repository, for example. Git's own message says what to do.
    throw new UsageError(`git cannot read this repository.\n${complaintOf(error)}`);
  }
}

export function findTree(folder: string, ref: string): string {
  try {
    return git(folder, ['rev-parse', '--verify', '--end-of-options', `${ref}^{tree}`]).trim();
  } catch {
    const fix = 'In CI, fetch it first: a checkout there often has only one commit.';
    throw new UsageError(`git knows no ref "${ref}". ${fix}`);
  }
}

/** The names are keyed by the submodules' paths. `source` is the option of `git config` that names a .gitmodules. */
export function submoduleNames(top: string, source: string): Map<string, string> {
  const names = new Map<string, string>();
  try {
    for (const entry of listed(top, [
      'config',
      source,
      '-z',
      '--get-regexp',
      String.raw`\.path$`,
    ])) {
      const [, name = '', folder = ''] = /^submodule\.(.*)\.path\n([^]*)$/.exec(entry) ?? [];
      names.set(folder, name);
    }
  } catch {
    // There is no such file, or it has no entry.
  }
  return names;
}

/** Every git that this process starts from now on lists a submodule that has any change, whatever it is set to ignore. */
export function revealSubmoduleChanges(root: string): void {
  const names = submoduleNames(findRepository(root), '--file=.gitmodules').values();
  for (const key of [
    'diff.ignoreSubmodules',
    ...[...names].map((name) => `submodule.${name}.ignore`),
  ]) {
    const count = Number(process.env.GIT_CONFIG_COUNT ?? 0);
    process.env[`GIT_CONFIG_KEY_${count}`] = key;
    process.env[`GIT_CONFIG_VALUE_${count}`] = 'none';
    process.env.GIT_CONFIG_COUNT = String(count + 1);
  }
}

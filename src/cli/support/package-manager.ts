// This file detects a project's package manager, for the workflow that `init` writes.
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';

export interface PackageManager {
  /** These steps of the workflow install the project's packages. */
  install: string[];
  /** This command runs an installed program. */
  exec: string;
  /** The packages are installed from this folder. */
  folder: string;
}

const corepack = 'run: corepack enable';
const managers = {
  npm: { install: ['run: npm ci'], exec: 'npx' },
  pnpm: { install: [corepack, 'run: pnpm install --frozen-lockfile'], exec: 'pnpm exec' },
  yarn: { install: [corepack, 'run: yarn install --immutable'], exec: 'yarn' },
  // Yarn 1 prints a banner to standard output, where the review's text goes.
  yarnClassic: { install: ['run: yarn install --frozen-lockfile'], exec: 'yarn --silent' },
  bun: {
    install: ['uses: oven-sh/setup-bun@v2', 'run: bun install --frozen-lockfile'],
    exec: 'bunx',
  },
};

/** The nearest folder with a lock file, or with `packageManager` in its package.json, decides. The default is npm. */
export function packageManagerOf(project: string): PackageManager {
  for (let folder = project; ; folder = path.dirname(folder)) {
    const name = managerIn(folder);
    if (name) return { ...managers[name], folder };
    const isTop = existsSync(path.join(folder, '.git')) || folder === path.dirname(folder);
    if (isTop) return { ...managers.npm, folder: project };
  }
}

function managerIn(folder: string): keyof typeof managers | undefined {
  const has = (name: string): boolean => existsSync(path.join(folder, name));
  const textOf = (name: string): string =>
    has(name) ? readFileSync(path.join(folder, name), 'utf8') : '';
  const [, declared, version] =
    /"packageManager": *"(\w+)@(\d+)/.exec(textOf('package.json')) ?? [];
  const yarn =
    textOf('yarn.lock').includes('__metadata:') || Number(version) > 1 ? 'yarn' : 'yarnClassic';

  if (declared === 'yarn') return yarn;
  if (declared === 'npm' || declared === 'pnpm' || declared === 'bun') return declared;
  if (has('pnpm-lock.yaml')) return 'pnpm';
  if (has('yarn.lock')) return yarn;
  if (has('bun.lock') || has('bun.lockb')) return 'bun';
  return has('package-lock.json') ? 'npm' : undefined;
}

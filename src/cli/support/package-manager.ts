// This file detects a project's package manager, for the workflow that `init` writes.
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';

export interface PackageManager {
  /** These steps of the workflow install the project's packages. */
  install: string[];
  /** This command runs an installed program. */
  exec: string;
}

const corepack = 'run: corepack enable';
const managers = {
  npm: { install: ['run: npm ci'], exec: 'npx' },
  pnpm: { install: [corepack, 'run: pnpm install --frozen-lockfile'], exec: 'pnpm exec' },
  yarn: { install: [corepack, 'run: yarn install --immutable'], exec: 'yarn' },
  yarnClassic: { install: ['run: yarn install --frozen-lockfile'], exec: 'yarn' },
  bun: {
    install: ['uses: oven-sh/setup-bun@v2', 'run: bun install --frozen-lockfile'],
    exec: 'bunx',
  },
};

/** The nearest folder with a lock file, or with `packageManager` in its package.json, decides. The default is npm. */
export function packageManagerOf(folder: string): PackageManager {
  const textOf = (name: string): string | undefined =>
    existsSync(path.join(folder, name)) ? readFileSync(path.join(folder, name), 'utf8') : undefined;
  const has = (name: string): boolean => existsSync(path.join(folder, name));
  const declared = /"packageManager": *"(\w+)@(\d+)/.exec(textOf('package.json') ?? '') ?? [];

  if (has('pnpm-lock.yaml') || declared[1] === 'pnpm') return managers.pnpm;
  if (has('yarn.lock') || declared[1] === 'yarn') {
    const isModern = textOf('yarn.lock')?.includes('__metadata:') || Number(declared[2]) > 1;
    return isModern ? managers.yarn : managers.yarnClassic;
  }
  if (has('bun.lock') || has('bun.lockb') || declared[1] === 'bun') return managers.bun;
  const parent = path.dirname(folder);
  return has('package-lock.json') || has('.git') || parent === folder
    ? managers.npm
    : packageManagerOf(parent);
}

/** The template is written for npm. */
export function workflowFor(template: string, { install, exec }: PackageManager): string {
  return template
    .replaceAll('run: npm ci', install.join('\n      - '))
    .replaceAll('npx ', `${exec} `);
}

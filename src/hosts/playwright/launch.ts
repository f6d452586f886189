import { spawn } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { createInterface } from 'node:readline';
import type { RunResults } from '../../run/results.js';
import { resolveLibrary } from '../../base/library.js';
import { UsageError } from '../../base/problem.js';
import type { Masker } from '../../run/secrets/masker.js';

export interface Slot {
  folder: string;
  /** 1, unless another run is under way in this project. */
  number: number;
  release(): void;
}

export function cacheFolder(root: string): string {
  const folder = path.join(root, '.readthrough');
  mkdirSync(folder, { recursive: true });
  if (!existsSync(path.join(folder, '.gitignore'))) writeFileSync(path.join(folder, '.gitignore'), '*\n');
  return folder;
}

export function isRunning(pid: number): boolean {
  try {
    return pid > 0 && process.kill(pid, 0);
  } catch (error) {
    return (error as { code?: string }).code === 'EPERM';
  }
}

/** An empty folder for one run. Its name is part of Playwright's test ids, so the first free one is reused for `--last-failed`. */
export function takeSlot(root: string): Slot {
  for (let number = 1; ; number++) {
    const folder = path.join(cacheFolder(root), `run-${number}`);
    const lock = `${folder}.pid`;
    const release = (): void => [folder, lock].forEach((file) => rmSync(file, { recursive: true, force: true }));
    try {
      writeFileSync(lock, String(process.pid), { flag: 'wx' });
    } catch (error) {
      if ((error as { code?: string }).code !== 'EEXIST') throw error;
      const owner = existsSync(lock) ? readFileSync(lock, 'utf8') : '';
      // A run that was killed left its folder behind. Taking it over at once could race with another run, so it is only freed.
      if (owner && !isRunning(Number(owner))) release();
      continue;
    }
    rmSync(folder, { recursive: true, force: true });
    return { folder, number, release };
  }
}

function playwrightCli(): string {
  try {
    return resolveLibrary('@playwright/test/cli');
  } catch {
    throw new UsageError('Running needs Playwright. Install it with `npm install --save-dev @playwright/test`.');
  }
}

/** Runs Playwright's command line to its end. A signal asks it to stop, so that it closes its browsers and servers. */
export async function launchPlaywright(
  args: string[],
  { cwd, env, masker }: { cwd: string; env: Record<string, string | undefined>; masker?: Masker },
): Promise<number> {
  // Workers mask their own output; this catches a web server's.
  const pipe = masker && !masker.isEmpty ? masker : undefined;
  const child = spawn(process.execPath, [playwrightCli(), ...args], {
    cwd,
    env: { ...process.env, ...env },
    stdio: ['inherit', pipe ? 'pipe' : 'inherit', pipe ? 'pipe' : 'inherit'],
  });
  for (const name of ['stdout', 'stderr'] as const) {
    const input = child[name];
    if (input && pipe) createInterface({ input }).on('line', (line) => process[name].write(`${pipe.mask(line)}\n`));
  }
  const signals = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
  const stop = (): void => void child.kill('SIGINT');
  for (const signal of signals) process.on(signal, stop);
  const status = await new Promise<number>((resolve, reject) =>
    child.on('error', reject).on('close', (code) => resolve(code ?? 130)),
  );
  for (const signal of signals) process.off(signal, stop);
  return status;
}

export function readResults(folder: string): RunResults | undefined {
  const file = path.join(folder, 'results.json');
  return existsSync(file) ? (JSON.parse(readFileSync(file, 'utf8')) as RunResults) : undefined;
}

// The project's .readthrough/ folder, in which each run keeps what it needs while it lasts.
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { codeOf } from '../base/problem.js';

export function cacheFolder(root: string): string {
  const folder = path.join(root, '.readthrough');
  const ignoreFile = path.join(folder, '.gitignore');
  mkdirSync(folder, { recursive: true });
  if (!existsSync(ignoreFile)) writeFileSync(ignoreFile, '*\n');
  return folder;
}

export function isRunning(pid: number): boolean {
  try {
    return pid > 0 && process.kill(pid, 0);
  } catch (error) {
    // Another user's process cannot be signalled, but it is there.
    return codeOf(error) === 'EPERM';
  }
}

export interface RunSlot {
  folder: string;
  /** 1, unless another run is under way in this project. */
  number: number;
  release(): void;
}

/**
 * An empty folder for one run. Its name is part of Playwright's test ids, so the first free one is
 * reused for `--last-failed`.
 */
export function takeSlot(root: string): RunSlot {
  for (let number = 1; ; number++) {
    const folder = path.join(cacheFolder(root), `run-${number}`);
    const lock = `${folder}.pid`;
    const release = (): void =>
      [folder, lock].forEach((file) => rmSync(file, { recursive: true, force: true }));
    try {
      writeFileSync(lock, String(process.pid), { flag: 'wx' });
    } catch (error) {
      if (codeOf(error) !== 'EEXIST') throw error;
      const owner = existsSync(lock) ? readFileSync(lock, 'utf8') : '';
      // A run that was killed left its folder behind. Taking it over at once could race with
      // another run, so it is only freed.
      if (owner && !isRunning(Number(owner))) release();
      continue;
    }
    rmSync(folder, { recursive: true, force: true });
    return { folder, number, release };
  }
}

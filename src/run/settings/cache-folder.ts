// Each run keeps its working files in the project's .readthrough/ folder while it lasts.
import { existsSync, mkdirSync, rmSync, utimes, writeFileSync } from 'node:fs';
import path from 'node:path';
import { isHeld, lockLifetime, tryToLock } from '../../base/lock.js';

export function cacheFolder(root: string): string {
  const folder = path.join(root, '.readthrough');
  const ignoreFile = path.join(folder, '.gitignore');
  mkdirSync(folder, { recursive: true });
  if (!existsSync(ignoreFile)) writeFileSync(ignoreFile, '*\n');
  return folder;
}

export interface RunSlot {
  folder: string;
  /** The number is 1, unless another run is under way in this project. */
  number: number;
  release(): void;
}

/** A run touches its lock this often, in milliseconds. */
const heartbeat = lockLifetime / 12;

export function isFirstSlotTaken(root: string): boolean {
  return isHeld(path.join(root, '.readthrough', 'run-1.pid'));
}

/**
 * Each run gets an empty folder.
 * Its name is part of Playwright's test ids, so the first free one is reused for `--last-failed`.
 */
export function takeSlot(root: string): RunSlot {
  for (let number = 1; ; number++) {
    const folder = path.join(cacheFolder(root), `run-${number}`);
    const lock = `${folder}.pid`;
    if (!tryToLock(lock)) continue;

    const touch = (): void => utimes(lock, new Date(), new Date(), () => undefined);
    const beating = setInterval(touch, heartbeat).unref();
    const release = (): void => {
      clearInterval(beating);
      for (const file of [folder, lock]) rmSync(file, { recursive: true, force: true });
    };
    rmSync(folder, { recursive: true, force: true });
    return { folder, number, release };
  }
}

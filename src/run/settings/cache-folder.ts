// Each run keeps its working files in the project's .readthrough/ folder while it lasts.
import {
  existsSync,
  mkdirSync,
  readFileSync,
  readlinkSync,
  rmSync,
  statSync,
  utimes,
  writeFileSync,
} from 'node:fs';
import path from 'node:path';
import { codeOf } from '../../base/problem.js';
import { isRunning } from '../../base/process.js';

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

/** A run touches its lock this often, in milliseconds, since the system may reuse a dead run's process id. */
const heartbeat = 10_000;

/** A process that has ended or runs another program is no run of ours. Only a system with /proc reveals that. */
function mayBeOurs(pid: number): boolean {
  if (!existsSync('/proc/self/exe')) return true;
  try {
    return path
      .basename(readlinkSync(`/proc/${pid}/exe`))
      .includes(path.basename(process.execPath));
  } catch (error) {
    return codeOf(error) !== 'ENOENT';
  }
}

function isHeld(lock: string): boolean {
  try {
    const age = Date.now() - statSync(lock).mtimeMs;
    const owner = Number(readFileSync(lock, 'utf8'));
    // The lock's owner may be about to write its id.
    if (!owner) return age < 1_000;
    return age < 12 * heartbeat && owner !== process.pid && isRunning(owner) && mayBeOurs(owner);
  } catch {
    return false;
  }
}

export function isFirstSlotTaken(root: string): boolean {
  return isHeld(path.join(root, '.readthrough', 'run-1.pid'));
}

function tryToLock(lock: string): boolean {
  // A run that was killed has left its lock behind.
  if (existsSync(lock) && !isHeld(lock)) rmSync(lock, { force: true });
  try {
    writeFileSync(lock, String(process.pid), { flag: 'wx' });
    return true;
  } catch (error) {
    if (codeOf(error) === 'EEXIST') return false;
    throw error;
  }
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

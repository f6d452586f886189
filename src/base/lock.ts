// A lock is a file that holds the id of the process that took it. It needs no event loop to stay fresh.
import { existsSync, readFileSync, readlinkSync, rmSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { codeOf } from './problem.js';
import { isRunning } from './process.js';

/** The system may reuse a dead holder's id, so a lock that is not touched for this many milliseconds is free. */
export const lockLifetime = 120_000;

/** A process that has ended or runs another program is none of ours. Only a system with /proc reveals that. */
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

export function isHeld(lock: string): boolean {
  try {
    const age = Date.now() - statSync(lock).mtimeMs;
    const owner = Number(readFileSync(lock, 'utf8'));
    // The lock's owner may be about to write its id.
    if (!owner) return age < 1_000;
    return age < lockLifetime && owner !== process.pid && isRunning(owner) && mayBeOurs(owner);
  } catch {
    return false;
  }
}

export function tryToLock(lock: string): boolean {
  // A process that was killed has left its lock behind.
  if (existsSync(lock) && !isHeld(lock)) rmSync(lock, { force: true });
  try {
    writeFileSync(lock, String(process.pid), { flag: 'wx' });
    return true;
  } catch (error) {
    if (codeOf(error) === 'EEXIST') return false;
    throw error;
  }
}

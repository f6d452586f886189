// Playwright takes as long to load as a small suite takes to check, so the two go side by side.
import { spawn, type ChildProcess } from 'node:child_process';
import { isDeepStrictEqual } from 'node:util';
import { mapValues } from '../base/collections.js';
import { packageFile } from '../base/library.js';

export interface StandbyOrder {
  args: string[];
  /** `null` removes a variable. */
  env: Record<string, string | null>;
}

/** A standby is a Playwright process in this folder and on this terminal, which waits for its command. */
export class Standby {
  private readonly env = { ...process.env };
  private readonly cwd = process.cwd();
  private child: ChildProcess | undefined;

  constructor() {
    const child = spawn(process.execPath, [packageFile('dist', 'standby.js')], {
      stdio: ['inherit', 'inherit', 'inherit', 'ipc'],
    });
    const forget = (): void => void (this.child = undefined);
    this.child = child.on('error', forget).on('exit', forget);
  }

  /** This gives undefined if a fresh process would differ, as when a config has set a variable read on loading. */
  start(
    args: string[],
    cwd: string,
    env: Record<string, string | undefined>,
  ): ChildProcess | undefined {
    const { child } = this;
    const isAsFresh = cwd === this.cwd && isDeepStrictEqual({ ...process.env }, this.env);
    if (!child?.connected || !isAsFresh) return undefined;
    this.child = undefined;
    child.send({ args, env: mapValues(env, (value) => value ?? null) } satisfies StandbyOrder);
    return child;
  }

  /** The process is killed, unless it has been given its command. */
  dismiss(): void {
    this.child?.kill();
    this.child = undefined;
  }
}

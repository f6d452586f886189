import { spawn, type ChildProcess } from 'node:child_process';
import { createInterface } from 'node:readline';
import { resolveLibrary } from '../base/library.js';
import { UsageError } from '../base/problem.js';
import { stopSignals } from '../base/process.js';
import type { Masker } from '../run/secrets/masker.js';
import type { Standby } from './standby.js';

export const interruptedStatus = 130;

function playwrightCli(): string {
  try {
    return resolveLibrary('@playwright/test/cli');
  } catch {
    throw new UsageError(
      'Running needs Playwright. Install it with `npm install --save-dev @playwright/test`.',
    );
  }
}

export interface ProcessOptions {
  cwd: string;
  env: Record<string, string | undefined>;
  masker: Masker;
  /** If Playwright is in the background, our command keeps its input, its output and Ctrl-C to itself. */
  isInBackground: boolean;
  standby?: Standby;
  /** This asks a Playwright in the background to stop. */
  signal?: AbortSignal;
}

/** Playwright's command line runs to its end. A signal asks it to stop, so it closes its browsers and servers. */
export async function runPlaywrightProcess(
  args: string[],
  { cwd, env, masker, isInBackground, standby, signal }: ProcessOptions,
): Promise<number> {
  // Workers mask their own output; this catches a web server's.
  const output = masker.isEmpty && !isInBackground ? 'inherit' : 'pipe';
  const cli = playwrightCli();
  const loaded = output === 'inherit' ? standby?.start(args, cwd, env) : undefined;
  standby?.dismiss();
  const child =
    loaded ??
    spawn(process.execPath, [cli, ...args], {
      cwd,
      env: { ...process.env, ...env },
      stdio: [isInBackground ? 'ignore' : 'inherit', output, output],
      detached: isInBackground && process.platform !== 'win32',
    });
  for (const name of ['stdout', 'stderr'] as const) {
    const input = child[name];
    const destination = process[isInBackground ? 'stderr' : name];
    if (input)
      createInterface({ input }).on('line', (line) => destination.write(`${masker.mask(line)}\n`));
  }
  if (!isInBackground) passSignalsOn(child);
  const stop = (): void => void child.kill('SIGINT');
  signal?.addEventListener('abort', stop);
  child.on('exit', () => signal?.removeEventListener('abort', stop));
  const end = output === 'pipe' ? 'close' : 'exit';
  return new Promise<number>((resolve, reject) =>
    child.on('error', reject).on(end, (code: number | null) => resolve(code ?? interruptedStatus)),
  );
}

/**
 * Playwright takes a second request for an order to drop its clean-ups. A person may mean that with Ctrl-C, but CI sends
 * one signal after another as a matter of course. The listeners stay, so that no signal cuts our own reports short.
 */
function passSignalsOn(child: ChildProcess): void {
  for (const signal of stopSignals)
    process.on(signal, () => {
      if (signal === 'SIGINT' || !child.killed) child.kill('SIGINT');
    });
}

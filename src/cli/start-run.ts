// `readthrough run` begins here, so that Playwright is loading before the rest of our own code is.
import { Standby } from '../launch/standby.js';
import type { RunOptions } from './run.js';

export async function startRun(paths: string[], options: RunOptions): Promise<number> {
  if (options.dryRun) {
    const { narrate } = await import('./narrate.js');
    return narrate(paths, options);
  }
  if (options.watch) {
    const { watchRun } = await import('./support/watch-run.js');
    return watchRun(process.cwd());
  }
  const standby = new Standby();
  try {
    const { checkAndRun } = await import('./run.js');
    return await checkAndRun(paths, options, standby);
  } finally {
    standby.dismiss();
  }
}

// A run that is told to stop, or whose output has gone, must still clean up and write its reports.
import { isRunning } from '../base/process.js';

/**
 * CI and a closing terminal signal every process of a run. Playwright's own would die of it, and so they leave it to our
 * command, which asks them to stop as Ctrl-C does.
 */
export function leaveSignalsToCommand(): void {
  for (const signal of ['SIGTERM', 'SIGHUP']) process.on(signal, () => undefined);
}

/** Playwright would otherwise close the browser at once, before the clean-ups that need it. */
export const browserOutlastsSignals = { handleSIGTERM: false, handleSIGHUP: false };

/** A command that is killed cannot stop its Playwright, which would go on writing into the next run. */
export function stopWithParent(): void {
  const parent = process.ppid;
  const watch = setInterval(() => {
    if (isRunning(parent) && process.ppid === parent) return;
    clearInterval(watch);
    process.kill(process.pid, 'SIGINT');
  }, 200).unref();
}

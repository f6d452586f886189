import { codeOf } from './problem.js';

/** A person sends the first of these with Ctrl-C, and CI or a closing terminal sends the others. */
export const stopSignals = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

export function isRunning(pid: number): boolean {
  try {
    return pid > 0 && process.kill(pid, 0);
  } catch (error) {
    // Another user's process cannot be signalled, but it is there.
    return codeOf(error) === 'EPERM';
  }
}

/** A reader such as `head` may close the pipe early, or a terminal may close. The work still goes on to its end. */
export function outlastClosedOutput(): void {
  const throwUnlessClosed = (error: unknown): void => {
    if (!['EPIPE', 'EIO', 'EOF'].includes(String(codeOf(error)))) throw error;
  };
  for (const stream of [process.stdout, process.stderr]) stream.on('error', throwUnlessClosed);
}

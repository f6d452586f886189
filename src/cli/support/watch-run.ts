// `run --watch` runs the selection once, and then whatever each edit reaches.
import { spawn, type ChildProcess } from 'node:child_process';
import { rmSync } from 'node:fs';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { stopSignals } from '../../base/process.js';
import { interruptedStatus } from '../../launch/playwright-process.js';
import { watchProject } from '../../project/watch.js';
import { cacheFolder } from '../../run/settings/cache-folder.js';
import { printNotice } from './output.js';
import { argumentsWithoutWatch, LastGoodConfig } from './watching.js';
import { readWatchState, watchStateVariable, writeWatchState } from './watch-state.js';

export async function watchRun(root: string): Promise<number> {
  const runs = new WatchedRuns(root);
  const { config } = runs;
  const others = (): string[] => config.settingFiles();
  await watchProject(
    root,
    () => config.folders,
    (files) => runs.noteEdits(files),
    true,
    { others },
  );
  if (process.stdin.isTTY)
    createInterface({ input: process.stdin }).on('line', () => runs.runAll());
  for (const signal of stopSignals) process.on(signal, () => runs.stop());
  runs.runAll();
  return 0;
}

/** A run is never cut short by an edit, since its scenarios have clean-ups. The next one starts when it has ended. */
class WatchedRuns {
  readonly config: LastGoodConfig;
  private readonly stateFile: string;
  private child: ChildProcess | undefined;
  private edited: string[] = [];
  private isAllDue = false;
  private isStopping = false;

  constructor(root: string) {
    this.config = new LastGoodConfig(root);
    this.stateFile = path.join(cacheFolder(root), `watch-${process.pid}.json`);
    process.on('exit', () => rmSync(this.stateFile, { force: true }));
  }

  noteEdits(files: string[]): void {
    this.edited.push(...files);
    this.startIfDue();
  }

  runAll(): void {
    this.isAllDue = true;
    this.startIfDue();
  }

  stop(): void {
    this.isStopping = true;
    if (!this.child) process.exit(interruptedStatus);
    // A run takes a second SIGINT for an order to drop its clean-ups, and Ctrl-C has reached it already.
    this.child.kill('SIGTERM');
  }

  private startIfDue(): void {
    if (this.child || (!this.isAllDue && this.edited.length === 0)) return;
    // A run that stopped at an error of the check has left its edits in the state.
    const earlier = this.isAllDue
      ? { fingerprints: {}, edited: [] }
      : readWatchState(this.stateFile);
    writeWatchState(this.stateFile, { ...earlier, edited: [...earlier.edited, ...this.edited] });
    [this.edited, this.isAllDue] = [[], false];
    this.config.readAgain();
    this.child = spawn(process.execPath, argumentsWithoutWatch(), {
      stdio: ['ignore', 'inherit', 'inherit'],
      env: { ...process.env, [watchStateVariable]: this.stateFile },
    }).on('close', () => this.ended());
  }

  private ended(): void {
    this.child = undefined;
    if (this.isStopping) process.exit(interruptedStatus);
    this.startIfDue();
    const keys = process.stdin.isTTY ? 'Enter to run all again, or Ctrl-C' : 'Ctrl-C';
    if (!this.child) printNotice(`Watching for changes. Press ${keys} to stop.`);
  }
}

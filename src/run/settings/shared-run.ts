// This file lets the workers of a run agree on its settings when no command of ours has started them.
import {
  existsSync,
  linkSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import path from 'node:path';
import { isRunning } from '../../base/process.js';
import { cacheFolder } from './cache-folder.js';
import type { RunSettings } from './settings.js';

/** All workers of one run agree on this. */
export interface SharedRun {
  readonly settings: RunSettings;
  /** The list has the names of the secrets in use, never their values. */
  readonly secrets: string[];
  /** Workers share saved sign-ins and claims of one-time passwords in this folder. */
  readonly stateFolder: string;
  readonly inboxFolder: string;
  /** This is the id of the process that lives for as long as the run does. */
  readonly owner: number;
  /** The set-up of a trial runs with these contents, in Base64, in place of their files. */
  readonly draft?: [file: string, base64: string][];
}

/** The run's folder is removed on exit if this process is its `owner`, or else by a run after the owner's end. */
function newRun(settings: RunSettings, owner: number): SharedRun {
  const cache = cacheFolder(settings.root);
  const remove = (folder: string): void => rmSync(folder, { recursive: true, force: true });
  for (const name of readdirSync(cache)) {
    const earlierOwner = /^host-(\d+)-/.exec(name)?.[1];
    if (earlierOwner && !isRunning(Number(earlierOwner))) remove(path.join(cache, name));
  }
  const stateFolder = path.join(cache, `host-${owner}-${settings.id.slice(0, 8)}`);
  if (owner === process.pid) process.once('exit', () => remove(stateFolder));
  // UI mode makes one run after another, and only one inbox can have the port.
  const inboxFolder = path.join(cache, `host-${owner}-mail`);
  return { settings, secrets: [], stateFolder, inboxFolder, owner };
}

/** A host whose main process loads our code passes the run to its workers through the environment. */
export function inheritedRun(settings: RunSettings): SharedRun {
  const passedDown = process.env.READTHROUGH_HOST_RUN;
  const inherited = passedDown ? (JSON.parse(passedDown) as SharedRun) : undefined;
  if (inherited?.settings.root === settings.root) return inherited;
  const run = newRun(settings, process.pid);
  process.env.READTHROUGH_HOST_RUN = JSON.stringify(run);
  return run;
}

/**
 * Some Playwright workers share only the output folder, which is emptied at the start of each run. The settings of the
 * first worker to write there hold for all.
 */
export function agreedRun(settings: RunSettings, outputDir: string): SharedRun {
  const file = path.join(outputDir, '.readthrough-run.json');
  if (!existsSync(file)) {
    const draft = `${file}.${process.pid}`;
    mkdirSync(outputDir, { recursive: true });
    writeFileSync(draft, JSON.stringify(newRun(settings, process.ppid)));
    try {
      linkSync(draft, file);
    } catch {
      // Another worker was first, or this file system has no links.
      if (!existsSync(file)) renameSync(draft, file);
    }
    rmSync(draft, { force: true });
  }
  return JSON.parse(readFileSync(file, 'utf8')) as SharedRun;
}

export function isDryRun(): boolean {
  return ['1', 'true'].includes(process.env.READTHROUGH_DRY_RUN?.toLowerCase() ?? '');
}

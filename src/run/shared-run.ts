import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync, linkSync } from 'node:fs';
import path from 'node:path';
import { cacheFolder, isRunning } from '../hosts/playwright/launch.js';
import { drawRun, type RunSettings } from './settings.js';

/** Settings for a run that this process owns. Its folder goes when the process ends, or else with the next run. */
export function newHostRun(root: string, owner = process.pid): RunSettings {
  const cache = cacheFolder(root);
  for (const name of readdirSync(cache)) {
    const pid = /^host-(\d+)-/.exec(name)?.[1];
    if (pid && !isRunning(Number(pid))) rmSync(path.join(cache, name), { recursive: true, force: true });
  }
  const run = drawRun();
  const stateFolder = path.join(cache, `host-${owner}-${run.id.slice(0, 8)}`);
  if (owner === process.pid) process.once('exit', () => rmSync(stateFolder, { recursive: true, force: true }));
  return { ...run, root, secrets: [], stateFolder };
}

/** For a host whose main process loads our code before it starts workers. */
export function inheritedRun(root: string): RunSettings {
  const inherited = process.env.READTHROUGH_HOST_RUN && (JSON.parse(process.env.READTHROUGH_HOST_RUN) as RunSettings);
  if (inherited && inherited.root === root) return inherited;
  const settings = newHostRun(root);
  process.env.READTHROUGH_HOST_RUN = JSON.stringify(settings);
  return settings;
}

/** For Playwright workers that meet only in the output folder, which each run starts by emptying. The first one decides. */
export function agreedRun(root: string, outputDir: string): RunSettings {
  const file = path.join(outputDir, '.readthrough-run.json');
  if (!existsSync(file)) {
    const draft = `${file}.${process.pid}`;
    mkdirSync(outputDir, { recursive: true });
    writeFileSync(draft, JSON.stringify(newHostRun(root, process.ppid)));
    try {
      linkSync(draft, file);
    } catch {
      // Another worker was first, or this file system has no links.
      if (!existsSync(file)) renameSync(draft, file);
    }
    rmSync(draft, { force: true });
  }
  return JSON.parse(readFileSync(file, 'utf8')) as RunSettings;
}

export function isDryRun(): boolean {
  return /^(?:1|true)$/i.test(process.env.READTHROUGH_DRY_RUN ?? '');
}

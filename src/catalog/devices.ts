// This file checks Playwright's device names, for commands that must not load Playwright.
import { execFileSync } from 'node:child_process';
import { resolveLibrary } from '../base/library.js';
import { suggest } from '../base/names.js';
import { deviceNames } from './device-names.js';

let installed: string[] | undefined;

/**
 * The installed Playwright may be newer than our list. It is asked in a process of its own, and
 * only about a name that we lack.
 */
function installedDevices(): string[] {
  try {
    const script = 'console.log(JSON.stringify(Object.keys(require(process.argv[1]).devices)))';
    const output = execFileSync(
      process.execPath,
      ['-e', script, resolveLibrary('@playwright/test')],
      { encoding: 'utf8', stdio: 'pipe' },
    );
    return JSON.parse(output) as string[];
  } catch {
    return deviceNames;
  }
}

export function checkDevice(name: string | undefined): string | undefined {
  if (name === undefined || name.includes('${') || deviceNames.includes(name)) return undefined;
  installed ??= installedDevices();
  return installed.includes(name)
    ? undefined
    : `Playwright has no device "${name}".${suggest(name, installed)}`;
}

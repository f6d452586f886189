// Installs what is missing (packages, then browsers) and builds. It needs nothing but Node.
import { spawnSync } from 'node:child_process';
import { existsSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

/** @type {(command: string, env?: Record<string, string>) => boolean} */
const attempt = (command, env = {}) =>
  spawnSync(command, { shell: true, stdio: ['ignore', 2, 2], env: { ...process.env, ...env } })
    .status === 0;

/** @type {(program: string) => boolean} */
const isOnPath = (program) =>
  (process.env.PATH ?? '')
    .split(path.delimiter)
    .some((folder) => existsSync(path.join(folder, program)));

/** @type {(message: string) => never} */
const fail = (message) => {
  console.error(message);
  process.exit(2);
};

const installedAt =
  statSync('node_modules/.package-lock.json', { throwIfNoEntry: false })?.mtimeMs ?? 0;
// todomvc's install scripts fetch from the network, and no package here needs one.
if (
  installedAt < statSync('package-lock.json').mtimeMs &&
  !attempt('npm ci --ignore-scripts --no-audit --no-fund')
)
  fail('The packages could not be installed.');

// The suite needs the full browser too: the headless shell has no notifications or background sync.
const playwrightHasIt = existsSync(
  createRequire(import.meta.url)('@playwright/test').chromium.executablePath(),
);
if (!playwrightHasIt && !(isOnPath('chromium-headless-shell') && isOnPath('chromium'))) {
  const asRoot = process.getuid?.() === 0 ? '' : 'sudo -n ';
  const fromDebian = () =>
    isOnPath('apt-get') &&
    attempt(
      `${asRoot}apt-get update -qq && ${asRoot}apt-get install -y -qq --no-install-recommends chromium-headless-shell chromium fonts-liberation`,
      { DEBIAN_FRONTEND: 'noninteractive' },
    );
  const hasOther = () => ['chromium', 'chromium-browser', 'google-chrome'].some(isOnPath);
  if (!fromDebian() && !attempt('npx playwright install chromium') && !hasOther())
    fail('No browser could be installed. Install Chromium, and run this again.');
}

if (!attempt('npm run --silent prepare')) fail('The build failed.');

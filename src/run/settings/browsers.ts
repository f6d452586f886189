import { existsSync } from 'node:fs';
import path from 'node:path';
import type { BrowserType } from '@playwright/test';
import { isFile } from '../../base/paths.js';
import { UsageError } from '../../base/problem.js';
import { isOtherBrowser } from '../../catalog/browsers.js';
import { browserNames } from '../../plan/options.js';

export interface BrowserChoice {
  browserName: 'chromium' | 'firefox' | 'webkit';
  channel?: string;
  executablePath?: string;
}

type Browsers = Record<BrowserChoice['browserName'], BrowserType>;

/** Without this, a released Firefox drops a click in a frame of another origin, and reports it as done. */
export const releasedFirefoxPrefs = { 'remote.events.async.mouse.enabled': true };

const windows = [
  process.env.PROGRAMFILES,
  process.env['PROGRAMFILES(X86)'],
  process.env.LOCALAPPDATA,
].filter((folder) => folder !== undefined);
const programs = {
  shell: ['chromium-headless-shell', 'chrome-headless-shell', 'headless_shell'],
  chromium: ['chromium', 'chromium-browser', '/Applications/Chromium.app/Contents/MacOS/Chromium'],
  chrome: [
    'google-chrome',
    'google-chrome-stable',
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    ...windows.map((folder) => `${folder}/Google/Chrome/Application/chrome.exe`),
  ],
  msedge: [
    'microsoft-edge',
    'microsoft-edge-stable',
    '/Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge',
    ...windows.map((folder) => `${folder}/Microsoft/Edge/Application/msedge.exe`),
  ],
};

function findProgram(names: string[], root: string): string | undefined {
  const folders = (process.env.PATH ?? '').split(path.delimiter).filter(Boolean);
  const candidates = names.flatMap((name) =>
    /[\\/]/.test(name)
      ? path.resolve(root, name)
      : folders.map((folder) => path.join(folder, name)),
  );
  return candidates.find(isFile);
}

/** `wanted` is one of `browserNames` or a program. Playwright's own browser is preferred to the system's. */
export function chooseBrowser(
  wanted: string,
  playwright: Browsers,
  { root, headed }: { root: string; headed: boolean },
): BrowserChoice {
  if (isOtherBrowser(wanted)) {
    if (existsSync(playwright[wanted].executablePath())) return { browserName: wanted };
    throw new UsageError(
      `No browser was found: ${wanted} is not installed. Run \`npx playwright install ${wanted}\`.`,
    );
  }
  if (!browserNames.includes(wanted)) {
    const executablePath = findProgram([wanted], root);
    if (executablePath) return { browserName: 'chromium', executablePath };
    throw new UsageError(
      `No browser was found at "${wanted}". Give the path of a Chromium program, or one of: ${browserNames.join(', ')}.`,
    );
  }
  const shellWillDo = wanted === 'chromium' && !headed;
  const own = playwright.chromium.executablePath();
  if (wanted.startsWith('chromium')) {
    if (shellWillDo && existsSync(own.replace(/chromium-(\d+).*/, 'chromium_headless_shell-$1')))
      return { browserName: 'chromium' };
    if (existsSync(own)) return { browserName: 'chromium', channel: 'chromium' };
  }
  const names =
    wanted === 'chrome' || wanted === 'msedge'
      ? programs[wanted]
      : [
          ...(shellWillDo ? programs.shell : []),
          ...programs.chromium,
          ...programs.chrome,
          ...programs.msedge,
        ];
  const executablePath = findProgram(names, root);
  if (executablePath) return { browserName: 'chromium', executablePath };
  const install = wanted.replace('-full', '');
  throw new UsageError(
    `No browser was found for "${wanted}". Run \`npx playwright install ${install}\`, install it on this computer, or set READTHROUGH_BROWSER to its path.`,
  );
}

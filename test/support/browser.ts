import { chromium, firefox, webkit } from '@playwright/test';
import { chooseBrowser } from '../../src/run/settings/browsers.js';
import { repository } from './writing.js';

/** These options start the Chromium that `readthrough run` would choose. */
export function browserOptions() {
  const { channel, executablePath } = chooseBrowser(
    'chromium',
    { chromium, firefox, webkit },
    { root: repository, headed: false },
  );
  return { channel, executablePath };
}

export function launchBrowser() {
  return chromium.launch(browserOptions());
}

import { chromium, firefox, webkit } from '@playwright/test';
import { chooseBrowser, releasedFirefoxPrefs } from '../../src/run/settings/browsers.js';
import { browserAt } from './webdriver.js';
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

/** This names the browser of the tests that need no build. */
export const browserName = process.env.TEST_BROWSER ?? 'chromium';

/** The browser is Playwright's own, unless the path of a released Firefox or a WebDriver session is given. */
export function launchBrowser() {
  const { TEST_FIREFOX: executablePath, TEST_WEBDRIVER: session } = process.env;
  if (session) return browserAt(session);
  if (browserName === 'webkit') return webkit.launch();
  const released = {
    channel: 'moz-firefox',
    executablePath,
    firefoxUserPrefs: releasedFirefoxPrefs,
  };
  if (browserName === 'firefox') return firefox.launch(executablePath ? released : {});
  return chromium.launch(browserOptions());
}

import { chromium, firefox, webkit } from '@playwright/test';
import { chooseBrowser } from '../src/run/settings/browsers.js';
import { repository } from './measure.js';

/** Every contender is given the browser that `readthrough run` would choose. */
export function chromiumOptions(): object {
  const { channel, executablePath } = chooseBrowser(
    'chromium',
    { chromium, firefox, webkit },
    { root: repository, headed: false },
  );
  return { channel, executablePath };
}

/** A peer's Playwright config has the reports and options of `readthrough run`. `testDir` is source code. */
export function peerConfig(testDir: string, use: object, further: object = {}): string {
  return `module.exports = {
  testDir: ${testDir},
  fullyParallel: true,
  outputDir: 'reports/artifacts',
  reporter: [['list'], ['html', { outputFolder: 'reports/html', open: 'never' }], ['junit', { outputFile: 'reports/junit.xml' }], ['json', { outputFile: 'reports/results.json' }]],
  use: ${JSON.stringify({ ...use, screenshot: 'only-on-failure', trace: 'on-first-retry' })},
  ...${JSON.stringify(further)},
};\n`;
}

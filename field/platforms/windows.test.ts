// Wine is not Windows, but it has its paths, drives and processes, and runs the real Node for it.
import { chromium } from '@playwright/test';
import { expect, test } from 'vitest';
import { browserOptions } from '../../test/support/browser.js';
import { afterFile } from '../../test/support/clean-ups.js';
import { freePort } from '../../test/support/servers.js';
import {
  copyOfRepository,
  everyCommand,
  expectTestsToPass,
  installedInFolderWithSpace,
  vitest,
} from './checks.js';
import { onWindows, windowsNode } from './wine.js';

const node = await windowsNode();
const forWindows = ['--os', 'win32', '--cpu', 'x64'];

test('every command works in a folder with a space in its name', async () => {
  const project = await installedInFolderWithSpace(...forWindows);
  expect((await node(project, ['--print', 'process.platform'])).output).toContain('win32');

  const port = await freePort();
  const server = await chromium.launchServer({ ...browserOptions(), host: '127.0.0.1' });
  const debugged = await chromium.launch({
    ...browserOptions(),
    args: [`--remote-debugging-port=${port}`],
  });
  afterFile(() => Promise.all([server.close(), debugged.close()]));
  expectTestsToPass(
    await node(project, [onWindows(everyCommand)], {
      TEST_BROWSER_SERVER: server.wsEndpoint(),
      TEST_DEBUGGED_BROWSER: `http://127.0.0.1:${port}`,
    }),
  );
});

test('the unit tests pass', async () => {
  const copy = await copyOfRepository(...forWindows);
  expectTestsToPass(await node(copy, [vitest, 'run', '--project', 'unit'], { NO_COLOR: '1' }));
});

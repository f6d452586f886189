// Debian's WebKitGTK runs the page reader's tests, through plain WebDriver. No scenario can run in it.
import { test } from 'vitest';
import { pollFor } from '../../src/page/waiting.js';
import { afterFile } from '../../test/support/clean-ups.js';
import { freePort } from '../../test/support/servers.js';
import { installFromDebian } from '../apps/machine.js';
import { expectTestsToPass, here, vitest } from './checks.js';

/** These use Playwright's mouse, keyboard, locators or contexts. */
const needPlaywright = '**/{tracked-control,main,recording,gestures,exact-match,watchers}.test.ts';

async function post(url, body) {
  const response = await fetch(url, { method: 'POST', body: JSON.stringify(body) });
  return (await response.json()).value;
}

async function openSession() {
  installFromDebian('webkit2gtk-driver', 'xvfb', 'xauth');
  const port = await freePort();
  const screen = ['--auto-servernum', '--server-args=-screen 0 1400x1000x24'];
  const driver = here.spawn('xvfb-run', [
    ...screen,
    'WebKitWebDriver',
    '--host=127.0.0.1',
    `--port=${port}`,
  ]);
  afterFile(() => driver.stop('SIGTERM'));

  const sessions = `http://127.0.0.1:${port}/session`;
  const { sessionId } = await pollFor(undefined, 60_000, () =>
    post(sessions, { capabilities: {} }).catch(() => undefined),
  );
  // With its toolbar, this window has the viewport of Playwright's pages.
  await post(`${sessions}/${sessionId}/window/rect`, { width: 1280, height: 758 });
  return `${sessions}/${sessionId}`;
}

test('the page reader', async () => {
  const env = { TEST_BROWSER: 'webkit', TEST_WEBDRIVER: await openSession(), NO_COLOR: '1' };
  const args = [vitest, 'run', 'test/in-page', '--exclude', needPlaywright];
  expectTestsToPass(await here.spawn(process.execPath, args, env).done);
});

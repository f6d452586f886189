import { chromium } from '@playwright/test';
import { browserOptions } from '../support/browser.js';
import { freePort } from '../support/servers.js';

/** Runs `record` on a browser in which `act` stands in for a person. Gives the command's result. */
export async function recordIn(project, args, act, { end = 'interrupt', proxy } = {}) {
  const port = await freePort();
  const browser = await chromium.launch({
    ...browserOptions(),
    proxy,
    args: [`--remote-debugging-port=${port}`],
  });
  const page = await browser.newPage();
  const recording = project.start(['record', '--connect', `http://127.0.0.1:${port}`, ...args]);
  try {
    await recording.printed(/Recording/);
    await act(page, recording);
    if (end === 'interrupt') recording.stop();
    if (end === 'close') await browser.close();
    return await recording.done;
  } finally {
    if (recording.child.exitCode === null) await recording.stop();
    await browser.close();
  }
}

/** The steps of a feature, without Given, When and Then. */
export function stepsIn(text) {
  return text
    .split('\n')
    .filter((line) => line.startsWith('    '))
    .map((line) => line.trim().replace(/^(Given|When|Then|And) /, ''));
}

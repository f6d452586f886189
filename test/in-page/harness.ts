// Calls the page reader's functions directly, in one page. The reader is bundled from src/, so no build is needed.
import { readdirSync } from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';
import { launchBrowser } from '../support/browser.js';
import { repository } from '../support/writing.js';

const readerFolder = path.join(repository, 'src/in-page');

/** This gives a script that puts the exports of these files of the reader into the variable `reader`. */
export async function bundleOf(files) {
  const { outputFiles } = await build({
    stdin: {
      contents: files.map((file) => `export * from ${JSON.stringify(`./${file}`)};`).join('\n'),
      resolveDir: readerFolder,
    },
    bundle: true,
    write: false,
    globalName: 'reader',
  });
  return outputFiles[0].text;
}

// The test files of one worker share this module, and so one browser. It ends with the worker.
export const browser = await launchBrowser();
const everyModule = readdirSync(readerFolder, { recursive: true }).filter((file) =>
  file.endsWith('.ts'),
);
const bundle = await bundleOf(everyModule);
export const page = await browser.newPage();
await page.addInitScript(`${bundle}; window.reader = reader;`);

/**
 * Shows the markup, and runs `read(reader, it, argument)` in the page. `reader` has every export of the reader, and `it`
 * is the element with the id "it". `read` travels as source text, so it can use nothing else from its test.
 */
export async function inPage(html, read, argument) {
  // A new document forgets what the last test did. Chromium also stops reading declarative shadow roots in one that has used `innerHTML`.
  await page.goto('about:blank');
  // In Firefox a blank page keeps the base of the last address.
  const base = html.includes('<base') ? '' : '<base href=about:blank>';
  await page.setContent(`<!doctype html>${base}${html}`);
  return readAgain(read, argument);
}

/** Reads the page that is showing, as `inPage` does. */
export function readAgain(read, argument) {
  const call = `(${read})(reader, document.getElementById('it'), ${JSON.stringify(argument)})`;
  return page.evaluate(`(reader.startReading(), ${call})`);
}

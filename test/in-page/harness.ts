// Calls the page reader's functions directly, in one page. The reader is bundled from src/, so no build is needed.
import { readdirSync } from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';
import { launchBrowser } from '../support/browser.js';
import { repository } from '../support/writing.js';

const readerFolder = path.join(repository, 'src/in-page');

async function bundleOfEveryModule() {
  const files = readdirSync(readerFolder, { recursive: true }).filter((file) =>
    file.endsWith('.ts'),
  );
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
const [browser, bundle] = await Promise.all([launchBrowser(), bundleOfEveryModule()]);
export const page = await browser.newPage();
await page.addScriptTag({ content: bundle });

/** Shows the markup, and runs `read` in the page with every export of the reader. */
export async function inPage(html, read) {
  await page.setContent(`<!doctype html>${html}`);
  return page.evaluate(`(reader.startReading(), (${read})(reader))`);
}

import type { Download } from '@playwright/test';
import type { RunningScenario, StepContext } from '../catalog/context.js';
import { defineKeyword } from '../catalog/define.js';
import { decode } from '../source/decode.js';
import { escapeRegExp } from '../source/names.js';
import { Problems } from '../source/problem.js';
import { defineAssertion, quoted, refuseEmpty, requireText } from './support/assertion.js';
import { shorten } from './support/json.js';
import { happens, now } from './support/waiting.js';

const downloads = (): { seen: Download[]; watching?: boolean } => ({ seen: [] });

async function watchDownloads(scenario: RunningScenario): Promise<void> {
  const state = scenario.state(downloads);
  if (state.watching) return;
  state.watching = true;
  await scenario.eachContext((context) => context.on('download', (download) => state.seen.push(download)));
}

/** The latest download whose name fits, once it is complete. */
async function expectDownload(
  context: Pick<StepContext, 'not' | 'timeout' | 'within' | 'scenario'>,
  name: string,
): Promise<Download | undefined> {
  const { seen } = context.scenario.state(downloads);
  const pattern = new RegExp(`^${name.normalize().split('*').map(escapeRegExp).join('.*')}$`);
  const found = (): Download | undefined =>
    seen.findLast((download) => pattern.test(download.suggestedFilename().normalize()));
  await happens(context, `a download named ${quoted(name)}`, () => ({
    holds: found() !== undefined,
    actual: seen.map((download) => quoted(download.suggestedFilename())).join(', ') || 'no download',
  }));
  const failure = await found()?.failure();
  if (failure) throw new Error(`The download started, but failed: ${failure}.`);
  return found();
}

export const files = [
  defineKeyword({
    name: 'upload',
    phrase: 'I upload {file:file} to/in {element}',
    says: 'Uploads {file} to {element}',
    description: 'The file is in data/. The element is a file field, or a button that opens the file chooser.',
    example: 'I upload "avatar.png" to "Photo"',
    kinds: ['file', 'button'],
    async run({ page, timeout }, { element, file }) {
      if (await element.evaluate((it) => it.matches('input[type=file]'))) return element.setInputFiles(file);
      const [chooser] = await Promise.all([page.waitForEvent('filechooser', { timeout }), element.click()]);
      await chooser.setFiles(file);
    },
  }),
  defineAssertion({
    name: 'expectDownload',
    phrase: 'the file {name} should be downloaded',
    says: 'Expects the file {name} to be downloaded',
    description: '`*` in the name stands for any text.',
    example: 'the file "orders.csv" should be downloaded',
    setup: watchDownloads,
    run: (context, { name }) => expectDownload(context, name),
  }),
  defineAssertion({
    name: 'expectDownloadContains',
    phrase: 'the downloaded file {name} should contain {value}',
    says: 'Expects the downloaded file {name} to contain {value}',
    example: 'the downloaded file "orders.csv" should contain "Tea"',
    check: ({ value }) => refuseEmpty(value),
    setup: watchDownloads,
    async run(context, { name, value }) {
      const { timeout, within, scenario } = context;
      const download = await expectDownload({ not: false, timeout, within, scenario }, name);
      // A stream works with a browser on another machine too, where a path does not.
      const bytes = Buffer.concat(await (await download!.createReadStream()).toArray());
      const problems = new Problems();
      const text = (problems.attempt(() => decode(bytes, name, problems)) ?? bytes.toString('latin1')).replaceAll(
        '\r\n',
        '\n',
      );
      await now(context, `containing ${quoted(value)}`, {
        holds: text.normalize().includes(requireText(value).normalize()),
        actual: quoted(shorten(text)),
      });
    },
  }),
];

import type { Download } from '@playwright/test';
import { Problems } from '../base/problem.js';
import { escapeRegExp, quoted } from '../base/text.js';
import type { RunningScenario, StepContext } from '../catalog/context.js';
import { defineKeyword } from '../catalog/define.js';
import { Mismatch } from '../page/mismatch.js';
import { happens, now, quietPeriod } from '../page/waiting.js';
import { decode } from '../source/decode.js';
import { refuseEmpty, requireText } from './support/assertion.js';
import { shorten } from './support/json.js';

/** Those that a step has accepted become `earlier` with the next action, so that they cannot answer for that too. */
const downloads = (): {
  seen: Download[];
  accepted: Download[];
  earlier: Download[];
  watching?: boolean;
} => ({
  seen: [],
  accepted: [],
  earlier: [],
});

function expectAnother({ scenario }: StepContext): void {
  const state = scenario.state(downloads);
  state.earlier = [...state.accepted];
}

function latest(among: Download[], name: string): Download | undefined {
  const pattern = new RegExp(`^${name.normalize().split('*').map(escapeRegExp).join('.*')}$`);
  return among.findLast((download) => pattern.test(download.suggestedFilename().normalize()));
}

async function watchDownloads(scenario: RunningScenario): Promise<void> {
  const state = scenario.state(downloads);
  if (state.watching) return;
  state.watching = true;
  await scenario.eachContext((context) =>
    context.on('download', (download) => state.seen.push(download)),
  );
}

/** The latest download whose name fits, once it is complete. */
async function expectDownload(
  context: Pick<StepContext, 'not' | 'timeout' | 'within' | 'scenario'>,
  name: string,
): Promise<Download | undefined> {
  const { seen, accepted, earlier } = context.scenario.state(downloads);
  const fresh = (): Download[] => seen.filter((download) => !earlier.includes(download));
  const found = (): Download | undefined => latest(fresh(), name);
  await happens(context, `a download named ${quoted(name)}`, () => ({
    holds: found() !== undefined,
    actual:
      fresh()
        .map((download) => quoted(download.suggestedFilename()))
        .join(', ') || 'no download',
  }));
  const failure = await found()?.failure();
  if (failure) throw new Error(`The download started, but failed: ${failure}.`);
  if (!context.not) accepted.push(found()!);
  return found();
}

export const files = [
  defineKeyword({
    name: 'upload',
    phrase: 'I upload {file:file} to/in {element}',
    says: 'Uploads {file} to {element}',
    description:
      'The file is in data/. The element is a file field, or a button that opens the file chooser.',
    example: 'I upload "avatar.png" to "Photo"',
    kinds: ['file', 'button'],
    async run({ page, timeout }, { element, file }) {
      if (await element.evaluate((it) => it.matches('input[type=file]')))
        return element.setInputFiles(file);
      const [chooser] = await Promise.all([
        page.waitForEvent('filechooser', { timeout }),
        element.click(),
      ]);
      await chooser.setFiles(file);
    },
  }),
  defineKeyword({
    name: 'expectDownload',
    phrase: 'the file {name} should be downloaded',
    says: 'Expects the file {name} to be downloaded',
    saysNot: 'Expects the file {name} not to be downloaded',
    assertion: true,
    description: '`*` in the name stands for any text.',
    example: 'the file "orders.csv" should be downloaded',
    setup: watchDownloads,
    prepare: expectAnother,
    run: (context, { name }) => expectDownload(context, name),
  }),
  defineKeyword({
    name: 'expectDownloadContains',
    phrase: 'the downloaded file {name} should contain {value}',
    says: 'Expects the downloaded file {name} to contain {value}',
    saysNot: 'Expects the downloaded file {name} not to contain {value}',
    assertion: true,
    example: 'the downloaded file "orders.csv" should contain "Tea"',
    check: ({ value }) => refuseEmpty(value),
    setup: watchDownloads,
    prepare: expectAnother,
    async run(context, { name, value }) {
      const { timeout, within, scenario } = context;
      const earlier = latest(scenario.state(downloads).earlier, name);
      // The step may mean that earlier file, unless another of its name comes now.
      const download = await expectDownload(
        { not: false, timeout: earlier ? (within ?? quietPeriod) : timeout, within, scenario },
        name,
      ).catch((error: Error) =>
        earlier && error instanceof Mismatch ? earlier : Promise.reject(error),
      );
      // A stream works with a browser on another machine too, where a path does not.
      const bytes = Buffer.concat(await (await download!.createReadStream()).toArray());
      const problems = new Problems();
      const text = (
        problems.attempt(() => decode(bytes, name, problems)) ?? bytes.toString('latin1')
      ).replaceAll('\r\n', '\n');
      await now(context, `containing ${quoted(value)}`, {
        holds: text.normalize().includes(requireText(value).normalize()),
        actual: quoted(shorten(text)),
      });
    },
  }),
];

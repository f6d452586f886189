import type { Download } from '@playwright/test';
import { translate } from '../base/reasons.js';
import { quoted } from '../base/text.js';
import type { RunningScenario, StepContext } from '../catalog/context.js';
import { defineAssertion, defineKeyword, type ObserveContext } from '../catalog/define.js';
import { upload } from '../page/controls/file.js';
import { targetOf } from '../page/target.js';
import { Unanswerable } from '../page/unknown.js';
import { eventWatch, pollFor } from '../page/waiting.js';
import { spells } from '../shared/plain-text.js';
import { escapeRegExp } from '../shared/regexp.js';
import {
  finding,
  quotedList,
  refuseEmpty,
  requireText,
  stateFinding,
  wholeContext,
} from './support/assertion.js';
import { pathInData } from './support/body-text.js';
import { holdsText, type DocumentText } from './support/documents/document-text.js';
import { rowsInFile } from './support/documents/file-rows.js';
import { fileText, isOfNamedFormat } from './support/documents/file-text.js';
import { shorten } from './support/json.js';
import { judgeSomeRows } from './support/some-rows.js';
import { unlessSuspect, type Judged } from './support/suspect-content.js';

/** A download that a step has accepted becomes `earlier` at the next action, so that it cannot count for that too. */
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

interface Downloaded {
  /** This is the latest download whose name fits. It has finished. */
  found: Download | undefined;
  names: string[];
}

async function downloadedSinceAction(scenario: RunningScenario, name: string): Promise<Downloaded> {
  const { seen, accepted, earlier } = scenario.state(downloads);
  const fresh = seen.filter((download) => !earlier.includes(download));
  const found = latest(fresh, name);
  const failure = await found?.failure();
  if (failure) throw new Unanswerable(translate`The download started, but failed: ${failure}.`);
  if (found) accepted.push(found);
  return { found, names: fresh.map((download) => download.suggestedFilename()) };
}

async function downloadedText(
  context: ObserveContext,
  name: string,
): Promise<{ text: DocumentText } & Judged> {
  const { scenario, timeout, within, not } = wholeContext(context);
  const earlier = latest(scenario.state(downloads).earlier, name);
  // The step may mean that earlier file, unless another of its name comes now.
  const limit = earlier ? (within ?? eventWatch) : timeout;
  const fresh = await pollFor(
    undefined,
    limit,
    async () => (await downloadedSinceAction(scenario, name)).found,
  );
  const download = fresh ?? earlier;
  if (!download) {
    const { names } = await downloadedSinceAction(scenario, name);
    throw new Unanswerable(
      translate`No file ${quoted(name)} was downloaded. There was ${quotedList(names, translate`no download`)}.`,
    );
  }
  // A stream, unlike a path, also works with a browser on another machine.
  const stream = await download.createReadStream();
  const bytes = Buffer.concat(await stream.toArray());
  const ownName = download.suggestedFilename();
  const suspicion = isOfNamedFormat(bytes, ownName)
    ? undefined
    : translate`${quoted(ownName)} is not of the format that its name says, so what it lacks proves nothing. If that is expected, first check something that it contains.`;
  return { text: await fileText(bytes, name), subject: download, suspicion, not };
}

function unreadFor(doubt: string, name: string): string {
  return translate`The text of ${quoted(name)} cannot be read for certain: ${doubt}.`;
}

export const files = [
  defineKeyword({
    name: 'upload',
    phrase: 'I upload {file:file} to/in {element}',
    says: 'Uploads {file} to {element}',
    description:
      'The file is in data/. The element is a file field, a drop zone, or a button that opens the file chooser.',
    example: 'I upload "avatar.png" to "Photo"',
    kinds: ['file', 'button'],
    run: (_, { element, file }) => upload(targetOf(element), [file]),
  }),
  defineKeyword({
    name: 'uploadMany',
    phrase: 'I upload these files to/in {element}',
    says: 'Uploads these files to {element}',
    description: 'Name one file from data/ in each row of the table.',
    example: 'I upload these files to "Attachments"',
    kinds: ['file', 'button'],
    table: 'required',
    check: (_, { table = [] }) =>
      table.some((row) => row.length !== 1) ? 'Each row of this table is one file.' : undefined,
    filesInTable: (row) => (row.length === 1 ? 0 : undefined),
    run: ({ table = [], scenario }, { element }) =>
      upload(
        targetOf(element),
        table.flat().map((file) => pathInData(scenario, file)),
      ),
  }),
  defineAssertion({
    name: 'expectDownload',
    phrase: 'the file {name} should be downloaded',
    says: 'Expects the file {name} to be downloaded',
    saysNot: 'Expects the file {name} not to be downloaded',
    description: '`*` in the name stands for any text.',
    example: 'the file "orders.csv" should be downloaded',
    traits: { onlyListens: true, asks: { reads: 'download', alsoExpects: { name: 'wildcard' } } },
    setup: watchDownloads,
    prepare: expectAnother,
    timing: 'event',
    intrusive: true,
    observe: ({ scenario }, { name }) => downloadedSinceAction(scenario, name),
    judge: ({ found, names }, { name }) =>
      finding(
        found !== undefined,
        translate`a download named ${quoted(name)}`,
        quotedList(names, translate`no download`),
      ),
  }),
  defineAssertion({
    name: 'expectDownloadContains',
    phrase: 'the downloaded file {name} should contain {value}',
    says: 'Expects the downloaded file {name} to contain {value}',
    saysNot: 'Expects the downloaded file {name} not to contain {value}',
    description: 'Reads text, PDF, XLSX, ZIP and gzip files, up to 100 MB unpacked.',
    example: 'the downloaded file "orders.csv" should contain "Tea"',
    traits: {
      shownWords: { value: 'text' },
      asks: { reads: 'download', expects: { value: 'part' }, alsoExpects: { name: 'wildcard' } },
    },
    check: ({ value }) => refuseEmpty(value),
    setup: watchDownloads,
    prepare: expectAnother,
    timing: 'once',
    observe: (context, { name }) => downloadedText(context, name),
    judge({ text, ...judged }, { name, value }) {
      const holds = holdsText(text, requireText(value));
      const doubt = holds ? undefined : text.doubt(value);
      if (doubt) return { unknown: unreadFor(doubt, name) };
      return unlessSuspect(
        stateFinding(
          holds,
          translate`containing ${quoted(value)}`,
          quoted(shorten(text.readings[0] ?? '')),
        ),
        judged,
      );
    },
  }),
  defineAssertion({
    name: 'expectDownloadRows',
    phrase: 'the downloaded file {name} should contain these rows',
    says: 'Expects the downloaded file {name} to contain these rows',
    saysNot: 'Expects the downloaded file {name} not to contain these rows',
    description:
      'Reads CSV and XLSX. Start your table with the columns to compare. Its rows must be in the file, in any order. With `should not`, every one of them must be missing.',
    example: 'the downloaded file "orders.csv" should contain these rows',
    table: 'required',
    traits: {
      shownWords: { table: 'text' },
      asks: {
        reads: 'download',
        expects: { table: 'some rows' },
        alsoExpects: { name: 'wildcard' },
      },
    },
    check: (_, { table = [] }) =>
      table.length < 2
        ? 'Put the names of the columns first, and at least one row below them.'
        : undefined,
    setup: watchDownloads,
    prepare: expectAnother,
    timing: 'once',
    async observe(context, { name }) {
      const download = await downloadedText(context, name);
      return { ...download, rows: rowsInFile(download.text, name, context.table?.[0] ?? []) };
    },
    judge({ text, rows, ...judged }, { name }, { table = [] }) {
      const wanted = table.slice(1);
      const found = judgeSomeRows(rows, wanted, true);
      if (!('holds' in found)) return found;
      // A text that some cell has as it stands was read well.
      const isUnread = (cell: string): boolean => !rows.some((row) => spells(row.flat(), cell));
      const doubt = found.holds
        ? undefined
        : wanted.flat().filter(isUnread).map(text.doubt).find(Boolean);
      if (doubt) return { unknown: unreadFor(doubt, name) };
      return unlessSuspect({ ...found, absent: false }, judged);
    },
  }),
];

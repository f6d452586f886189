import { copyFileSync, existsSync, mkdirSync, mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { isInside } from '../../base/paths.js';
import { Masker } from './masker.js';
import { scrub, scrubFile, withheldNotice } from './scrub.js';
import type { Format } from './values.js';

/** People read these fields of a worker's messages. The others are ids and names that the runner relies on. */
const readable = new Set([
  'title',
  'subtitle',
  'message',
  'stack',
  'text',
  'value',
  'description',
  'errorContext',
  'snippet',
]);

/** The function gives the folder of the running test, or undefined if none is running. */
type OutputDir = () => string | undefined;

let guard: { masker: Masker; outputDir: OutputDir } | undefined;

/**
 * The guard masks what a Playwright worker reports before it leaves the process: steps, errors, output and attachments,
 * the trace among them. No reporter can then show a secret, whichever reporters a command line chooses.
 */
export function guardWorker(secrets: (string | undefined)[], outputDir: OutputDir): Masker {
  const masker = guard?.masker ?? new Masker();
  if (!guard) maskMessages(masker);
  guard = { masker, outputDir };
  for (const secret of secrets) masker.add(secret);
  return masker;
}

function maskMessages(masker: Masker): void {
  const { send } = process;
  if (!send) return;
  process.send = (message: unknown, ...rest: unknown[]) => {
    const safe = masker.isEmpty ? message : clean(message, masker);
    return Reflect.apply(send, process, [safe, ...rest]);
  };
}

function clean(data: unknown, masker: Masker): unknown {
  if (Array.isArray(data)) return data.map((item) => clean(item, masker));
  if (typeof data !== 'object' || data === null) return data;
  if (isAttachment(data)) return cleanAttachment(data, masker);
  const entries = Object.entries(data).map(([key, value]) => {
    if (key === 'params' && 'stepId' in data) return [key, masker.maskData(value)];
    if (typeof value !== 'string') return [key, clean(value, masker)];
    if (key === 'buffer') return [key, cleanBase64(value, masker) ?? btoa(withheldNotice)];
    return [key, readable.has(key) ? masker.mask(value) : value];
  });
  return Object.fromEntries(entries);
}

interface Attachment {
  name: string;
  contentType: string;
  path?: string;
  body?: string;
}

function isAttachment(data: { name?: unknown; contentType?: unknown }): data is Attachment {
  return typeof data.contentType === 'string' && typeof data.name === 'string';
}

function cleanBase64(text: string, masker: Masker, format?: Format): string | undefined {
  return scrub(Buffer.from(text, 'base64'), masker, format)?.toString('base64');
}

function cleanAttachment(attachment: Attachment, masker: Masker): Attachment {
  const isOurs = attachment.name.startsWith('_readthrough');
  const name =
    isOurs || attachment.name === 'trace' ? attachment.name : masker.mask(attachment.name);
  const withheld = {
    ...attachment,
    name: `${name} (withheld)`,
    contentType: 'text/plain',
    path: undefined,
    body: btoa(withheldNotice),
  };
  if (attachment.body !== undefined) {
    const body = cleanBase64(attachment.body, masker, isOurs ? 'report' : 'any');
    return body === undefined ? withheld : { ...attachment, name, body };
  }
  if (
    attachment.path === undefined ||
    !existsSync(attachment.path) ||
    attachment.contentType.startsWith('image/png')
  )
    return { ...attachment, name };
  const file = ownCopy(attachment.path);
  return scrubFile(file, masker) ? { ...attachment, name, path: file } : withheld;
}

/** A user's own file is never rewritten. */
function ownCopy(file: string): string {
  const testsFolder = guard?.outputDir();
  if (testsFolder && isInside(path.dirname(testsFolder), file)) return file;
  const outputDir = testsFolder ?? mkdtempSync(path.join(tmpdir(), 'readthrough-'));
  const copy = path.join(outputDir, path.basename(file));
  mkdirSync(outputDir, { recursive: true });
  copyFileSync(file, copy);
  return copy;
}

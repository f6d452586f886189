import { copyFileSync, existsSync, mkdirSync, mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { isFile, isInside } from '../../base/paths.js';
import { Masker } from './masker.js';
import { scrub, scrubFile, withheldNotice } from './scrub.js';
import type { Format } from './values.js';

/** The runner relies on these fields of a worker's messages, which hold its own ids and words. All others are masked. */
const structural = new Set([
  'method',
  'testId',
  'stepId',
  'parentStepId',
  'fatalUnknownTestIds',
  'skipTestsDueToSetupFailure',
  'category',
  'status',
  'expectedStatus',
  'file',
]);

/** These fields are known to be plain text. Any other may also be encoded content, or name a file. */
const readable = new Set(['title', 'subtitle', 'message', 'stack', 'text', 'description']);

/** An annotation of one of these types decides how the runner treats a test. */
const modifiers = new Set(['skip', 'fixme', 'fail', 'slow']);

/** The function gives the folder of the running test, or undefined if none is running. */
type OutputDir = () => string | undefined;

let guard: { masker: Masker; outputDir: OutputDir } | undefined;
let hasSeenMessage = false;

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

/** This is asked once Playwright has reported something. If that went past the guard, secrets would too. */
export function requireGuardAtWork(): void {
  if (guard && !hasSeenMessage)
    throw new Error(
      "This version of Playwright reports in a way that Readthrough cannot keep secrets out of. Use the version that Readthrough's package.json names, or update Readthrough.",
    );
}

function maskMessages(masker: Masker): void {
  const { send } = process;
  if (!send) return;
  process.send = (message: unknown, ...rest: unknown[]) => {
    hasSeenMessage = true;
    return Reflect.apply(send, process, [cleanMessage(message, masker), ...rest]);
  };
}

export function cleanMessage(message: unknown, masker: Masker): unknown {
  // A worker hands its environment on to the next ones, and no reporter sees it.
  const isEnvironment = (message as { method?: unknown } | null)?.method === '__env_produced__';
  return masker.isEmpty || isEnvironment ? message : clean(message, '', masker);
}

/** `key` is the field that holds the data, or the list that it is in. */
function clean(data: unknown, key: string, masker: Masker): unknown {
  if (typeof data === 'string') return cleanText(data, key, masker);
  if (Array.isArray(data)) return data.map((item) => clean(item, key, masker));
  if (typeof data !== 'object' || data === null) return data;
  if (data instanceof Uint8Array)
    return scrub(Buffer.from(data), masker) ?? Buffer.from(withheldNotice);
  if (isAttachment(data)) {
    const { name, contentType, path: file, body, ...others } = cleanAttachment(data, masker);
    return { ...(clean(others, key, masker) as object), name, contentType, path: file, body };
  }
  const entries = Object.entries(data).map(([name, value]) => {
    const isOfStep = name === 'params' && 'stepId' in data;
    return [name, isOfStep ? masker.maskData(value) : clean(value, name, masker)];
  });
  return Object.fromEntries(entries);
}

const base64 = /^[A-Za-z0-9+/]+={0,2}$/;

function cleanText(text: string, key: string, masker: Masker): string {
  if (structural.has(key) || (key === 'type' && modifiers.has(text))) return text;
  if (readable.has(key)) return masker.mask(text);
  if (namesFile(text)) {
    const file = ownCopy(text);
    scrubFile(file, masker);
    return file;
  }
  const isEncoded = text.length % 4 === 0 && base64.test(text);
  if (!isEncoded) return masker.mask(text);
  const scrubbed = cleanBase64(text, masker) ?? btoa(withheldNotice);
  // Standard output that is not text comes in this field. Elsewhere a word may only look like Base64.
  if (key === 'buffer') return scrubbed;
  const isUnchanged = Buffer.from(scrubbed, 'base64').equals(Buffer.from(text, 'base64'));
  return masker.mask(isUnchanged ? text : scrubbed);
}

function namesFile(text: string): boolean {
  return path.isAbsolute(text) && isFile(text);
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

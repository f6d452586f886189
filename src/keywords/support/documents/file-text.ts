// This file extracts the text of a downloaded file.
import { gunzipSync } from 'node:zlib';
import { lazy } from '../../../base/library.js';
import { codeOf, messageOf } from '../../../base/problem.js';
import { translate } from '../../../base/reasons.js';
import { quoted } from '../../../base/text.js';
import { Unanswerable } from '../../../page/unknown.js';
import type { DocumentText } from './document-text.js';
import { pdfText } from './pdf.js';
import { plainText } from './plain-text.js';
import { workbookText } from './workbook.js';

const zip = lazy<typeof import('fflate')>('fflate');

const maxUnpacked = 100 * 2 ** 20;
const maxDepth = 3;
const gzipMark = '\x1f\x8b';

function tooLarge(name: string): Unanswerable {
  return new Unanswerable(
    translate`${quoted(name)} unpacks to more than ${maxUnpacked / 2 ** 20} MB, which is too much to read.`,
  );
}

/** `budget` is shared by the archives inside an archive. */
export async function fileText(
  bytes: Buffer,
  name: string,
  depth = 0,
  budget = { left: maxUnpacked },
): Promise<DocumentText> {
  const start = bytes.toString('latin1', 0, 4);
  const isArchive = start === 'PK\x03\x04';
  if (!isPdf(bytes) && !isArchive && !start.startsWith(gzipMark)) return plainText(bytes, name);
  if (depth >= maxDepth)
    return { readings: [''], doubt: () => translate`its archives are nested too deeply` };
  try {
    if (isArchive) return await archiveText(bytes, name, depth, budget);
    if (!start.startsWith(gzipMark)) return await pdfText(bytes);
    const inner = gunzipSync(bytes, { maxOutputLength: Math.max(1, budget.left) });
    budget.left -= inner.length;
    return await fileText(inner, name, depth + 1, budget);
  } catch (error) {
    if (codeOf(error) === 'ERR_BUFFER_TOO_LARGE') throw tooLarge(name);
    throw error instanceof Unanswerable
      ? error
      : new Unanswerable(translate`${quoted(name)} cannot be read: ${messageOf(error)}`);
  }
}

/** Readers take a PDF whose header is anywhere in its first 1,024 bytes, as after a line that a script has printed. */
function isPdf(bytes: Buffer): boolean {
  const header = bytes.subarray(0, 1024).indexOf('%PDF-');
  return header === 0 || (header > 0 && bytes.includes('endobj', header));
}

const startsByEnding: [ending: RegExp, start: RegExp][] = [
  [/\.pdf$/i, /%PDF-/],
  [/\.(?:zip|xlsx|docx|pptx|od[tsp]|epub)$/i, /^PK/],
  [/\.t?gz$/i, new RegExp(`^${gzipMark}`)],
];

/** An app may send its error page, or an error in JSON, under the name of the file that it could not make. */
export function isOfNamedFormat(bytes: Buffer, name: string): boolean {
  const start = bytes.toString('latin1', 0, 1024);
  const [, expected] = startsByEnding.find(([ending]) => ending.test(name)) ?? [];
  if (expected) return expected.test(start);
  const text = bytes.toString('utf8', 0, 1024).trim();
  const isPage = /^<(?:!doctype html|html|head|body)\b/i.test(text);
  if (/\.(?:csv|tsv|ics|vcf)$/i.test(name)) return !isPage && !/^\{\s*"/.test(text);
  return !isPage || !/\.(?:json|ndjson|xml|ya?ml|txt|sql|png|jpe?g)$/i.test(name);
}

async function archiveText(
  bytes: Buffer,
  name: string,
  depth: number,
  budget: { left: number },
): Promise<DocumentText> {
  const entries = zip().unzipSync(bytes, {
    filter({ originalSize }) {
      if ((budget.left -= originalSize) < 0) throw tooLarge(name);
      return true;
    },
  });
  if ('xl/workbook.xml' in entries) return workbookText(entries);
  const parts: DocumentText[] = [];
  for (const [entry, content] of Object.entries(entries))
    parts.push(await fileText(Buffer.from(content), entry, depth + 1, budget));

  const isDocument = '[Content_Types].xml' in entries || 'mimetype' in entries;
  const doubt = (wanted: string): string | undefined =>
    isDocument
      ? translate`it is an office document, which splits its words among tags`
      : parts.map((part) => part.doubt(wanted)).find(Boolean);
  const firstReadings = parts.map(({ readings }) => readings[0]);
  return {
    readings: [
      [...Object.keys(entries), ...firstReadings].join('\n'),
      ...parts.flatMap(({ readings }) => readings.slice(1)),
    ],
    isLaidOut: parts.some(({ isLaidOut }) => isLaidOut),
    doubt,
  };
}

// This file extracts the text of a downloaded file.
import { gunzipSync } from 'node:zlib';
import { lazy } from '../../base/library.js';
import { codeOf, messageOf, Problems } from '../../base/problem.js';
import { quoted } from '../../base/text.js';
import { Unanswerable } from '../../page/unknown.js';
import { decode } from '../../source/decode.js';

const zip = lazy<typeof import('fflate')>('fflate');
const pdf = lazy<typeof import('unpdf')>('unpdf');
const excel = lazy<typeof import('read-excel-file/node')>('read-excel-file/node');

export interface FileText {
  text: string;
  /** This is false if the file may hold more text than could be read. */
  isWhole: boolean;
  /** The text's spaces and line breaks come from a layout, and so do not count. */
  isLaidOut?: boolean;
}

const maxUnpacked = 100 * 2 ** 20;
const maxDepth = 3;
const gzipMark = '\x1f\x8b';

function tooLarge(name: string): Unanswerable {
  return new Unanswerable(
    `${quoted(name)} unpacks to more than ${maxUnpacked / 2 ** 20} MB, which is too much to read.`,
  );
}

/** `budget` is shared by the archives inside an archive. */
export async function fileText(
  bytes: Buffer,
  name: string,
  depth = 0,
  budget = { left: maxUnpacked },
): Promise<FileText> {
  const start = bytes.toString('latin1', 0, 5);
  const isPacked = ['%PDF-', 'PK\x03\x04', gzipMark].some((mark) => start.startsWith(mark));
  if (!isPacked) return plainText(bytes, name);
  if (depth >= maxDepth) return { text: '', isWhole: false };
  try {
    if (start === '%PDF-') return await pdfText(bytes);
    if (start.startsWith('PK')) return await archiveText(bytes, name, depth, budget);
    const inner = gunzipSync(bytes, { maxOutputLength: Math.max(1, budget.left) });
    budget.left -= inner.length;
    return await fileText(inner, name, depth + 1, budget);
  } catch (error) {
    if (codeOf(error) === 'ERR_BUFFER_TOO_LARGE') throw tooLarge(name);
    throw error instanceof Unanswerable
      ? error
      : new Unanswerable(`${quoted(name)} cannot be read: ${messageOf(error)}`);
  }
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

function plainText(bytes: Buffer, name: string): FileText {
  const problems = new Problems();
  const text = problems.attempt(() => decode(bytes, name, problems));
  return {
    text: (text ?? bytes.toString('latin1')).replaceAll('\r\n', '\n'),
    isWhole: text !== undefined,
  };
}

/** A page with no text may be a scan. */
async function pdfText(bytes: Buffer): Promise<FileText> {
  const document = await pdf().getDocumentProxy(new Uint8Array(bytes), { verbosity: 0 });
  const { text: pages } = await pdf().extractText(document);
  return {
    text: pages.join('\n'),
    isWhole: pages.every((page) => page.trim() !== ''),
    isLaidOut: true,
  };
}

async function archiveText(
  bytes: Buffer,
  name: string,
  depth: number,
  budget: { left: number },
): Promise<FileText> {
  const entries = zip().unzipSync(bytes, {
    filter({ originalSize }) {
      if ((budget.left -= originalSize) < 0) throw tooLarge(name);
      return true;
    },
  });
  if ('xl/workbook.xml' in entries) return workbookText(bytes);
  // Other office files split their words among tags.
  const isDocument = '[Content_Types].xml' in entries || 'mimetype' in entries;
  const parts: FileText[] = [];
  for (const [entry, content] of Object.entries(entries))
    parts.push(await fileText(Buffer.from(content), entry, depth + 1, budget));
  return {
    text: [...Object.keys(entries), ...parts.map(({ text }) => text)].join('\n'),
    isWhole: !isDocument && parts.every(({ isWhole }) => isWhole),
    isLaidOut: parts.some(({ isLaidOut }) => isLaidOut),
  };
}

/** A cell gives its value without its format, and a date is written as 2025-03-01. */
async function workbookText(bytes: Buffer): Promise<FileText> {
  const cellText = (cell: unknown): string =>
    cell instanceof Date ? cell.toISOString().replace('T00:00:00.000Z', '') : String(cell ?? '');
  const sheets = await excel().default(bytes);
  const lines = sheets.flatMap(({ sheet, data }) => [
    sheet,
    ...data.map((row) => row.map(cellText).join('\t')),
  ]);
  return { text: lines.join('\n'), isWhole: true, isLaidOut: true };
}

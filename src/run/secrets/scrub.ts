// This file removes secrets from the files that a run leaves, even inside archives.
import { isUtf8 } from 'node:buffer';
import { existsSync, lstatSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { lazy } from '../../base/library.js';
import type { Masker } from './masker.js';
import { maskValues, type Format } from './values.js';

const zip = lazy<typeof import('fflate')>('fflate');

export const withheldNotice =
  'Readthrough withheld this file: it may hold a secret that could not be removed.\n';

// PNG, JPEG, GIF, WebP and WebM files start with these bytes. They hold no text to mask.
const pixels = /^(?:\x89PNG|\xff\xd8\xff|GIF8|RIFF[^]{4}WEBP|\x1a\x45\xdf\xa3)/; // eslint-disable-line no-control-regex
// PDF, 7z, RAR, bzip2, xz and Zstandard files start with these bytes. We do not decompress them.
const opaque = /^(?:%PDF|7z\xbc\xaf|Rar!|BZh\d|\xfd7zXZ|\x28\xb5\x2f\xfd)/;

const zipStart = 'PK\x03\x04';
const gzipStart = '\x1f\x8b';
const maxArchiveDepth = 4;
/** Playwright's HTML report keeps its data in an archive inside the page. */
const embeddedArchive =
  /(?<=id="playwrightReportBase64"[^>]{0,40}>data:application\/zip;base64,)[^<]*/;

/** The result is the bytes without secrets, or undefined if they cannot be cleaned. */
export function scrub(
  bytes: Buffer,
  masker: Masker,
  format: Format = 'any',
  depth = 0,
): Buffer | undefined {
  const start = bytes.toString('latin1', 0, 12);
  if (pixels.test(start)) return bytes;
  if (opaque.test(start) || depth > maxArchiveDepth) return undefined;
  try {
    if (start.startsWith(zipStart)) return scrubArchive(bytes, masker, format, depth);
    if (start.startsWith(gzipStart)) {
      const inner = scrub(gunzipSync(bytes), masker, 'any', depth + 1);
      return inner && gzipSync(inner);
    }
  } catch {
    return undefined;
  }
  if (isUtf8(bytes) && !bytes.includes(0)) {
    const text = bytes.toString();
    const isHtmlReport = format === 'report' && text.includes('id="playwrightReportBase64"');
    const scrubEmbedded = (base64: string): string =>
      scrubArchive(Buffer.from(base64, 'base64'), masker, format, depth).toString('base64');
    const clean = isHtmlReport
      ? text.replace(embeddedArchive, scrubEmbedded)
      : maskValues(text, masker, format);
    return clean === text ? bytes : Buffer.from(clean);
  }
  // Other binary data cannot be edited, so it is kept only if no decoding of it shows a secret.
  const readings = [
    bytes.toString(),
    bytes.toString('latin1'),
    bytes.toString('utf16le'),
    bytes.subarray(1).toString('utf16le'),
  ];
  return readings.every((text) => masker.mask(text) === text) ? bytes : undefined;
}

function formatOfEntry(name: string, archive: Format): Format {
  if (name.includes('/')) return 'any';
  return /\.(?:trace|network|stacks)$/.test(name) ? 'trace' : archive;
}

function scrubArchive(bytes: Buffer, masker: Masker, format: Format, depth: number): Buffer {
  let changed = false;
  const entries = Object.entries(zip().unzipSync(bytes)).map(
    ([name, content]): [string, Uint8Array] => {
      const original = Buffer.from(content.buffer, content.byteOffset, content.length);
      const clean =
        scrub(original, masker, formatOfEntry(name, format), depth + 1) ??
        Buffer.from(withheldNotice);
      changed ||= !clean.equals(original);
      return [name, clean];
    },
  );
  return changed ? Buffer.from(zip().zipSync(Object.fromEntries(entries), { level: 1 })) : bytes;
}

/** A file that cannot be cleaned is replaced by a notice, and the result is then false. */
export function scrubFile(file: string, masker: Masker, format: Format = 'any'): boolean {
  if (!existsSync(file)) return true;
  const bytes = readFileSync(file);
  const clean = scrub(bytes, masker, format);
  if (clean !== bytes) writeFileSync(file, clean ?? withheldNotice);
  return clean !== undefined;
}

/** The result lists the files that were withheld. */
export function scrubFolder(folder: string, masker: Masker): string[] {
  if (!existsSync(folder)) return [];
  const withheld: string[] = [];
  for (const name of readdirSync(folder, { recursive: true, encoding: 'utf8' })) {
    const file = path.join(folder, name);
    // A link may lead to a user's own file.
    if (name === '.last-run.json' || !lstatSync(file).isFile()) continue;
    const isKept = scrubFile(file, masker);
    if (!isKept) withheld.push(file);
  }
  return withheld;
}

// Removes secrets from the files that a run leaves, also inside archives.
import { isUtf8 } from 'node:buffer';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { lazy } from '../../base/library.js';
import type { Masker } from './masker.js';

const zip = lazy<typeof import('fflate')>('fflate');

export const withheldNotice =
  'Readthrough withheld this file: it may hold a secret that could not be removed.\n';

// How PNG, JPEG, GIF, WebP and WebM files start. They hold no text to mask.
const pixels = /^(?:\x89PNG|\xff\xd8\xff|GIF8|RIFF[^]{4}WEBP|\x1a\x45\xdf\xa3)/; // eslint-disable-line no-control-regex
// How PDF, 7z, RAR, bzip2, xz and Zstandard files start. Their compression is not read here.
const opaque = /^(?:%PDF|7z\xbc\xaf|Rar!|BZh\d|\xfd7zXZ|\x28\xb5\x2f\xfd)/;

const zipStart = 'PK\x03\x04';
const gzipStart = '\x1f\x8b';
const maxArchiveDepth = 4;
const startsLikeJson = /^\s*[[{]/;
const jsonStrings = /"[^"\\]*(?:\\.[^"\\]*)*"/g;

/** The bytes without secrets, or nothing where they cannot be cleaned. */
export function scrub(bytes: Buffer, masker: Masker, depth = 0): Buffer | undefined {
  const start = bytes.toString('latin1', 0, 12);
  if (pixels.test(start)) return bytes;
  if (opaque.test(start) || depth > maxArchiveDepth) return undefined;
  try {
    if (start.startsWith(zipStart)) return scrubArchive(bytes, masker, depth);
    if (start.startsWith(gzipStart)) {
      const inner = scrub(gunzipSync(bytes), masker, depth + 1);
      return inner && gzipSync(inner);
    }
  } catch {
    return undefined;
  }
  if (isUtf8(bytes) && !bytes.includes(0)) {
    const text = bytes.toString();
    const clean = scrubText(text, masker);
    return clean === text ? bytes : Buffer.from(clean);
  }
  // Other binary data cannot be edited, so it is kept only if no reading of it shows a secret.
  const readings = [
    bytes.toString(),
    bytes.toString('latin1'),
    bytes.toString('utf16le'),
    bytes.subarray(1).toString('utf16le'),
  ];
  return readings.every((text) => masker.mask(text) === text) ? bytes : undefined;
}

function scrubArchive(bytes: Buffer, masker: Masker, depth: number): Buffer {
  let changed = false;
  const entries = Object.entries(zip().unzipSync(bytes)).map(
    ([name, content]): [string, Uint8Array] => {
      const original = Buffer.from(content.buffer, content.byteOffset, content.length);
      const clean = scrub(original, masker, depth + 1) ?? Buffer.from(withheldNotice);
      changed ||= !clean.equals(original);
      return [name, clean];
    },
  );
  return changed ? Buffer.from(zip().zipSync(Object.fromEntries(entries), { level: 1 })) : bytes;
}

function isJsonOrBlank(text: string): boolean {
  if (!text.trim()) return true;
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

/** JSON is masked string by string, so that a secret of digits cannot break a trace's numbers. */
function scrubText(text: string, masker: Masker): string {
  const whole = masker.mask(text);
  if (whole === text || !startsLikeJson.test(text)) return whole;
  const isJsonOrJsonLines = isJsonOrBlank(text) || text.split('\n').every(isJsonOrBlank);
  if (!isJsonOrJsonLines) return whole;
  return text.replace(jsonStrings, (literal) => {
    const value: string = JSON.parse(literal);
    const clean = masker.mask(value);
    return clean === value ? literal : JSON.stringify(clean);
  });
}

/** Says whether the file could be kept. One that could not is replaced by a notice. */
export function scrubFile(file: string, masker: Masker): boolean {
  if (!existsSync(file)) return true;
  const bytes = readFileSync(file);
  const clean = scrub(bytes, masker);
  if (clean !== bytes) writeFileSync(file, clean ?? withheldNotice);
  return clean !== undefined;
}

/** Returns the files that were withheld. */
export function scrubFolder(
  folder: string,
  masker: Masker,
  skip: ReadonlySet<string> = new Set(),
): string[] {
  if (!existsSync(folder)) return [];
  const withheld: string[] = [];
  for (const name of readdirSync(folder, { recursive: true, encoding: 'utf8' })) {
    const file = path.join(folder, name);
    if (skip.has(file) || !statSync(file).isFile()) continue;
    const isKept = scrubFile(file, masker);
    if (!isKept) withheld.push(file);
  }
  return withheld;
}

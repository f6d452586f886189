import { isUtf8 } from 'node:buffer';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { lazy } from '../../base/library.js';
import type { Masker } from './masker.js';

const zip = lazy<typeof import('fflate')>('fflate');

export const withheldNotice =
  'Readthrough withheld this file: it may hold a secret that could not be removed.\n';

const pixels = /^(?:\x89PNG|\xff\xd8\xff|GIF8|RIFF[^]{4}WEBP|\x1a\x45\xdf\xa3)/; // eslint-disable-line no-control-regex
// Their contents are compressed in ways that are not read here.
const opaque = /^(?:%PDF|7z\xbc\xaf|Rar!|BZh\d|\xfd7zXZ|\x28\xb5\x2f\xfd)/;

/** The bytes without secrets, or nothing where they cannot be cleaned. */
export function scrub(bytes: Buffer, masker: Masker, depth = 0): Buffer | undefined {
  const start = bytes.toString('latin1', 0, 12);
  if (pixels.test(start)) return bytes;
  if (opaque.test(start) || depth > 4) return undefined;
  try {
    if (start.startsWith('PK\x03\x04')) return scrubArchive(bytes, masker, depth);
    if (start.startsWith('\x1f\x8b'))
      return ((inner) => inner && gzipSync(inner))(scrub(gunzipSync(bytes), masker, depth + 1));
  } catch {
    return undefined;
  }
  if (isUtf8(bytes) && !bytes.includes(0)) {
    const text = bytes.toString();
    const clean = scrubText(text, masker);
    return clean === text ? bytes : Buffer.from(clean);
  }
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

/** JSON is masked string by string, so that a secret made of digits cannot break a trace's numbers. */
function scrubText(text: string, masker: Masker): string {
  const whole = masker.mask(text);
  if (whole === text || !/^\s*[[{]/.test(text)) return whole;
  const isJson = (piece: string): boolean => {
    try {
      return !piece.trim() || JSON.parse(piece) !== undefined;
    } catch {
      return false;
    }
  };
  if (!isJson(text) && !text.split('\n').every(isJson)) return whole;
  return text.replace(/"[^"\\]*(?:\\.[^"\\]*)*"/g, (literal) => {
    const value = JSON.parse(literal) as string;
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
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((name) =>
    path.join(folder, name),
  );
  return files.filter(
    (file) => !skip.has(file) && statSync(file).isFile() && !scrubFile(file, masker),
  );
}

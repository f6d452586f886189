// These helpers decode the body of a response, and locate a file that a step's table names.
import path from 'node:path';
import { lazy } from '../../base/library.js';
import type { RunningScenario } from '../../catalog/context.js';

const iconv = lazy<typeof import('iconv-lite')>('iconv-lite');

/** The bytes are decoded by the charset that the response declares, or else as UTF-8. */
export function responseText(bytes: Buffer, contentType = ''): string {
  const declared = /charset="?([\w-]+)/i.exec(contentType)?.[1] ?? 'utf-8';
  if (/^utf-?8$/i.test(declared) || !iconv().encodingExists(declared))
    return new TextDecoder().decode(bytes);
  // Browsers read Latin-1 as Windows-1252, and servers rely on that.
  const encoding = /^(?:iso-?8859-1|latin1)$/i.test(declared) ? 'windows-1252' : declared;
  return iconv().decode(bytes, encoding);
}

/** `file` is a table's cell that the binder has found to be a file. */
export function pathInData({ root }: RunningScenario, file: string): string {
  return path.resolve(root, file);
}

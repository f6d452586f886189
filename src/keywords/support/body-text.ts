// The text of a response or a download.
import { lazy } from '../../base/library.js';
import { Problems } from '../../base/problem.js';
import { decode } from '../../source/decode.js';

const iconv = lazy<typeof import('iconv-lite')>('iconv-lite');

/** By the charset that the response declares, else as UTF-8. */
export function responseText(bytes: Buffer, contentType = ''): string {
  const declared = /charset="?([\w-]+)/i.exec(contentType)?.[1] ?? 'utf-8';
  if (/^utf-?8$/i.test(declared) || !iconv().encodingExists(declared))
    return new TextDecoder().decode(bytes);
  // Browsers read Latin-1 as Windows-1252, and servers rely on that.
  const encoding = /^(?:iso-?8859-1|latin1)$/i.test(declared) ? 'windows-1252' : declared;
  return iconv().decode(bytes, encoding);
}

/** How files start whose text is packed: PDF, ZIP (as in XLSX and DOCX) and gzip. */
const packedStarts = ['%PDF-', 'PK\x03\x04', '\x1f\x8b'];

export interface FileText {
  text: string;
  /** False where the file may hold more text than could be read. */
  isWhole: boolean;
}

export function fileText(bytes: Buffer, name: string): FileText {
  const raw = bytes.toString('latin1');
  if (packedStarts.some((start) => raw.startsWith(start))) return { text: raw, isWhole: false };
  const problems = new Problems();
  const text = problems.attempt(() => decode(bytes, name, problems));
  return { text: (text ?? raw).replaceAll('\r\n', '\n'), isWhole: text !== undefined };
}

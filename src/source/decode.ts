// This file turns bytes into text, in whichever encoding an editor or a spreadsheet saved them.
import { isUtf8 } from 'node:buffer';
import { lazy } from '../base/library.js';
import { ProblemError, type Problems } from '../base/problem.js';
import { rangeInText, startOf } from '../base/range.js';
import { anyOf } from '../base/text.js';

// Node 20's own decoder reads Windows-1252 as Latin-1, which loses curly quotes and the euro sign.
const iconv = lazy<typeof import('iconv-lite')>('iconv-lite');

const saveAsUtf8 = 'Save the file as UTF-8.';

const byteOrderMarks = /^\ufeff+/;

export function isEncoding(name: string): boolean {
  return iconv().encodingExists(name);
}

/** `legacy` is the encoding to assume for a file that is not UTF-8, UTF-16 or UTF-32. */
export function decode(bytes: Buffer, file: string, problems: Problems, legacy?: string): string {
  const wide = wideEncoding(bytes);
  if (!wide && bytes.includes(0)) {
    const message = `This is not a text file in a known encoding. ${saveAsUtf8}`;
    throw new ProblemError('encoding', startOf(file), message);
  }
  if (!wide && !isUtf8(bytes))
    return legacy ? decodeAs(legacy, bytes, file) : decodeLegacy(bytes, file, problems);
  const decoded = wide ? iconv().decode(bytes, wide) : bytes.toString('utf8');
  const text = decoded.replace(byteOrderMarks, '');
  const lost = text.indexOf('\ufffd');
  if (lost >= 0) {
    const message =
      'A character was lost here when the file was saved in a wrong encoding. Type it again.';
    problems.warn('encoding', rangeInText(text, lost, file), message);
  }
  return text;
}

/** `text` gets the encoding of `original`, and its byte order mark if it has one. */
export function encodeLike(
  original: Buffer,
  text: string,
  file: string,
  legacy = 'windows-1252',
): Buffer {
  const encoding = wideEncoding(original) ?? (isUtf8(original) ? 'utf8' : legacy);
  const mark = iconv().encode('\ufeff', encoding);
  const hasMark = encoding !== legacy && original.subarray(0, mark.length).equals(mark);
  const bytes = iconv().encode(text, encoding);
  if (encoding === legacy && iconv().decode(bytes, encoding) !== text)
    throw new ProblemError(
      'encoding',
      startOf(file),
      `This file's encoding cannot hold the new text. ${saveAsUtf8}`,
    );
  return hasMark ? Buffer.concat([mark, bytes]) : bytes;
}

type WideEncoding = 'utf-32le' | 'utf-32be' | 'utf-16le' | 'utf-16be';

/** A byte order mark gives the encoding away, or else the zero byte beside each of the first two characters does. */
function wideEncoding([a, b, c, d]: Buffer): WideEncoding | undefined {
  if (a === 0xff && b === 0xfe) return c === 0 && d === 0 ? 'utf-32le' : 'utf-16le';
  if (a === 0xfe && b === 0xff) return 'utf-16be';
  if (a === 0 && b === 0 && c === 0xfe && d === 0xff) return 'utf-32be';
  if (a && b === 0 && c && d === 0) return 'utf-16le';
  if (a === 0 && b && c === 0 && d) return 'utf-16be';
  return undefined;
}

/** Western text does not hold these patterns, but other encodings do when they are read as Windows-1252. */
const notWestern = anyOf(
  /[\ufffd\u0080-\u009fƒ†‡ˆ‰˜¤¦¨¬¯¸ŠŽšžŸ]/, // The character is unassigned or rare.
  /[^\0-\x7f\u00a0]{4}/, // A word is in another script.
  /[Â-ß][¡-ª¬-´¶-º¼-¿]|â€/, // A half-converted file still holds UTF-8.
  /[a-z][¡-¬®-±³µ-¿‚„‹›•™][a-z]/, // A symbol stands inside a word.
  /[a-z][À-ÖØ-Þ]/, // An accented capital follows a small letter.
);
const utf8MarkAsWestern = 'ï»¿';
const notAscii = /[^\0-\x7f]/;

function decodeAs(encoding: string, bytes: Buffer, file: string): string {
  const text = iconv().decode(bytes, encoding);
  const lost = text.indexOf('\ufffd');
  if (lost < 0) return text;
  throw new ProblemError(
    'encoding',
    rangeInText(text, lost, file),
    `This file is not in ${encoding}, which the config names. ${saveAsUtf8}`,
  );
}

function decodeLegacy(bytes: Buffer, file: string, problems: Problems): string {
  const text = iconv().decode(bytes, 'windows-1252');
  const odd = text.startsWith(utf8MarkAsWestern) ? 0 : text.search(notWestern);
  if (odd >= 0) {
    const message = `This file's encoding cannot be told: it is neither UTF-8, UTF-16 nor Windows-1252. ${saveAsUtf8} Or name it in the config, as in "encoding: shift_jis".`;
    throw new ProblemError('encoding', rangeInText(text, odd, file), message);
  }
  const first = text.search(notAscii);
  const message = `This file is not UTF-8, so its encoding was taken to be Windows-1252. ${saveAsUtf8}`;
  problems.warn('encoding', rangeInText(text, first, file), message);
  return text;
}

// A text file is searched as it is written. What only its encoding or its escapes hide is not known to be absent.
import { lazy } from '../../../base/library.js';
import { Problems } from '../../../base/problem.js';
import { translate } from '../../../base/reasons.js';
import { isAscii } from '../../../shared/plain-text.js';
import { decode } from '../../../source/decode.js';
import type { DocumentText } from './document-text.js';

const html = lazy<typeof import('htmlparser2')>('htmlparser2');

/** The encodings of ISO 2022 use only seven bits, and so pass for UTF-8. */
const switchOfCharacterSet = '\x1b$';

export function plainText(bytes: Buffer, name: string): DocumentText {
  const problems = new Problems();
  const decoded = problems.attempt(() => decode(bytes, name, problems));
  const text = (decoded ?? bytes.toString('latin1')).replaceAll('\r\n', '\n');
  const isGuessed = problems.list().length > 0 || bytes.includes(switchOfCharacterSet);
  const doubt = (wanted: string): string | undefined => {
    if (decoded === undefined) return translate`it is binary, or in an unknown encoding`;
    // The encodings that could be mistaken for each other all agree on ASCII.
    if (isGuessed && !isAscii(wanted)) return translate`its encoding had to be guessed`;
    // A check for markup asks whether it was escaped.
    const isEscaped = !/[<>]/.test(wanted) && unescaped(text).includes(wanted.normalize());
    return isEscaped ? translate`it has this text, but escaped or with other spaces` : undefined;
  };
  return { readings: [text], isPlain: decoded !== undefined, doubt };
}

/** These are the escapes of JSON, RTF, HTML and CSV, and the folded lines of a calendar or an address card. */
function unescaped(text: string): string {
  const fromHex = (_: string, code: string): string => String.fromCharCode(parseInt(code, 16));
  const unfolded = text.startsWith('BEGIN:V') ? text.replace(/\n[ \t]/g, '') : text;
  return unfolded
    .replace(/\\u([\da-f]{4})/gi, fromHex)
    .replace(/\\'([\da-f]{2})/gi, fromHex)
    .replace(/&#?\w+;/g, fromEntity)
    .replace(/\\(["/,;])/g, '$1')
    .replaceAll('""', '"')
    .replace(/[\u00a0\u202f]/g, ' ')
    .normalize();
}

const entities = new Map<string, string>();

function fromEntity(entity: string): string {
  let character = entities.get(entity);
  if (character !== undefined) return character;
  character = html().DomUtils.textContent(html().parseDocument(entity));
  entities.set(entity, character);
  return character;
}

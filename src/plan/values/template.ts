import { ProblemError } from '../../base/problem.js';
import type { Range } from '../../base/range.js';
import { knownText, type Encoding, type Part, type Value } from '../plan.js';

/** The text is split at each `${…}`. Even items are text, and odd ones are what stood between the braces. */
export function splitTemplate(text: string, at: Range): string[] {
  const pieces: string[] = [];
  let start = 0;
  for (let open = text.indexOf('${'); open >= 0; open = text.indexOf('${', start)) {
    let end = open + 2;
    let depth = 1;
    for (; end < text.length && depth > 0; end++) {
      if (text[end] === '{') depth++;
      else if (text[end] === '}') depth--;
    }
    if (depth > 0)
      throw new ProblemError(
        'invalid-argument',
        at,
        'A ${ is not closed. Add its }, or write ${$}{ for the two characters themselves.',
      );
    pieces.push(text.slice(start, open), text.slice(open + 2, end - 1).trim());
    start = end;
  }
  return [...pieces, text.slice(start)];
}

/** Neighbouring texts are joined into one part, and `value` is changed in place. */
export function append(value: Value, parts: Part[]): Value {
  for (const part of parts) {
    const last = value.length - 1;
    if (typeof part === 'string' && typeof value[last] === 'string') value[last] += part;
    else if (part !== '') value.push(part);
  }
  return value;
}

/** The text is escaped for the part of a URL or of JSON that it is put into. */
export function encode(text: string, as: Encoding): string {
  // Half a surrogate pair cannot be percent-encoded.
  const percent = (piece: string): string => encodeURIComponent(Buffer.from(piece).toString());
  if (as === 'url') return percent(text);
  if (as === 'url-path') return text.split('/').map(percent).join('/');
  if (as === 'json-string') return JSON.stringify(text).slice(1, -1);
  try {
    JSON.parse(text);
    return text;
  } catch {
    return JSON.stringify(text);
  }
}

/** Text that is already known is encoded at once, and any other value is left for the run to encode. */
export function encoded(value: Value, as: Encoding): Value {
  const text = knownText(value);
  return text === undefined ? [{ type: 'encoded', as, value }] : [encode(text, as)];
}

/** A path such as `a.b[0].c` is split into `a`, `b`, `0` and `c`. */
export function pathSteps(path: string): string[] {
  return path
    .replace(/\[(\d+)\]/g, '.$1')
    .split('.')
    .map((step) => step.trim())
    .filter((step) => step !== '');
}

// This file finds where a scalar's text stands in its file, character by character where escapes shift it.
import type * as YAML from 'yaml';
import { standIn, type Range } from '../../base/range.js';
import type { Locate } from './locate.js';

/** Longer texts are data, not steps, so no part of them is ever pointed at. */
const maxMapped = 2_000;
/** In double quotes, an escape is `\x41`, `\u` or `\U` with a code point, or a backslash and one character. */
const escape = /\\(?:x\w{2}|u\w{4}|U\w{8}|[^])/y;

/** `value` is what YAML read from `source` in `text`. Quotes are left out of the range. */
export function scalarRange(
  source: YAML.Scalar.Parsed,
  value: string,
  text: string,
  locate: Locate,
): Range {
  const quoteWidth = source.type === 'QUOTE_DOUBLE' || source.type === 'QUOTE_SINGLE' ? 1 : 0;
  const start = source.range[0] + quoteWidth;
  const end = source.range[1] - quoteWidth;
  const range = locate(start, end);
  const isBlock = source.type === 'BLOCK_FOLDED' || source.type === 'BLOCK_LITERAL';
  if (isBlock || end - start > maxMapped) return standIn(range);
  const isVerbatim = end - start === value.length && range.line === range.endLine;
  if (isVerbatim) return range;

  const offsets = offsetsOf(value, text.slice(start, end), source.type);
  const characters = offsets.map((offset) => locate(start + offset, start + offset));
  return { ...range, characters: characters.map(({ line, column }) => ({ line, column })) };
}

/** The offsets say where each UTF-16 unit of `value` starts in `written`, and where the last one ends. */
function offsetsOf(value: string, written: string, type: YAML.Scalar.Parsed['type']): number[] {
  const offsets: number[] = [];
  let offset = 0;
  while (offsets.length < value.length && offset < written.length) {
    const unit = value.charAt(offsets.length);
    const character = written.charAt(offset);
    escape.lastIndex = offset;
    const escaped = type === 'QUOTE_DOUBLE' ? escape.exec(written)?.[0] : undefined;
    if (escaped) {
      const joinsLines = escaped === '\\\n';
      if (!joinsLines) offsets.push(offset);
      const givesSurrogatePair =
        escaped.startsWith('\\U') && (value.codePointAt(offsets.length - 1) ?? 0) > 0xffff;
      if (givesSurrogatePair) offsets.push(offset);
      offset += escaped.length;
      continue;
    }
    // A folded line break reads as a space, and the indentation after it as nothing.
    const isRead = character === unit || (character === '\n' && unit === ' ');
    if (isRead) offsets.push(offset);
    const isDoubledQuote = isRead && type === 'QUOTE_SINGLE' && character === "'";
    offset += isDoubledQuote ? 2 : 1;
  }
  return [...offsets, written.length];
}

import { invisible } from '../../base/text.js';
import { fenceOn, openFenceAfter } from './fences.js';

/** This matches a special space, an invisible character, or a tab after a word. */
const oddSpacing = /[\u00a0\u2000-\u200f\u202f\u2060\ufeff\u00ad]|\S\t/;
const oddSpaces = /[\t\u00a0\u2000-\u200a\u202f]/g;
/** A line's first value starts at a quote or at a table's bar. */
const beforeFirstValue = /^[^"'“„‘«「|]*/;

/**
 * Gherkin knows a keyword only when a plain space follows it. Pasted text has other spaces there,
 * so they are made plain on each line up to its first value; tables and doc strings stay as typed.
 */
export function plainSpacing(text: string): string {
  if (!oddSpacing.test(text)) return text;
  const lines: string[] = [];
  let fence: string | undefined;
  for (const line of text.split('\n')) {
    const wasOpen = fence !== undefined;
    fence = openFenceAfter(fence, fenceOn(line));
    const isInDocString = wasOpen && fence !== undefined;
    lines.push(isInDocString ? line : line.replace(beforeFirstValue, withPlainSpaces));
  }
  return lines.join('\n');
}

function withPlainSpaces(words: string): string {
  return words.replace(invisible, '').replace(oddSpaces, ' ');
}

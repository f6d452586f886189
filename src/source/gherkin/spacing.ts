import { invisible } from '../../base/text.js';

/**
 * Gherkin knows a keyword only when a plain space follows it. Pasted text has other spaces there, so they are made plain
 * on each line up to its first value; tables and doc strings stay as typed.
 */
export function plainSpacing(text: string): string {
  if (!/[\u00a0\u2000-\u200f\u202f\u2060\ufeff\u00ad]|\S\t/.test(text)) return text;
  let fence: string | undefined;
  return text
    .split('\n')
    .map((line) => {
      const mark = /^\s*("""|`{3,})/.exec(line)?.[1];
      if (mark && (!fence || fence === mark)) fence = fence ? undefined : mark;
      else if (fence) return line;
      return line.replace(/^[^"'“„‘«「|]*/, (words) =>
        words.replace(invisible, '').replace(/[\t\u00a0\u2000-\u200a\u202f]/g, ' '),
      );
    })
    .join('\n');
}

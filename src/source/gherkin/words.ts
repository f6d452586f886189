// This file recognises Gherkin's keywords where they are slightly miswritten.
import type { Dialect } from '@cucumber/gherkin';
import { distance } from '../../base/names.js';

/** The groups are a line's first word and the rest of the line, without a colon or comma between them. */
const wordAndRest = /^(\p{L}+)[:,]?\s*(.*)$/u;
const labelBeforeColon = /^([^:：]{1,40})[:：]/;

/** The longest keyword comes first, since one may be the start of another. */
export function stepKeywords({ given, when, then, and, but }: Dialect): string[] {
  return [...given, ...when, ...then, ...and, ...but].sort((a, b) => b.length - a.length);
}

/**
 * This finds the step keyword that starts `line`, allowing for letter case, a colon and, with
 * `allowSlip`, one typo.
 */
export function nearStepKeyword(
  line: string,
  dialect: Dialect,
  allowSlip: boolean,
): { keyword: string; rest: string } | undefined {
  const keywords = stepKeywords(dialect);
  const lower = line.toLowerCase();
  const exact = keywords.find((keyword) => lower.startsWith(keyword.toLowerCase()));
  if (exact) return { keyword: exact.trim(), rest: line.slice(exact.length).trim() };
  const [, word = '', rest = ''] = wordAndRest.exec(line) ?? [];
  const near = keywords
    .map((keyword) => keyword.trim())
    .find((keyword) => keyword.length > 2 && isNear(word, keyword, allowSlip ? 1 : 0));
  return near === undefined ? undefined : { keyword: near, rest };
}

/**
 * This finds the heading keyword that `line` nearly starts with, as in `scenario:`, `Senario:`,
 * `Scenario :` or `Scenario Login`.
 */
export function nearHeading(
  line: string,
  dialect: Dialect,
): { keyword: string; hasColon: boolean } | undefined {
  const keywords = headingKeywords(dialect);
  const label = labelBeforeColon.exec(line)?.[1]?.trim() ?? '';
  for (const slips of [0, 1, 2]) {
    // A short keyword with a typo in it is too often another word.
    const near = keywords.find((keyword) => isNear(label, keyword, keyword.length > 6 ? slips : 0));
    if (near) return { keyword: near, hasColon: true };
  }
  const words = `${line} `.toLowerCase();
  const bare = keywords.find((keyword) => words.startsWith(`${keyword.toLowerCase()} `));
  return bare === undefined ? undefined : { keyword: bare, hasColon: false };
}

function headingKeywords(dialect: Dialect): string[] {
  const { scenarioOutline, scenario, background, examples, rule, feature } = dialect;
  return [...scenarioOutline, ...scenario, ...background, ...examples, ...rule, ...feature];
}

/** The right letters in the wrong order count as one typo. */
function isNear(word: string, keyword: string, slips: number): boolean {
  const written = word.toLowerCase();
  const meant = keyword.toLowerCase();
  if (written === meant) return true;
  if (slips === 0 || written.length < 3) return false;
  return distance(written, meant) <= slips || sortedLetters(written) === sortedLetters(meant);
}

function sortedLetters(word: string): string {
  return [...word].sort().join('');
}

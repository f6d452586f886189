import type { Dialect } from '@cucumber/gherkin';
import { distance } from '../../base/names.js';

export function stepKeywords(dialect: Dialect): string[] {
  return [...dialect.given, ...dialect.when, ...dialect.then, ...dialect.and, ...dialect.but].sort(
    (a, b) => b.length - a.length,
  );
}

/** The step keyword that `line` starts with, allowing for letter case, a colon and, if asked, one slip. */
export function nearStepKeyword(
  line: string,
  dialect: Dialect,
  allowSlip: boolean,
): { keyword: string; rest: string } | undefined {
  const keywords = stepKeywords(dialect);
  const lower = line.toLowerCase();
  const exact = keywords.find((keyword) => lower.startsWith(keyword.toLowerCase()));
  if (exact) return { keyword: exact.trim(), rest: line.slice(exact.length).trim() };
  const [, word = '', rest = ''] = /^(\p{L}+)[:,]?\s*(.*)$/u.exec(line) ?? [];
  const near = keywords
    .map((keyword) => keyword.trim())
    .find((keyword) => keyword.length > 2 && isNear(word, keyword, allowSlip ? 1 : 0));
  return near === undefined ? undefined : { keyword: near, rest };
}

/** The heading keyword that `line` nearly starts with: `scenario:`, `Senario:`, `Scenario :` or `Scenario Login`. */
export function nearHeading(
  line: string,
  dialect: Dialect,
): { keyword: string; hasColon: boolean } | undefined {
  const { scenarioOutline, scenario, background, examples, rule, feature } = dialect;
  const keywords = [
    ...scenarioOutline,
    ...scenario,
    ...background,
    ...examples,
    ...rule,
    ...feature,
  ];
  const label = /^([^:：]{1,40})[:：]/.exec(line)?.[1]?.trim() ?? '';
  const labelled = [0, 1, 2].flatMap((slips) =>
    keywords.filter((keyword) => isNear(label, keyword, keyword.length > 6 ? slips : 0)),
  )[0];
  if (labelled) return { keyword: labelled, hasColon: true };
  const bare = keywords.find((keyword) =>
    `${line} `.toLowerCase().startsWith(`${keyword.toLowerCase()} `),
  );
  return bare === undefined ? undefined : { keyword: bare, hasColon: false };
}

function isNear(word: string, keyword: string, slips: number): boolean {
  const [a, b] = [word.toLowerCase(), keyword.toLowerCase()];
  if (a === b || slips === 0 || a.length < 3) return a === b;
  return distance(a, b) <= slips || [...a].sort().join('') === [...b].sort().join('');
}

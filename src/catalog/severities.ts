// A problem's severity can be changed by the config's `problems:`, or for one line by a comment.
import type { ProblemCode, SeverityPolicy } from '../base/problem.js';
import { directiveReader } from '../source/directives.js';
import type { Texts } from '../source/texts.js';
import type { Config } from './config.js';

/** These problems cannot be downgraded, because a scenario could then pass without running, or go missing. */
export const fixedCodes: ProblemCode[] = [
  'unreadable-file',
  'gherkin-syntax',
  'yaml-syntax',
  'needs-quotes',
  'invalid-data',
  'schema',
  'limit',
  'code-error',
  'invalid-definition',
  'ignored-step',
  'ignored-heading',
  'ignored-table',
  'no-steps',
  'no-examples',
  'only-in-ci',
];

/** A directive reads `# readthrough: unknown-placeholder off`. */
const directive = /#\s*readthrough:\s*([a-z-]+)[\s:]+(off|warning)\b/g;

export function severityPolicy({ problems = {} }: Config, texts: Texts): SeverityPolicy {
  const commentsAt = directiveReader(texts);
  return ({ code, at }) => {
    if (fixedCodes.includes(code)) return undefined;
    const own = [...commentsAt(at).matchAll(directive)].find(([, named]) => named === code)?.[2];
    return (own as 'off' | 'warning' | undefined) ?? problems[code];
  };
}

// A problem's severity can be changed by the config's `problems:`, or for one line by a comment.
import { Problems, type ProblemCode, type SeverityPolicy } from '../base/problem.js';
import { readText } from '../source/read-text.js';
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
  let last: { file: string; lines: string[] } | undefined;
  /** An editor's texts change, so a file's lines are cached only until the next microtask. */
  const linesOf = (file: string): string[] => {
    if (last?.file !== file) {
      const ignored = new Problems();
      const text = ignored.attempt(() => readText(texts, file, ignored)) ?? '';
      last = { file, lines: text.includes('readthrough:') ? text.split('\n') : [] };
      queueMicrotask(() => (last = undefined));
    }
    return last.lines;
  };

  return ({ code, at }) => {
    if (fixedCodes.includes(code)) return undefined;
    const lines = linesOf(at.file);
    const above = lines[at.line - 2] ?? '';
    const comments = `${above.trimStart().startsWith('#') ? above : ''} ${lines[at.line - 1] ?? ''}`;
    const own = [...comments.matchAll(directive)].find(([, named]) => named === code)?.[2];
    return (own as 'off' | 'warning' | undefined) ?? problems[code];
  };
}

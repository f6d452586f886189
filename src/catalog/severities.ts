// The config's `problems:`, and the comments that change a problem's severity for one line.
import { Problems, type ProblemCode, type SeverityPolicy } from '../base/problem.js';
import { readText } from '../source/read-text.js';
import type { Texts } from '../source/texts.js';
import type { Config } from './config.js';

/** With these ignored, a scenario could pass without running, or not be there at all. */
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

/** `# readthrough: unknown-placeholder off`. */
const directive = /#\s*readthrough:\s*([a-z-]+)[\s:]+(off|warning)\b/g;

export function severityPolicy({ problems = {} }: Config, texts: Texts): SeverityPolicy {
  let last: { file: string; lines: string[] } | undefined;
  /** An editor's texts change, so a file is kept only for a moment. */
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

// Mistakes in users' files, and the errors that carry them.
import { comparePositions, place, type Range } from './range.js';

export const problemCodes = [
  'unreadable-file',
  'encoding',
  'gherkin-syntax',
  'yaml-syntax',
  'needs-quotes',
  'invalid-data',
  'schema',
  'limit',
  'outside-project',
  'missing-file',
  'code-error',
  'duplicate-name',
  'invalid-definition',
  'ignored-step',
  'ignored-heading',
  'ignored-table',
  'no-steps',
  'no-examples',
  'unknown-placeholder',
  'invalid-tag',
  'only-in-ci',
  'unknown-step',
  'ambiguous-step',
  'unknown-page',
  'unknown-element',
  'ambiguous-element',
  'unknown-variable',
  'unknown-role',
  'wrong-kind',
  'missing-for',
  'unexpected-for',
  'missing-row',
  'invalid-argument',
  'misplaced-step',
  'recursive-keyword',
  'page-unreachable',
  'element-missing',
  'element-not-unique',
  'element-other-kind',
] as const;

export type ProblemCode = (typeof problemCodes)[number];

export interface Problem {
  code: ProblemCode;
  severity: 'error' | 'warning';
  at: Range;
  message: string;
  /** Other places that explain this one: the callers of its keyword, and its Examples row. */
  related?: { relation: 'caller' | 'example'; at: Range }[];
  /** What the mistake is about, where the message varies with the scenario that reaches it. */
  subject?: string;
  /** The name of the page or element that was not found. */
  missingName?: string;
}

/**
 * Thrown to abandon one unit of work (a file, a step); whoever catches it reports the problem and
 * goes on.
 */
export class ProblemError extends Error {
  readonly problem: Problem;

  constructor(
    code: ProblemCode,
    at: Range,
    message: string,
    facts: Pick<Problem, 'subject' | 'missingName'> = {},
  ) {
    super(`${place(at)} ${message}`);
    this.problem = { code, severity: 'error', at, message, ...facts };
  }
}

/** The command cannot start: a mistake in its arguments, the config or the machine. */
export class UsageError extends Error {
  constructor(
    message: string,
    readonly problems: Problem[] = [],
  ) {
    super(message);
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The code of a system error, such as ENOENT. */
export function codeOf(error: unknown): unknown {
  return error instanceof Error && 'code' in error ? error.code : undefined;
}

/** Collects problems, each once however often it is reached. */
export class Problems {
  private readonly byKey = new Map<string, Problem>();

  add(problem: Problem): void {
    const { code, at } = problem;
    const key = `${at.file}:${at.line}:${at.column}:${code}:${problem.subject ?? problem.message}`;
    const known = this.byKey.get(key);
    const isGraver = known?.severity === 'warning' && problem.severity === 'error';
    if (!known || isGraver) this.byKey.set(key, problem);
  }

  error(code: ProblemCode, at: Range, message: string): void {
    this.add({ code, severity: 'error', at, message });
  }

  warn(code: ProblemCode, at: Range, message: string): void {
    this.add({ code, severity: 'warning', at, message });
  }

  /** Runs `work`, and records its problem instead of throwing it. */
  attempt<T>(work: () => T): T | undefined {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof ProblemError)) throw error;
      this.add(error.problem);
      return undefined;
    }
  }

  some(test: (problem: Problem) => boolean): boolean {
    for (const problem of this.byKey.values()) if (test(problem)) return true;
    return false;
  }

  get hasErrors(): boolean {
    return this.some(({ severity }) => severity === 'error');
  }

  /** In the order of the files. */
  list(): Problem[] {
    return [...this.byKey.values()].sort((a, b) => comparePositions(a.at, b.at));
  }
}

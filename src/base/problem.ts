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
  'summary-row',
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
  'constant-check',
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
  /** The page that lacks that element. */
  lackingPage?: string;
  /** What was likely meant in place of the name or the step that the range holds. */
  suggestion?: string;
  /** The phrase of a keyword that would match an unknown step. */
  missingPhrase?: string;
}

type Facts = Pick<
  Problem,
  'subject' | 'missingName' | 'lackingPage' | 'suggestion' | 'missingPhrase'
>;

/**
 * Thrown to abandon one unit of work (a file, a step); whoever catches it reports the problem and
 * goes on.
 */
export class ProblemError extends Error {
  readonly problem: Problem;

  constructor(code: ProblemCode, at: Range, message: string, facts: Facts = {}) {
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

export type SeverityPolicy = (problem: Problem) => Problem['severity'] | 'off' | undefined;

/** Collects problems, each once however often it is reached. */
export class Problems {
  private readonly byKey = new Map<string, Problem>();
  private policy: SeverityPolicy | undefined;
  /** Some problem has kept a whole file or scenario from being read. */
  hasAbandoned = false;

  constructor(project?: { severityOf: SeverityPolicy }) {
    this.policy = project?.severityOf;
  }

  /** From now on, the project decides how grave a problem is. */
  follow(policy: SeverityPolicy): void {
    this.policy = policy;
  }

  add(problem: Problem): void {
    const severity = this.policy?.(problem) ?? problem.severity;
    if (severity !== 'off') this.record({ ...problem, severity });
  }

  private record(problem: Problem): void {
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
      // What was abandoned would not run, so no policy may hide that.
      this.record(error.problem);
      this.hasAbandoned = true;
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

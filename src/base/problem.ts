// A problem is a mistake in a user's file. This file defines problems and the errors that carry them.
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
  'quarantine-ended',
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
  'found-by-text',
  'needs-chromium',
  'misplaced-step',
  'recursive-keyword',
  'page-unreachable',
  'element-missing',
  'element-not-unique',
  'element-other-kind',
  'element-never-seen',
  'column-missing',
  'key-not-unique',
] as const;

export type ProblemCode = (typeof problemCodes)[number];

export interface Problem {
  code: ProblemCode;
  severity: 'error' | 'warning';
  at: Range;
  message: string;
  /** These places help to explain the problem: the callers of its keyword, and its Examples row. */
  related?: { relation: 'caller' | 'example'; at: Range }[];
  /** The subject identifies the mistake where the message varies with the scenario that reaches it. */
  subject?: string;
  /** No page or element of this name was found. */
  missingName?: string;
  /** This page lacks the element that `missingName` names. */
  lackingPage?: string;
  /** The author probably meant this text in place of the name or the step in the range. */
  suggestion?: string;
  /** The problem is only something that this draft still lacks. The draft is given by its place. */
  draft?: string;
  /** A keyword with this phrase would match the unknown step. */
  missingPhrase?: string;
}

type Facts = Pick<
  Problem,
  'subject' | 'missingName' | 'lackingPage' | 'suggestion' | 'missingPhrase'
>;

/**
 * This error abandons one unit of work, such as a file or a step. Whoever catches it reports the
 * problem and goes on.
 */
export class ProblemError extends Error {
  readonly problem: Problem;

  constructor(code: ProblemCode, at: Range, message: string, facts: Facts = {}) {
    super(`${place(at)} ${message}`);
    this.problem = { code, severity: 'error', at, message, ...facts };
  }
}

/** The command cannot start, because of a mistake in its arguments, the config or the machine's setup. */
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

/** A system error has a code such as ENOENT. */
export function codeOf(error: unknown): unknown {
  return error instanceof Error && 'code' in error ? error.code : undefined;
}

export type SeverityPolicy = (problem: Problem) => Problem['severity'] | 'off' | undefined;

/** This collection keeps each problem once, however often it is reported. */
export class Problems {
  private readonly byKey = new Map<string, Problem>();
  private policy: SeverityPolicy | undefined;
  /** This is true once a problem has made `attempt` abandon its work, such as reading a file or a scenario. */
  hasAbandoned = false;

  constructor(project?: { severityOf: SeverityPolicy }) {
    this.policy = project?.severityOf;
  }

  /** The project's policy decides the severity of every problem that is added after this call. */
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

  /** If `work` throws a ProblemError, the problem is recorded and the result is undefined. */
  attempt<T>(work: () => T): T | undefined {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof ProblemError)) throw error;
      this.abandon(error);
      return undefined;
    }
  }

  /** Abandoned work would not run, so the severity policy must not hide its problem. */
  abandon({ problem }: ProblemError): void {
    this.record(problem);
    this.hasAbandoned = true;
  }

  some(test: (problem: Problem) => boolean): boolean {
    for (const problem of this.byKey.values()) if (test(problem)) return true;
    return false;
  }

  get hasErrors(): boolean {
    return this.some(({ severity }) => severity === 'error');
  }

  errors(): Problem[] {
    return this.list().filter(({ severity }) => severity === 'error');
  }

  /** The problems are sorted by file, line and column. */
  list(): Problem[] {
    return [...this.byKey.values()].sort((a, b) => comparePositions(a.at, b.at));
  }
}

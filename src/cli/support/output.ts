import { existsSync } from 'node:fs';
import path from 'node:path';
import { relativeTo } from '../../base/paths.js';
import type { Problem, Problems } from '../../base/problem.js';
import { plural } from '../../base/text.js';
import { formatProblems, fullMessage } from '../../source/format-problem.js';
import { diskTexts } from '../../source/texts.js';

export type ProblemFormat = 'text' | 'json' | 'github';

export function print(text: string): void {
  process.stdout.write(text);
}

export function printJson(value: unknown): void {
  print(`${JSON.stringify(value, null, 2)}\n`);
}

export function tell(line: string): void {
  process.stderr.write(`${line}\n`);
}

function countProblems(problems: Problem[]): string {
  const errors = problems.filter(({ severity }) => severity === 'error').length;
  const counts = [
    errors && plural(errors, 'error'),
    problems.length > errors && plural(problems.length - errors, 'warning'),
  ];
  return counts.filter(Boolean).join(' and ') || 'No problems';
}

/** For commands whose result is something else. Says whether they must stop. */
export function tellProblems(root: string, problems: Problems): boolean {
  const all = problems.list();
  if (all.length > 0) tell(`${formatProblems(all, diskTexts(root))}\n${countProblems(all)}.`);
  if (problems.hasErrors && process.env.GITHUB_ACTIONS) tell(annotations(all, root).trimEnd());
  return problems.hasErrors;
}

/** For commands whose result is the problems. Returns the exit status. */
export function printProblems(
  root: string,
  problems: Problem[],
  format: ProblemFormat,
  subject: string,
  facts: object,
): number {
  if (format === 'json') {
    printJson({ ...facts, problems: problems.map(problemAsJson) });
  } else {
    const details =
      format === 'github'
        ? annotations(problems, root)
        : problems.length > 0
          ? `${formatProblems(problems, diskTexts(root))}\n`
          : '';
    print(`${details}${countProblems(problems)} in ${subject}.\n`);
  }
  return problems.some(({ severity }) => severity === 'error') ? 1 : 0;
}

export function problemAsJson(problem: Problem): object {
  const { code, severity, at } = problem;
  return {
    code,
    severity,
    file: at.file,
    line: at.line,
    column: at.column,
    message: fullMessage(problem),
  };
}

function annotations(problems: Problem[], root: string): string {
  const escape = (text: string, marks: RegExp): string => text.replace(marks, encodeURIComponent);
  // GitHub wants paths from the repository's top, and the project may lie below it.
  const workspace = process.env.GITHUB_WORKSPACE;
  const top = workspace && existsSync(workspace) ? workspace : root;
  return problems
    .map((problem) => {
      const { file, line, column } = problem.at;
      const properties = `file=${escape(relativeTo(top, path.resolve(root, file)), /[%\r\n:,]/g)},line=${line},col=${column},title=${problem.code}`;
      return `::${problem.severity} ${properties}::${escape(fullMessage(problem), /[%\r\n]/g)}\n`;
    })
    .join('');
}

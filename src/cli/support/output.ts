// Commands write their results to stdout with `print`, and all else to stderr with `printNotice`.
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

export function printNotice(line: string): void {
  process.stderr.write(`${line}\n`);
}

function countProblems(problems: Problem[]): string {
  const errors = problems.filter(({ severity }) => severity === 'error').length;
  const warnings = problems.length - errors;
  const counts: string[] = [];
  if (errors > 0) counts.push(plural(errors, 'error'));
  if (warnings > 0) counts.push(plural(warnings, 'warning'));
  return counts.join(' and ') || 'No problems';
}

/** What drafts still lack is expected, so it is told in one line. */
function withDraftsFolded(problems: Problem[]): { listed: Problem[]; drafts: string } {
  const isLack = ({ draft, severity }: Problem): boolean =>
    draft !== undefined && severity === 'warning';
  const { size } = new Set(problems.filter(isLack).map(({ draft }) => draft));
  const line = `${plural(size, 'draft')} ${size === 1 ? 'is' : 'are'} not automated yet. \`readthrough check --drafts\` lists what is missing.\n`;
  return { listed: problems.filter((each) => !isLack(each)), drafts: size > 0 ? line : '' };
}

/** Commands whose result is something else print their problems to stderr. True means that there are errors. */
export function reportProblems(root: string, problems: Problems): boolean {
  const { listed: all, drafts } = withDraftsFolded(problems.list());
  if (drafts) printNotice(drafts.trimEnd());
  if (all.length > 0) printNotice(`${asText(all, root)}${countProblems(all)}.`);
  if (problems.hasErrors && process.env.GITHUB_ACTIONS)
    printNotice(annotations(all, root).trimEnd());
  return problems.hasErrors;
}

/** Commands whose result is the problems print them to stdout. This returns the exit status. */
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
    const { listed, drafts } = withDraftsFolded(problems);
    const details = format === 'github' ? annotations(listed, root) : asText(listed, root);
    print(`${details}${drafts}${countProblems(listed)} in ${subject}.\n`);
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

function asText(problems: Problem[], root: string): string {
  return problems.length > 0 ? `${formatProblems(problems, diskTexts(root))}\n` : '';
}

// GitHub's workflow commands need these characters percent-encoded.
const specialInMessage = /[%\r\n]/g;
const specialInProperty = /[%\r\n:,]/g;

function annotations(problems: Problem[], root: string): string {
  // GitHub wants paths from the repository's top, and the project may lie below it.
  const workspace = process.env.GITHUB_WORKSPACE;
  const top = workspace && existsSync(workspace) ? workspace : root;
  const lines = problems.map((problem) => {
    const { at, code, severity } = problem;
    const fromTop = relativeTo(top, path.resolve(root, at.file));
    const file = fromTop.replace(specialInProperty, encodeURIComponent);
    const message = fullMessage(problem).replace(specialInMessage, encodeURIComponent);
    return `::${severity} file=${file},line=${at.line},col=${at.column},title=${code}::${message}\n`;
  });
  return lines.join('');
}

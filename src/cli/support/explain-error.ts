// This file turns whatever a command throws into a message for a person.
import { messageOf, ProblemError, UsageError } from '../../base/problem.js';
import { formatProblems } from '../../source/format-problem.js';
import { diskTexts } from '../../source/texts.js';

export function explainError(error: unknown): string {
  if (error instanceof UsageError)
    return formatProblems(error.problems, diskTexts(process.cwd())) + error.message;
  if (error instanceof ProblemError)
    return formatProblems([error.problem], diskTexts(process.cwd())).trimEnd();
  const isSystemError = error instanceof Error && 'syscall' in error;
  if (isSystemError) return messageOf(error);
  const details = error instanceof Error ? error.stack : String(error);
  return `Readthrough failed, which is a fault of its own:\n${details}`;
}

// Hosts print an error's stack. For a user's mistake, that should be the message and nothing else.
import { UsageError, type Problem } from '../base/problem.js';
import { formatProblems } from '../source/format-problem.js';
import { diskTexts } from '../source/texts.js';

export function plainError(message: string): Error {
  return Object.assign(new Error(message), { stack: message });
}

export function refuseErrors(problems: Problem[], root: string): void {
  const errors = problems.filter(({ severity }) => severity === 'error');
  if (errors.length > 0) throw plainError(formatProblems(errors, diskTexts(root)));
}

/** A UsageError from `work` is rethrown as an error with no stack frames. */
export function plainly<T>(root: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    throw plainError(formatProblems(error.problems, diskTexts(root)) + error.message);
  }
}

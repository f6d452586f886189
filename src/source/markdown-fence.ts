// A file that was pasted from a chat or a wiki may still have the Markdown fence round it.
import { ProblemError, type ProblemCode } from '../base/problem.js';
import { rangeInText } from '../base/range.js';

const fenceLine = /^(?:`{3,}|~{3,})[\w-]* *$/m;

/** This is asked of a file that has a mistake. A fence that is not indented is then its likeliest cause. */
export function fenceProblem(
  code: ProblemCode,
  text: string,
  file: string,
): ProblemError | undefined {
  const fence = fenceLine.exec(text);
  if (!fence) return undefined;
  const message =
    'This is a Markdown code fence, which is no part of the file. Remove it, the closing one, and any text outside them.';
  return new ProblemError(code, rangeInText(text, fence.index, file, fence[0].length), message);
}

/** This is asked before parsing, for a format whose parser may take a fence for content. */
export function openingFenceProblem(
  code: ProblemCode,
  text: string,
  file: string,
): ProblemError | undefined {
  return /^\s*```/.test(text) ? fenceProblem(code, text, file) : undefined;
}

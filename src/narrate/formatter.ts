import { messageOf, ProblemError, UsageError } from '../base/problem.js';
import { CodeLoader } from '../catalog/code.js';
import type { Texts } from '../source/texts.js';

/** A project's own way to word a step. Returning nothing keeps `sentence`. */
export type Formatter = (step: {
  /** The keyword's YAML name, or else its phrase. */
  action: string;
  page: string | undefined;
  element: string | undefined;
  value: string | undefined;
  /** Every argument, as the sentence shows it. */
  values: Record<string, string>;
  not: boolean;
  language: string;
  sentence: string;
}) => string | undefined;

export function loadFormatter(texts: Texts, file: string): Formatter {
  try {
    const formatter = new CodeLoader(texts).load(file).exports.default as Formatter;
    if (typeof formatter !== 'function')
      throw new UsageError(`${file} must export its formatter as the default: a function.`);
    return (step) => {
      try {
        return formatter(step);
      } catch (error) {
        throw new UsageError(
          `The formatter in ${file} failed on "${step.sentence}": ${messageOf(error)}`,
        );
      }
    };
  } catch (error) {
    throw error instanceof ProblemError
      ? new UsageError('The formatter cannot be loaded.', [error.problem])
      : error;
  }
}

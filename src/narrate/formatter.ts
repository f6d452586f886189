import { messageOf, ProblemError, UsageError } from '../base/problem.js';
import { CodeLoader } from '../catalog/code.js';
import type { Texts } from '../source/texts.js';

/** A formatter words a step in the project's own way. It returns the text to show, or undefined to keep `sentence`. */
export type Formatter = (step: {
  /** The action is the keyword's YAML name, such as `fill`, or its first phrase if it has no name. */
  action: string;
  page: string | undefined;
  element: string | undefined;
  value: string | undefined;
  /** This holds every argument by its name, as the sentence shows it. */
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

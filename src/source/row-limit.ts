import { count, limits } from '../base/limits.js';
import { ProblemError } from '../base/problem.js';
import type { Range } from '../base/range.js';

/** A reader stops at this many rows of Examples. That leaves room for titles and repeated headers, which are no rows. */
export const farTooManyRows = 2 * limits.exampleRows;

export function tooManyRows(at: Range): ProblemError {
  const message = `This outline has more than ${count(limits.exampleRows)} Examples rows. Split it.`;
  return new ProblemError('limit', at, message);
}

import { lazy } from '../base/library.js';
import { messageOf, ProblemError, UsageError } from '../base/problem.js';
import type { Range } from '../base/range.js';

const tagExpressions = lazy<typeof import('@cucumber/tag-expressions')>(
  '@cucumber/tag-expressions',
);

export type TagFilter = (tags: string[]) => boolean;

/** A Cucumber tag expression in which the `@` may be left out. `at` is its place, unless it came from the command line. */
export function parseTagExpression(
  written: string,
  at?: Range,
): { matches: TagFilter; tags: string[] } {
  const tags: string[] = [];
  const expression = written.replace(/(?:\\.|[^\s()\\])+/g, (word) => {
    if (/^(?:and|or|not)$/i.test(word)) return word.toLowerCase();
    const tag = word.startsWith('@') ? word : `@${word}`;
    tags.push(tag.replace(/\\(.)/g, '$1'));
    return tag.normalize();
  });
  try {
    if (tags.length === 0) throw new Error('it names no tag.');
    if (tags.some((tag) => tag.includes(',')))
      throw new Error('tags are joined with "and" or "or", not with commas.');
    const parsed = tagExpressions().parse(expression);
    return { matches: (present) => parsed.evaluate(present.map((tag) => tag.normalize())), tags };
  } catch (error) {
    const reason = messageOf(error).replace(/^.*syntax error: /, '');
    const message = `"${written}" is not a tag expression: ${reason} An example: "@smoke and not (@slow or @draft)".`;
    throw at ? new ProblemError('invalid-tag', at, message) : new UsageError(message);
  }
}

import { lazy } from '../base/library.js';
import { messageOf, ProblemError, UsageError } from '../base/problem.js';
import type { Range } from '../base/range.js';

const tagExpressions = lazy<typeof import('@cucumber/tag-expressions')>(
  '@cucumber/tag-expressions',
);

export type TagFilter = (tags: string[]) => boolean;

/** A word runs up to a space or a bracket that is not escaped. */
const words = /(?:\\.|[^\s()\\])+/g;
const operator = /^(?:and|or|not)$/i;
const escapedCharacter = /\\(.)/g;
/** The library's message quotes the expression, as ours does. */
const libraryPreamble = /^.*syntax error: /;

/**
 * `written` is a Cucumber tag expression in which the `@` may be left out. `at` is where it is
 * written, and is missing if it came from the command line.
 */
export function parseTagExpression(
  written: string,
  at?: Range,
): { matches: TagFilter; tags: string[] } {
  const invalid = (reason: string): Error => {
    const example = 'An example: "@smoke and not (@slow or @draft)".';
    const message = `"${written}" is not a tag expression: ${reason} ${example}`;
    return at ? new ProblemError('invalid-tag', at, message) : new UsageError(message);
  };
  const { expression, tags } = inCucumberForm(written);
  if (tags.length === 0) throw invalid('it names no tag.');
  if (tags.some((tag) => tag.includes(',')))
    throw invalid('tags are joined with "and" or "or", not with commas.');
  try {
    const parsed = tagExpressions().parse(expression);
    return { matches: (present) => parsed.evaluate(present.map((tag) => tag.normalize())), tags };
  } catch (error) {
    throw invalid(messageOf(error).replace(libraryPreamble, ''));
  }
}

/** Cucumber wants operators in lower case and an `@` on every tag. */
function inCucumberForm(written: string): { expression: string; tags: string[] } {
  const tags: string[] = [];
  const expression = written.replace(words, (word) => {
    if (operator.test(word)) return word.toLowerCase();
    const tag = word.startsWith('@') ? word : `@${word}`;
    tags.push(tag.replace(escapedCharacter, '$1'));
    return tag.normalize();
  });
  return { expression, tags };
}

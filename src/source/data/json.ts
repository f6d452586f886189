// This file reads JSON, and says what is wrong with it and where.
import { messageOf, ProblemError } from '../../base/problem.js';
import { rangeInText } from '../../base/range.js';
import { fenceProblem } from '../markdown-fence.js';

export function parseJson(text: string, file: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw fenceProblem('invalid-data', text, file) ?? mistakeIn(text, file, error);
  }
}

const strings = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"/g;
/** Python and JavaScript write these values, which JSON does not have. */
const foreignValue = /-?\b(?:NaN|Infinity|undefined|None|True|False)\b/;
/** The usual mistakes are a comma before a closing bracket, a wrong quote, and a comment. */
const usualMistake = /,\s*[\]}]|['“”]|\/\//;

function mistakeIn(text: string, file: string, error: unknown): ProblemError {
  const withoutStrings = text.replace(strings, (string) => '"'.repeat(string.length));
  // Node names a position for some mistakes only.
  const named = /position (\d+)/.exec(messageOf(error))?.[1];
  const usual = named === undefined ? withoutStrings.search(usualMistake) : Number(named);

  const foreign = foreignValue.exec(withoutStrings);
  if (foreign && (usual < 0 || foreign.index <= usual)) {
    const [value] = foreign;
    const meant = /True|False/.test(value) ? value.toLowerCase() : 'null';
    const message = `JSON has no ${value}. Write ${meant}, or put it in quotes to keep it as text.`;
    return new ProblemError(
      'invalid-data',
      rangeInText(text, foreign.index, file, value.length),
      message,
    );
  }
  const message =
    'This is not valid JSON. Look here for a comment, a stray or missing comma, or a wrong quote.';
  return new ProblemError('invalid-data', rangeInText(text, Math.max(0, usual), file), message);
}

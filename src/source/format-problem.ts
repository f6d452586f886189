import path from 'node:path';
import { Problems, type Problem } from '../base/problem.js';
import { place, type Range } from '../base/range.js';
import { readText } from './read-text.js';
import type { Texts } from './texts.js';

/** Problems as people read them: place, code, the line with a caret, and the message. */
export function formatProblems(problems: Problem[], texts: Texts): string {
  const lines = new Map<string, string[]>();
  const lineAt = ({ file, line }: Range): string | undefined => {
    if (!lines.has(file)) {
      const ignored = new Problems();
      // A line of an .env file may hold a secret.
      const text = path.basename(file).startsWith('.env')
        ? ''
        : ignored.attempt(() => readText(texts, file, ignored));
      lines.set(file, text?.split('\n') ?? []);
    }
    return lines.get(file)?.[line - 1];
  };
  return problems.map((problem) => formatProblem(problem, lineAt(problem.at))).join('\n');
}

const relationLabels = { caller: 'Called from', example: 'With the example at' };

/** The message with its related places, for formats that have one field for both. */
export function fullMessage({ message, related = [] }: Problem): string {
  return [
    message,
    ...related.map(({ relation, at }) => `${relationLabels[relation]} ${place(at)}`),
  ].join('\n');
}

function formatProblem(problem: Problem, line: string | undefined): string {
  const { at } = problem;
  const heading = `${at.file}:${at.line}:${at.column} ${problem.severity} ${problem.code}\n`;
  return (
    heading +
    (line?.trim() ? excerpt(line, at) : '') +
    fullMessage(problem).replace(/^(?=.)/gm, '  ') +
    '\n'
  );
}

const excerptWidth = 200;

function excerpt(line: string, at: Range): string {
  const indent = line.length - line.trimStart().length;
  const start = Math.max(
    indent,
    at.column - excerptWidth / 2 - 1 > indent && line.length > excerptWidth
      ? at.column - excerptWidth / 2
      : 0,
  );
  const shown = line
    .slice(start, start + excerptWidth)
    .trimEnd()
    .replace(/\p{Cc}/gu, ' ');
  const offset = Math.min(Math.max(0, at.column - 1 - start), shown.length);
  const endsOnThisLine = at.endLine === at.line && at.endColumn > at.column;
  const length = endsOnThisLine ? at.endColumn - at.column : Infinity;
  const width = Math.max(1, Math.min(length, shown.length - offset));
  return `    ${shown}\n    ${' '.repeat(offset)}${'^'.repeat(width)}\n`;
}

import path from 'node:path';
import { groupBy } from '../base/collections.js';
import { printable } from '../base/printing.js';
import { Problems, type Problem } from '../base/problem.js';
import { place, type Range } from '../base/range.js';
import { readText } from './read-text.js';
import type { Texts } from './texts.js';

/** Each problem is shown with its position, its code, its source line with carets, and its message. */
export function formatProblems(problems: Problem[], texts: Texts): string {
  const linesByFile = new Map<string, string[]>();
  const lineAt = ({ file, line }: Range): string | undefined => {
    const lines = linesByFile.get(file) ?? showableLines(texts, file);
    linesByFile.set(file, lines);
    return lines[line - 1];
  };
  // Unknown steps that differ only in their values are one mistake.
  const alike = groupBy(
    problems,
    ({ code, severity, message, missingPhrase }) =>
      `${code} ${severity} ${missingPhrase ?? message}`,
  );
  const formatted = [...alike.values()].flatMap(([first, ...others]) =>
    first ? formatProblem(first, lineAt(first.at)) + otherPlaces(others) : [],
  );
  return formatted.join('\n');
}

const maxPlaces = 3;

function otherPlaces(others: Problem[]): string {
  if (others.length === 0) return '';
  const places = others.slice(0, maxPlaces).map(({ at }) => `${place(at)}:${at.column}`);
  const more = others.length > maxPlaces ? ` and ${others.length - maxPlaces} more` : '';
  return `  ${others.length + 1} times in all. Also at ${places.join(', ')}${more}.\n`;
}

function showableLines(texts: Texts, file: string): string[] {
  // A line of an .env file may hold a secret.
  if (path.basename(file).startsWith('.env')) return [];
  const ignored = new Problems();
  const text = ignored.attempt(() => readText(texts, file, ignored));
  return text?.split('\n') ?? [];
}

const relationLabels = { caller: 'Called from', example: 'With the example at' };

/** The related places are appended to the message, for formats that have one field for both. */
export function fullMessage({ message, related = [] }: Problem): string {
  const places = related.map(({ relation, at }) => `${relationLabels[relation]} ${place(at)}`);
  return [message, ...places].join('\n');
}

const startOfFilledLine = /^(?=.)/gm;

function formatProblem(problem: Problem, line: string | undefined): string {
  const { at } = problem;
  const heading = `${at.file}:${at.line}:${at.column} ${problem.severity} ${problem.code}\n`;
  const source = line?.trim() ? excerpt(line, at) : '';
  const message = printable(fullMessage(problem)).replace(startOfFilledLine, '  ');
  return `${heading}${source}${message}\n`;
}

const excerptWidth = 200;
const controlCharacters = /\p{Cc}/gu;

/** An excerpt shows the line, with carets below the range. */
function excerpt(line: string, at: Range): string {
  const start = excerptStart(line, at.column);
  const part = line.slice(start, start + excerptWidth).trimEnd();
  const shown = part.replace(controlCharacters, ' ');
  const offset = Math.min(Math.max(0, at.column - 1 - start), shown.length);
  const endsOnThisLine = at.endLine === at.line && at.endColumn > at.column;
  const length = endsOnThisLine ? at.endColumn - at.column : Infinity;
  const width = Math.max(1, Math.min(length, shown.length - offset));
  return `    ${shown}\n    ${' '.repeat(offset)}${'^'.repeat(width)}\n`;
}

/** An excerpt starts after the indentation. In a long line, it starts half its width before the column. */
function excerptStart(line: string, column: number): number {
  const indent = line.length - line.trimStart().length;
  const centred = column - excerptWidth / 2;
  const isFarIntoLongLine = line.length > excerptWidth && centred - 1 > indent;
  return isFarIntoLongLine ? centred : indent;
}

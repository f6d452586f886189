// This file reads .env files, and refuses lines that dotenv would silently skip or misread.
// Messages never quote a line, which may hold a secret.
import { lazy } from '../base/library.js';
import { Problems, UsageError } from '../base/problem.js';
import { rangeInText, restOfLine, type Range } from '../base/range.js';
import { readText } from '../source/read-text.js';
import type { Texts } from '../source/texts.js';

const dotenv = lazy<typeof import('dotenv')>('dotenv');

/** The file may be the app's own, so a look-up reports only the mistakes in the variable that it asks for. */
export type EnvFile = (name: string) => string | undefined;

export function readEnvFile(texts: Texts, file: string): EnvFile {
  if (texts.kindOf(file) !== 'file') return () => undefined;
  const problems = new Problems();
  const text = problems.attempt(() => readText(texts, file, problems));
  const lines = withoutQuotedValues(text ?? '').split('\n');
  checkWindowsPaths(text ?? '', file, problems);
  for (const [index, line] of lines.entries())
    checkLine(line, restOfLine({ file, line: index + 1, column: 1 }, line), problems);

  const values = dotenv().parse(text ?? '');
  const errors = problems.list().filter(({ severity }) => severity === 'error');
  const nameAt = (line: number): string | undefined =>
    /^\W*(?:export\s+|set\s+)?([\w.-]+)/.exec(lines[line - 1] ?? '')?.[1];
  return (name) => {
    const own = errors.filter(({ at }) => text === undefined || nameAt(at.line) === name);
    if (own.length > 0) throw new UsageError(`${file} has problems.`, own);
    return Object.hasOwn(values, name) ? values[name] : undefined;
  };
}

/** This matches `KEY="C:\new"` or `KEY="\\server\reports"`. Its group is the key. */
const pathWithBreak = /([\w.-]+)[ \t]*=[ \t]*"(?:[A-Za-z]:(?=\\)|\\\\)[^"\n]*\\[nr]/g;

function checkWindowsPaths(text: string, file: string, problems: Problems): void {
  for (const match of text.matchAll(pathWithBreak)) {
    const [, key] = match;
    const message = `In double quotes, \\n and \\r in this path would be line breaks. Write ${key}='…'.`;
    problems.error('needs-quotes', rangeInText(text, match.index, file), message);
  }
}

/** A whole value may be in double quotes, single quotes or backticks, and may then span lines. */
const quotedValues = /(?<==[ \t]*)(?:"(?:[^"\\]|\\[^])*"|'[^']*'|`[^`]*`)(?=[ \t]*(?:#|$))/gm;

/** Each quoted value is reduced to one `"` and its line breaks, so that lines keep their numbers. */
function withoutQuotedValues(text: string): string {
  return text.replace(quotedValues, (value) => `"${value.replace(/[^\n]/g, '')}`);
}

/** An assignment is `KEY=value` or `KEY: value`, perhaps after `export`. */
const assignment = /^\s*(?:export\s+)?([\w.-]+)\s*(?:=|: )\s*(.*)$/;
const commentOrBlank = /^\s*(?:#|$)/;
/** A real comment has a space on both sides of its `#`. */
const finalComment = /\s+#\s.*/;
const hashInUnquotedValue = /^(?!")(?:.*\S#|#\S)/;
const inCurlyQuotes = /^[“‘„].*[”’“]$/;

function checkLine(line: string, at: Range, problems: Problems): void {
  if (commentOrBlank.test(line)) return;
  const [, key, value = ''] = assignment.exec(line) ?? [];
  if (key === undefined) {
    problems.error('invalid-data', at, 'This line is not NAME=value. Fix it, or start it with #.');
    return;
  }
  if (hashInUnquotedValue.test(value.replace(finalComment, '')))
    problems.error(
      'needs-quotes',
      at,
      `A # would cut the value of ${key} short. Write ${key}='…'.`,
    );
  if (inCurlyQuotes.test(value.trim())) {
    const message = `The value of ${key} is in curly quotes. Use straight ones: ${key}='…'.`;
    problems.error('needs-quotes', at, message);
  }
}

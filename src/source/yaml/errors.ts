// This file puts the YAML parser's errors in a tester's words, and suggests the quotes that would fix them.
import type { YAMLError } from 'yaml';
import { ProblemError } from '../../base/problem.js';
import { rangeInText, restOfLine, type Position, type Range } from '../../base/range.js';
import { anyOf } from '../../base/text.js';
import { unshield } from './shield.js';

export function quotedForm(text: string): string {
  return `To keep it as text, put it in quotes: '${text.replaceAll("'", "''")}'`;
}

const curedByQuotes = new Set<YAMLError['code']>([
  'BLOCK_AS_IMPLICIT_KEY',
  'BAD_SCALAR_START',
  'TAG_RESOLVE_FAILED',
  'BAD_DQ_ESCAPE',
  'UNEXPECTED_TOKEN',
]);

const tabInIndentation = /^ *\t/;

export function explainYamlError(error: YAMLError, start: Position, text: string): ProblemError {
  const lines = text.split('\n');
  const line = lines[start.line - 1] ?? '';
  const at = restOfLine(start, line);
  if (error.code === 'TAB_AS_INDENT' || tabInIndentation.test(line)) {
    const message = 'YAML does not allow tabs for indentation. Indent with spaces.';
    return new ProblemError('yaml-syntax', at, message);
  }
  const textSoFar = lines.slice(0, at.line).join('\n');
  const comment = valueTakenForComment(textSoFar, at.file);
  if (comment) return comment;
  if (error.code === 'RESOURCE_EXHAUSTION')
    return new ProblemError('limit', at, 'This is nested too deeply. Flatten it.');
  return textTakenForSyntax(error, line, at) ?? syntaxProblem(error, at);
}

/** In `{ css: #total }`, the comment swallows the closing brace, so the parser fails only further down. */
const hashValueInBraces = /\{[^{}\n"']*: +(#[^\s,}]+)[^{}\n]*\}/d;

function valueTakenForComment(text: string, file: string): ProblemError | undefined {
  const offsets = hashValueInBraces.exec(text)?.indices?.[1];
  if (!offsets) return undefined;
  const [start, end] = offsets;
  const value = text.slice(start, end);
  const message = `YAML reads "${value}" as a comment. ${quotedForm(value)}`;
  return new ProblemError('needs-quotes', rangeInText(text, start, file, value.length), message);
}

/** The group is what follows the line's dash and key, if it has them. */
const valueOnLine = /^\s*(?:- +)?(?:[^\s"'{[][^"':]*: +)?(.*)$/;
const textLikeSyntax = anyOf(
  /: |:$/, // A colon seems to end a key.
  /^[`%!|>]/, // YAML reserves these first characters.
  /^["'[{].*["'\]}] *[^\s,\]}]/, // Text follows a closing quote or bracket.
  /\\/, // A backslash, as in a Windows path, seems to start an escape.
);
const inBraces = /^\{.*\}$/;
const outerQuotes = /^"|"$/g;

function textTakenForSyntax(error: YAMLError, line: string, at: Range): ProblemError | undefined {
  const value = valueOnLine.exec(line)?.[1]?.trim() ?? '';
  const column = line.lastIndexOf(value) + 1;
  const looksLikeText = textLikeSyntax.test(value) && !inBraces.test(value);
  const isInValue = at.column >= column;
  if (!curedByQuotes.has(error.code) || !looksLikeText || !isInValue) return undefined;
  const meant = error.code === 'BAD_DQ_ESCAPE' ? value.replace(outerQuotes, '') : value;
  const message = `YAML cannot read this as one value. ${quotedForm(meant)}`;
  return new ProblemError('needs-quotes', { ...at, column }, message);
}

function syntaxProblem(error: YAMLError, at: Range): ProblemError {
  const isAboutIndentation = /indent|column|implicit/i.test(error.message);
  const fix = isAboutIndentation
    ? 'Check that this line and the one above are indented like their neighbours.'
    : 'Check the quotes and brackets on this line.';
  const reason = unshield(error.message).replace(/\.$/, '');
  return new ProblemError('yaml-syntax', at, `This is not valid YAML: ${reason}. ${fix}`);
}

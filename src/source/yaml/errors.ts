import type { YAMLError } from 'yaml';
import { ProblemError } from '../../base/problem.js';
import { rangeInText, restOfLine, type Position } from '../../base/range.js';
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

export function explainYamlError(error: YAMLError, start: Position, text: string): ProblemError {
  const line = text.split('\n')[start.line - 1] ?? '';
  const at = restOfLine(start, line);
  if (error.code === 'TAB_AS_INDENT' || /^ *\t/.test(line)) {
    return new ProblemError(
      'yaml-syntax',
      at,
      'YAML does not allow tabs for indentation. Indent with spaces.',
    );
  }
  const cut = /\{[^{}\n"']*: +(#[^\s,}]+)[^{}\n]*\}/d.exec(
    text.split('\n').slice(0, at.line).join('\n'),
  );
  if (cut?.[1]) {
    const where = rangeInText(text, cut.indices![1]![0], at.file, cut[1].length);
    return new ProblemError(
      'needs-quotes',
      where,
      `YAML reads "${cut[1]}" as a comment. ${quotedForm(cut[1])}`,
    );
  }
  if (error.code === 'RESOURCE_EXHAUSTION')
    return new ProblemError('limit', at, 'This is nested too deeply. Flatten it.');
  const value = /^\s*(?:- +)?(?:[^\s"'{[][^"':]*: +)?(.*)$/.exec(line)?.[1]?.trim() ?? '';
  const valueColumn = line.lastIndexOf(value) + 1;
  const looksLikeText =
    /: |:$|^[`%!|>]|^["'[{].*["'\]}] *[^\s,\]}]|\\/.test(value) && !/^\{.*\}$/.test(value);
  if (curedByQuotes.has(error.code) && looksLikeText && at.column >= valueColumn) {
    const meant = error.code === 'BAD_DQ_ESCAPE' ? value.replace(/^"|"$/g, '') : value;
    return new ProblemError(
      'needs-quotes',
      { ...at, column: valueColumn },
      `YAML cannot read this as one value. ${quotedForm(meant)}`,
    );
  }
  const fix = /indent|column|implicit/i.test(error.message)
    ? 'Check that this line and the one above are indented like their neighbours.'
    : 'Check the quotes and brackets on this line.';
  return new ProblemError(
    'yaml-syntax',
    at,
    `This is not valid YAML: ${unshield(error.message).replace(/\.$/, '')}. ${fix}`,
  );
}

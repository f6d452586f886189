// This file reads and writes single steps as they stand in a file.
import { Problems, UsageError } from '../base/problem.js';
import { sourceOptions, type Project } from '../project/project.js';
import { readScenarios } from '../source/read-scenarios.js';
import type { Step } from '../source/scenario.js';
import { withUnsaved } from '../source/texts.js';
import { toPlain } from '../source/tree.js';

export interface WrittenStep {
  text: string;
  table?: string[][];
  docString?: string;
  isCheck?: boolean;
  /** A step in YAML's own form has a call in place of a sentence. */
  call?: object;
  /** A step with this reason is written as a comment. */
  leftOutBecause?: string;
  /** A typed step was bound with this page as the current one, and found its elements on those. */
  pages?: { current: string | undefined; ofElements: (string | undefined)[] };
  /** The step still has placeholders, which this row of an outline fills. */
  row?: [column: string, cell: string][];
}

export function writtenStep({ text, table, docString, call }: Step): WrittenStep {
  return {
    text,
    table: table?.map((row) => row.map((cell) => cell.text)),
    docString: docString?.content,
    call: call && { [call.name.text]: toPlain(call.parameters) },
  };
}

const escapeCell = (text: string): string =>
  text.replace(/[\\|]/g, '\\$&').replace(/\r?\n/g, '\\n');

export function tableLines(table: string[][]): string[] {
  const rows = table.map((row) => row.map(escapeCell));
  const widths = rows[0]?.map((_, column) =>
    Math.max(...rows.map((row) => row[column]?.length ?? 0)),
  );
  return rows.map(
    (row) => `| ${row.map((cell, column) => cell.padEnd(widths?.[column] ?? 0)).join(' | ')} |`,
  );
}

/** This writes a step's table or doc string as lines of Gherkin. */
export function attachmentLines({ table = [], docString }: WrittenStep): string[] {
  if (docString === undefined) return tableLines(table);
  const fence = docString.includes('"""') && !docString.includes('```') ? '```' : '"""';
  const content = fence === '"""' ? docString.replaceAll('"""', '\\"\\"\\"') : docString;
  return [...tableLines(table), fence, ...content.split(/\r\n?|\n/), fence];
}

export function withoutStepKeyword(line: string): string {
  return line.replace(/^\s*(?:(?:given|when|then|and|but|\*)\s+)?/i, '');
}

/** A typed step may start with a word such as "Given", and may have its table or doc string on further lines. */
export function readTypedStep(typed: string, { catalog }: Project): Step {
  const [first = '', ...rest] = typed.trim().split(/\r?\n/);
  const sentence = withoutStepKeyword(first);
  const file = 'typed.feature';
  const texts = withUnsaved(catalog.texts, [
    [
      file,
      ['# language: en', 'Feature: Typed', 'Scenario: Typed', `* ${sentence}`, ...rest, ''].join(
        '\n',
      ),
    ],
  ]);
  const problems = new Problems();
  const { definitions } = readScenarios(file, sourceOptions(texts, catalog.config), problems);
  const [step, other] = definitions.flatMap(({ steps }) => steps);
  if (!step || other)
    throw new UsageError(problems.list()[0]?.message ?? 'Give one step at a time.');
  return step;
}

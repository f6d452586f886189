import { count, limits } from '../base/limits.js';
import { ProblemError } from '../base/problem.js';
import { escapeRegExp } from '../base/text.js';
import { isCsv } from './data/read-data.js';
import type { Definition, Example, Scenario, Step } from './scenario.js';

export const scenarioExtension = /\.(?:feature(?:\.md)?|ya?ml)$/i;

/** One scenario per plain definition and per Examples row. */
export function expandDefinitions(definitions: Definition[], file: string): Scenario[] {
  const stem = file.replace(scenarioExtension, '');
  const seen = new Map<string, number>();
  return definitions.flatMap((definition) => {
    const { name, at, feature, rule } = definition;
    const ordinal = (seen.get(name) ?? 0) + 1;
    seen.set(name, ordinal);
    const key = `${stem}|${name}|${ordinal}`;
    const tags = [...feature.tags, ...(rule?.tags ?? []), ...definition.tags];
    return definition.examples.length === 0
      ? [{ key, name, at, tags, definition }]
      : expandRows(definition, key, tags);
  });
}

function expandRows(definition: Definition, key: string, tags: string[]): Scenario[] {
  if (definition.examples.reduce((sum, block) => sum + block.rows.length, 0) > limits.exampleRows) {
    const message = `This outline has more than ${count(limits.exampleRows)} Examples rows. Split it.`;
    throw new ProblemError('limit', definition.at, message);
  }
  let number = 0;
  return definition.examples.flatMap((block) =>
    block.rows.map((row): Scenario => {
      const cells = new Map(block.columns.map((column, index) => [column, row.cells[index] ?? '']));
      const example = {
        block,
        cells,
        at: row.at,
        number: ++number,
        literal: isCsv(block.file?.text ?? ''),
      };
      const name = fillPlaceholders(definition.name, example);
      const at = block.file ? block.at : row.at;
      return {
        key: `${key}|${number}`,
        name,
        at,
        tags: [...tags, ...block.tags],
        definition,
        example,
      };
    }),
  );
}

const patterns = new WeakMap<Example['block'], RegExp>();

/** Splits text at its placeholders: even items are text, odd ones are cells. */
export function splitAtPlaceholders(text: string, example: Example | undefined): string[] {
  if (!example || !text.includes('<')) return [text];
  let pattern = patterns.get(example.block);
  if (!pattern) {
    const forms = example.block.columns.flatMap((column) => [
      column,
      column.normalize('NFC'),
      column.normalize('NFD'),
    ]);
    pattern = new RegExp(`<(${[...new Set(forms)].map(escapeRegExp).join('|') || '(?!)'})>`);
    patterns.set(example.block, pattern);
  }
  return text.split(pattern).map((piece, index) => (index % 2 ? cellOf(example, piece) : piece));
}

function cellOf({ cells }: Example, column: string): string {
  return (
    cells.get(column) ??
    [...cells].find(([name]) => name.normalize() === column.normalize())?.[1] ??
    ''
  );
}

/** Puts a row's cells in, once: a cell that looks like a placeholder stays as it is. */
export function fillPlaceholders(text: string, example: Example | undefined): string {
  return splitAtPlaceholders(text, example).join('');
}

/** A scenario's steps, background first. As in Gherkin, a scenario with no steps of its own has no background. */
export function stepsOf({ definition, example }: Scenario): { step: Step; example?: Example }[] {
  if (definition.steps.length === 0) return [];
  return [
    ...definition.background.map((step) => ({ step })),
    ...definition.steps.map((step) => ({ step, example })),
  ];
}

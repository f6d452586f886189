// This file expands outlines into scenarios, and fills their placeholders.
import { limits } from '../base/limits.js';
import { escapeRegExp } from '../shared/regexp.js';
import { isCsv } from './data/read-data.js';
import { tooManyRows } from './row-limit.js';
import type { Definition, Example, Scenario, Step } from './scenario.js';

export const scenarioExtension = /\.(?:feature(?:\.md)?|ya?ml)$/i;

/** Each plain definition gives one scenario, and so does each Examples row. */
export function expandDefinitions(definitions: Definition[], stem: string): Scenario[] {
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
  const rowCount = definition.examples.reduce((sum, block) => sum + block.rows.length, 0);
  if (rowCount > limits.exampleRows) throw tooManyRows(definition.at);
  const scenarios: Scenario[] = [];
  for (const block of definition.examples) {
    const literal = isCsv(block.file?.text ?? '');
    for (const row of block.rows) {
      const number = scenarios.length + 1;
      const cells = new Map(block.columns.map((column, index) => [column, row.cells[index] ?? '']));
      const example = { block, cells, at: row.at, number, literal };
      scenarios.push({
        key: `${key}|${number}`,
        name: fillPlaceholders(definition.name, example),
        at: block.file ? block.at : row.at,
        tags: [...tags, ...block.tags],
        definition,
        example,
      });
    }
  }
  return scenarios;
}

/** Even items of the result are text, and odd ones are the cells that the placeholders stand for. */
export function splitAtPlaceholders(text: string, example: Example | undefined): string[] {
  if (!example || !text.includes('<')) return [text];
  const pieces = text.split(placeholderPattern(example.block));
  return pieces.map((piece, index) => (index % 2 ? cellOf(example, piece) : piece));
}

const patterns = new WeakMap<Example['block'], RegExp>();
const matchesNothing = '(?!)';

/** The pattern matches `<column>` for each of the block's columns, in either Unicode form. */
function placeholderPattern(block: Example['block']): RegExp {
  const known = patterns.get(block);
  if (known) return known;
  const forms = block.columns.flatMap((name) => [
    name,
    name.normalize('NFC'),
    name.normalize('NFD'),
  ]);
  const anyColumn = [...new Set(forms)].map(escapeRegExp).join('|') || matchesNothing;
  const pattern = new RegExp(`<(${anyColumn})>`);
  patterns.set(block, pattern);
  return pattern;
}

function cellOf({ cells }: Example, column: string): string {
  const exact = cells.get(column);
  if (exact !== undefined) return exact;
  for (const [name, cell] of cells) if (name.normalize() === column.normalize()) return cell;
  return '';
}

/** Placeholders are filled only once, so a cell that looks like a placeholder stays as it is. */
export function fillPlaceholders(text: string, example: Example | undefined): string {
  return example ? splitAtPlaceholders(text, example).join('') : text;
}

/** The background's steps come first. As in Gherkin, a scenario with no steps of its own has no background. */
export function stepsOf({ definition, example }: Scenario): { step: Step; example?: Example }[] {
  if (definition.steps.length === 0) return [];
  return [
    ...definition.background.map((step) => ({ step })),
    ...definition.steps.map((step) => ({ step, example })),
  ];
}

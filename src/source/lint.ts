import { nearest } from '../base/names.js';
import type { Problems } from '../base/problem.js';
import { partOf, type Range } from '../base/range.js';
import { quoteAll } from '../base/text.js';
import type { Definition, ExamplesBlock, Step } from './scenario.js';

/** Mistakes in a scenario's shape, which the syntax allows but which would test less than its author thinks. */
export function lintDefinition(definition: Definition, problems: Problems): void {
  const { at, steps, examples, isOutline } = definition;
  if (steps.length === 0) {
    const isDraft = [definition, definition.feature, definition.rule].some((heading) =>
      heading?.tags.includes('@draft'),
    );
    const message =
      'This scenario has no steps, so it would pass without testing anything. Add steps, or tag it @draft.';
    problems.add({ code: 'no-steps', severity: isDraft ? 'warning' : 'error', at, message });
  }
  if (isOutline && examples.length === 0)
    problems.error(
      'no-examples',
      at,
      'This outline has no Examples. Add a table with a header and at least one row.',
    );
  for (const block of examples) {
    if (block.rows.length === 0)
      problems.error(
        'no-examples',
        block.at,
        'These Examples have no rows, so nothing would run. Add a row below the header.',
      );
    else lintPlaceholders(definition, block, problems);
    const repeated = block.columns.find((column, index) => block.columns.indexOf(column) !== index);
    if (repeated !== undefined)
      problems.error(
        'duplicate-name',
        block.at,
        `Two columns are named "${repeated}". Rename one.`,
      );
  }
}

const htmlTags = /^(?:a|b|i|p|u|br|hr|em|h\d|li|ul|ol|div|img|span|strong|script)$/i;

function lintPlaceholders(
  { name, at, steps }: Definition,
  { columns }: ExamplesBlock,
  problems: Problems,
): void {
  const known = new Set(columns.map((column) => column.normalize()));
  const lint = (text: string, start: Range, exact: boolean, onlyNearMisses: boolean): void => {
    for (const { 0: whole, 1: column = '', index } of text.matchAll(
      /<([\p{L}\p{N}_][^<>"=@/\n]{0,80})>/gu,
    )) {
      if (known.has(column.normalize()) || text.includes(`</${column}>`) || htmlTags.test(column))
        continue;
      const near = nearest(column, columns);
      if (onlyNearMisses && near === undefined) continue;
      const fix =
        near === undefined ? `The columns are ${quoteAll(columns)}.` : `Did you mean <${near}>?`;
      const where = exact ? partOf(start, index, whole.length) : start;
      problems.add({
        code: 'unknown-placeholder',
        severity: 'error',
        at: where,
        subject: column,
        message: `The Examples have no column "${column}". ${fix}`,
      });
    }
  };
  lint(name, at, false, true);
  steps.forEach((step: Step) => {
    lint(step.text, step.at, !step.call, false);
    for (const cell of step.table?.flat() ?? []) lint(cell.text, cell.at, true, false);
    if (step.docString)
      lint(
        step.docString.content,
        step.docString.at,
        false,
        /<\/|\/>/.test(step.docString.content),
      );
  });
}

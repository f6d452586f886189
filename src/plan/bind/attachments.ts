import { nameKey } from '../../base/names.js';
import { ProblemError } from '../../base/problem.js';
import type { Range } from '../../base/range.js';
import type { Keyword } from '../../catalog/catalog.js';
import { dataFile } from '../../source/files.js';
import type { Cell, Step } from '../../source/scenario.js';
import { isText, knownText, type PlanStep, type TextArgument } from '../plan.js';
import type { Binding, Scope } from '../scope.js';
import { bindText } from '../values/bind-text.js';
import { requireKnown } from '../values/expressions.js';
import { recordOf } from '../values/records.js';

/** A step may have a table or a doc string only if its keyword takes one. */
export function bindAttachments(
  { table, docString, at }: Step,
  { definition }: Keyword,
  scope: Scope,
  binding: Binding,
): Pick<PlanStep, 'table' | 'docString'> {
  for (const [given, rule, what] of [
    [table, definition.table, 'table'],
    [docString, definition.docString, 'doc string'],
  ] as const) {
    if (given && !rule)
      throw new ProblemError(
        'invalid-argument',
        at,
        `This step takes no ${what}, so the one below it would be ignored. Remove it.`,
      );
    if (!given && rule === 'required')
      throw new ProblemError('invalid-argument', at, `This step needs a ${what} below it.`);
  }
  const bindRow = (row: Cell[]): TextArgument[] => {
    const cells = row.map((cell) => bindText(cell, cell.at, scope, binding));
    const column = definition.filesInTable?.(cells.map(({ value }) => knownText(value))) ?? -1;
    const [named, written] = [cells[column], row[column]];
    if (!named || !written) return cells;
    const { texts, config } = binding.catalog;
    return cells.with(column, {
      type: 'file',
      value: [
        dataFile(texts, config.folders.data, requireKnown(named, 'a file', written.at), written.at),
      ],
    });
  };
  return {
    table: table?.map(bindRow),
    docString: docString && bindDocString(docString, scope, binding),
  };
}

/** JSON starts with `{` before a key or `}`, or with `[` before `]`, a value, an expression or a placeholder. */
const startOfJson = /^\s*(?:\{\s*["}]|\[\s*["{[\]\d$<])/;

function bindDocString(
  { content, mediaType, at }: NonNullable<Step['docString']>,
  scope: Scope,
  binding: Binding,
): TextArgument {
  const isJson = mediaType ? /json/i.test(mediaType) : startOfJson.test(content);
  return bindText({ text: content }, at, scope, binding, isJson ? 'json' : 'text');
}

interface Field {
  name: TextArgument;
  value: TextArgument;
  at: Range;
}

/** An `eachField` keyword repeats its steps for each of these names and values. */
export function fieldsOf(step: PlanStep, source: Step, width: 1 | 2): Field[] {
  const fail = (message: string): never => {
    throw new ProblemError('invalid-argument', step.at, message);
  };
  const record = Object.values(step.args).find((argument) => argument.type === 'record');
  const tree = isText(record) ? recordOf(record) : undefined;
  const rows = step.table ?? [];
  const hasFields = record ? tree?.type === 'fields' : rows.length > 0;
  if (!hasFields)
    fail(
      'This step needs a table of names and values below it, or a record such as "${new.user}".',
    );
  if (rows.some((row) => row.length !== width))
    fail(
      width === 2
        ? 'Each row of this table is a name and a value: two cells.'
        : 'Each row of this table is one name.',
    );

  const recordFields = tree?.type === 'fields' ? tree.fields : [];
  const fromRecord = recordFields.map(([name, value]): Field => ({
    name: { type: 'text', value: [name] },
    value: isText(value) ? value : fail(`The field "${name}" holds more than text.`),
    at: step.at,
  }));
  const fromTable = rows.flatMap(([name, value], index) => {
    const at = source.table?.[index]?.[0]?.at ?? step.at;
    return name ? { name, value: value ?? name, at } : [];
  });
  const overridden = new Set(fromTable.map(({ name }) => keyOf(name)));
  const kept = fromRecord.filter(({ name }) => !overridden.has(keyOf(name)));
  const hasHeader = fromTable[0] && isHeader(fromTable[0]);
  return [...kept, ...fromTable.slice(hasHeader ? 1 : 0)];
}

function keyOf({ value }: TextArgument): string {
  return nameKey(knownText(value) ?? '');
}

function isHeader({ name, value }: Field): boolean {
  return ['element', 'field'].includes(keyOf(name)) && keyOf(value) === 'value';
}

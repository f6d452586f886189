import { nameKey } from '../../base/names.js';
import { ProblemError } from '../../base/problem.js';
import type { Range } from '../../base/range.js';
import type { Keyword } from '../../catalog/catalog.js';
import type { Step } from '../../source/scenario.js';
import { isText, knownText, type PlanStep, type TextArgument } from '../plan.js';
import type { Binding, Scope } from '../scope.js';
import { bindText } from '../values/bind-text.js';
import { recordOf } from '../values/records.js';

/** A step's table and doc string, which its keyword must take. */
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
  const isJson =
    docString &&
    (docString.mediaType
      ? /json/i.test(docString.mediaType)
      : /^\s*(?:\{\s*["}]|\[\s*["{[\]\d$<])/.test(docString.content));
  return {
    table: table?.map((row) => row.map((cell) => bindText(cell, cell.at, scope, binding))),
    docString:
      docString &&
      bindText({ text: docString.content }, docString.at, scope, binding, isJson ? 'json' : 'text'),
  };
}

/** The names and values that an `eachField` keyword repeats its steps for. */
export function fieldsOf(
  step: PlanStep,
  source: Step,
  width: 1 | 2,
): { name: TextArgument; value: TextArgument; at: Range }[] {
  const record = Object.values(step.args).find((argument) => argument.type === 'record');
  const tree = isText(record) ? recordOf(record) : undefined;
  const fail = (message: string): never => {
    throw new ProblemError('invalid-argument', step.at, message);
  };
  if (record ? tree?.type !== 'fields' : !step.table?.length)
    fail(
      'This step needs a table of names and values below it, or a record such as "${new.user}".',
    );
  if (step.table?.some((row) => row.length !== width))
    fail(
      width === 2
        ? 'Each row of this table is a name and a value: two cells.'
        : 'Each row of this table is one name.',
    );
  const fromRecord = (tree?.type === 'fields' ? tree.fields : []).map(([name, value]) => ({
    name: { type: 'text' as const, value: [name] },
    value: isText(value) ? value : fail(`The field "${name}" holds more than text.`),
    at: step.at,
  }));
  const fromTable = (step.table ?? []).map(([name, value], index) => ({
    name: name!,
    value: value ?? name!,
    at: source.table?.[index]?.[0]?.at ?? step.at,
  }));
  const keyOf = ({ name }: { name: TextArgument }): string => nameKey(knownText(name.value) ?? '');
  const hasHeader =
    fromTable[0] &&
    /^(?:element|field)$/.test(keyOf(fromTable[0])) &&
    nameKey(knownText(fromTable[0].value.value) ?? '') === 'value';
  const overridden = new Set(fromTable.map(keyOf));
  return [
    ...fromRecord.filter((field) => !overridden.has(keyOf(field))),
    ...fromTable.slice(hasHeader ? 1 : 0),
  ];
}

import { spellPhrase } from '../catalog/phrase.js';
import type { Keyword, Page } from '../catalog/catalog.js';
import { dataFile } from '../source/files.js';
import { nameKey, quoteAll, suggest } from '../source/names.js';
import { ProblemError, type Position } from '../source/problem.js';
import type { Step } from '../source/scenario.js';
import { bindElement } from './elements.js';
import { requireKnown } from './expressions.js';
import { findPage } from './lookup.js';
import { placeOf, type Match, type RawElement, type RawText } from './match.js';
import {
  isText,
  knownText,
  type Argument,
  type ElementArgument,
  type PageReference,
  type PlanStep,
  type TextArgument,
  type Value,
} from './plan.js';
import { recordOf } from './records.js';
import type { Binding, Scope } from './scope.js';
import { append, encoded } from './template.js';
import { bindText } from './values.js';

/** Binds one argument of any type but a role or a step, which hold steps of their own. */
export function bindArgument(
  name: string,
  { keyword, args }: Match,
  step: Position,
  scope: Scope,
  binding: Binding,
): Argument {
  const { type } = keyword.parameters.get(name)!;
  if (type === 'element') {
    const raw = args[name] as RawElement;
    const element = bindElement(raw, step, scope, binding);
    const [link] = raw.links;
    if (name === 'element')
      checkKind(keyword, element, link?.type === 'element' ? placeOf(link.name, step) : step, binding);
    return element;
  }
  const raw = args[name] as RawText;
  const at = placeOf(raw, step);
  const argument = bindText(raw, at, scope, binding, type === 'url' ? 'url' : 'text');
  const text = knownText(argument.value);
  const { root, config } = binding.catalog;
  if (type === 'page') {
    const page = findPage(requireKnown(argument, 'a page', at), at, binding.catalog);
    return {
      type,
      name: page.name,
      path: page.path === undefined ? undefined : [page.path],
      ready: page.ready?.spec,
      budgets: page.budgets,
    };
  }
  if (type === 'file')
    return { type, value: [dataFile(root, config.folders.data, requireKnown(argument, 'a file', at), at)] };
  const { choices } = keyword.definition;
  if (choices && Object.hasOwn(choices, name)) {
    const word = requireKnown(argument, `a ${name}`, at);
    const choice = choices[name]?.find((known) => nameKey(known) === nameKey(word));
    if (choice === undefined)
      throw new ProblemError(
        'invalid-argument',
        at,
        `"${word}" is not a known ${name}.${suggest(word, choices[name] ?? [])}`,
      );
    return { type: 'word', value: [choice] };
  }
  if (type === 'number' && text !== undefined && !isNumber(text)) {
    throw new ProblemError(
      'invalid-argument',
      at,
      `"${text}" is not a number. Write digits only, with a point before decimals.`,
    );
  }
  if (type === 'record' && text !== undefined)
    throw new ProblemError(
      'invalid-argument',
      at,
      'This step takes a record, such as "${data.users.ada}" or "${new.user}".',
    );
  argument.type = type as TextArgument['type'];
  return argument;
}

export function isNumber(text: string): boolean {
  return /^\s*[-+]?\d+(?:\.\d+)?\s*$/.test(text);
}

function checkKind(
  { definition }: Keyword,
  { kind, segments }: ElementArgument,
  at: Position,
  { catalog }: Binding,
): void {
  const is = catalog.kinds.get(kind)?.is;
  const takes = (kinds: readonly string[] | undefined): boolean =>
    kinds?.some((accepted) => is?.has(nameKey(accepted))) ?? false;
  if (!definition.kinds || !is || takes(definition.kinds)) return;
  const last = segments.at(-1);
  const subject = last?.type === 'element' ? `"${last.spec.name}"` : 'This';
  const actions = [...catalog.keywords.values()].filter(
    ({ parameters, isAssertion }) => parameters.has('element') && !isAssertion,
  );
  // Those made for this kind, then those for any element.
  const fitting = [
    ...actions.filter((keyword) => takes(keyword.definition.kinds?.slice(0, 1))),
    ...actions.filter((keyword) => !keyword.definition.kinds),
  ];
  const hint =
    fitting.length > 0
      ? `\nA ${kind} takes: ${fitting
          .slice(0, 4)
          .map(({ phrases }) => spellPhrase(phrases[0]?.text ?? '', (name) => `{${name}}`))
          .join('; ')}.`
      : '';
  throw new ProblemError(
    'wrong-kind',
    at,
    `${subject} is a ${kind}, and this step is for: ${definition.kinds.join(', ')}.${hint}`,
  );
}

/** Puts a step's `for` value, or its table of names and values, into the page's path. */
export function fillPath(reference: PageReference, page: Page, step: PlanStep, keyword: Keyword): void {
  const fail = (message: string): never => {
    throw new ProblemError(step.args.for || step.table ? 'invalid-argument' : 'missing-for', step.at, message);
  };
  const pieces = page.path?.split(/\{([^{}]+)\}/) ?? [];
  const names = pieces.filter((_, index) => index % 2);
  const given = new Map<string | undefined, Value>(
    step.table?.map(([name, value]) => [knownText(name?.value ?? []), value?.value ?? []]),
  );
  if (isText(step.args.for)) given.set(names.length === 1 ? names[0] : undefined, step.args.for.value);
  if (page.path === undefined && !(keyword.isAssertion && page.ready)) {
    const fix = keyword.isAssertion
      ? 'Give it a "path", or a "ready" element that shows it is there.'
      : 'Give it one, or click what leads to it.';
    throw new ProblemError('invalid-argument', step.at, `The ${page.name} page has no path. ${fix}`);
  }
  if (given.size === 0 && (keyword.isAssertion || names.length === 0)) return;
  if (names.length === 0) fail(`The path of the ${page.name} page has no parameters.`);
  if (given.size !== new Set(names).size || !names.every((name) => given.has(name))) {
    fail(
      `The path ${page.path} needs ${quoteAll(names)}. ${names.length === 1 ? 'End the step with: for "…"' : 'Give them in a table of names and values.'}`,
    );
  }
  reference.path = pieces.reduce<Value>(
    (path, piece, index) => append(path, index % 2 ? encoded(given.get(piece)!, 'url') : [piece]),
    [],
  );
}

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
      docString && bindText({ text: docString.content }, docString.at, scope, binding, isJson ? 'json' : 'text'),
  };
}

/** The names and values that an `eachField` keyword repeats its steps for. */
export function fieldsOf(
  step: PlanStep,
  source: Step,
  width: 1 | 2,
): { name: TextArgument; value: TextArgument; at: Position }[] {
  const record = Object.values(step.args).find((argument) => argument.type === 'record');
  const tree = isText(record) ? recordOf(record) : undefined;
  const fail = (message: string): never => {
    throw new ProblemError('invalid-argument', step.at, message);
  };
  if (record ? tree?.type !== 'fields' : !step.table?.length)
    fail('This step needs a table of names and values below it, or a record such as "${new.user}".');
  if (step.table?.some((row) => row.length !== width))
    fail(
      width === 2 ? 'Each row of this table is a name and a value: two cells.' : 'Each row of this table is one name.',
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
  return [...fromRecord.filter((field) => !overridden.has(keyOf(field))), ...fromTable.slice(hasHeader ? 1 : 0)];
}

const timeLimit = /^(\d+(?:\.\d+)?) *(s|seconds?|ms|milliseconds?|)$/;

export function bindWithin({ within }: Match, step: Position, scope: Scope, binding: Binding): number | undefined {
  if (!within) return undefined;
  const at = placeOf(within.amount, step);
  const text = requireKnown(bindText(within.amount, at, scope, binding), 'a time limit', at) + within.unit;
  const [, amount, unit] = timeLimit.exec(text.trim()) ?? [];
  const milliseconds = Math.round(Number(amount) * (unit?.startsWith('s') ? 1000 : 1));
  if (!(milliseconds >= 1 && milliseconds < 2 ** 31))
    throw new ProblemError('invalid-argument', at, 'A time limit is more than 0, such as 10 seconds or 500 ms.');
  return milliseconds;
}

// A record is a value with fields or items. It comes from a data file or a factory, or a run remembers it.
import { limits } from '../../base/limits.js';
import { nameKey, suggest } from '../../base/names.js';
import { ProblemError } from '../../base/problem.js';
import type { Range } from '../../base/range.js';
import { isCsv } from '../../source/data/read-data.js';
import { type Node, jsonLiteral, type Scalar } from '../../source/tree.js';
import type { RawText } from '../match/match.js';
import { isText, onlyExpression, type TextArgument, type Tree } from '../plan.js';
import type { Scope } from '../scope.js';

/** This binds the text at a record's leaves. It is passed in, because that text may name further records. */
export type TextBinder = (raw: RawText, at: Range, scope: Scope) => TextArgument;

/** Data files and factories see no parameters and no Examples row. */
export const dataScope: Scope = { callers: [] };

const expanding = new Set<Scalar>();

export function bindTree(node: Node, scope: Scope, bindText: TextBinder): Tree {
  const bindInner = (inner: Node): Tree => bindTree(inner, scope, bindText);
  if (node.type === 'list') return { type: 'items', items: node.items.map(bindInner) };
  if (node.type === 'map')
    return {
      type: 'fields',
      fields: node.entries.map(({ key, value }) => [key.text, bindInner(value)]),
    };
  if (expanding.has(node) || expanding.size > limits.nesting)
    throw new ProblemError('invalid-data', node.at, 'This value refers to itself.');
  expanding.add(node);
  try {
    const argument = bindText({ text: node.text, literal: isCsv(node.at.file) }, node.at, scope);
    const only = onlyExpression(argument.value);
    if (only?.type === 'record') return only.tree;
    if (only?.type === 'fake' || (node.plain && jsonLiteral.test(node.text))) argument.typed = true;
    return argument;
  } finally {
    expanding.delete(node);
  }
}

export function asArgument(tree: Tree): TextArgument {
  return isText(tree) ? tree : { type: 'text', value: [{ type: 'record', tree }] };
}

export function recordOf({ value }: TextArgument): Tree | undefined {
  const only = onlyExpression(value);
  return only?.type === 'record' ? only.tree : undefined;
}

/** `steps` lead to a field of a record, or of a value that the run will remember. */
export function fieldOf(
  argument: TextArgument,
  name: string,
  steps: string[],
  at: Range,
): TextArgument {
  const [step, ...rest] = steps;
  if (step === undefined) return argument;
  const only = onlyExpression(argument.value);
  if (only?.type === 'remembered')
    return { type: 'text', value: [{ ...only, path: [...only.path, ...steps] }] };
  const fields = fieldsIn(recordOf(argument));
  const found = fields.find(([key]) => nameKey(key) === nameKey(step))?.[1];
  if (found) return fieldOf(asArgument(found), `${name}.${step}`, rest, at);
  const known = fields.map(([key]) => key);
  throw new ProblemError(
    'unknown-variable',
    at,
    `\${${name}} has no field "${step}".${suggest(step, known)}`,
  );
}

/** A list's items are named by their positions. */
function fieldsIn(tree: Tree | undefined): [name: string, value: Tree][] {
  if (tree?.type === 'items') return tree.items.map((item, index) => [String(index), item]);
  return tree?.type === 'fields' ? tree.fields : [];
}

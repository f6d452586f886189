import { limits } from '../../base/limits.js';
import { nameKey, suggest } from '../../base/names.js';
import { ProblemError, type Position } from '../../base/problem.js';
import { isCsv } from '../../source/data/read-data.js';
import { entriesOf, jsonLiteral, textOf, type Node } from '../../source/tree.js';
import { parseYaml } from '../../source/yaml/parse.js';
import { isText, type TextArgument, type Tree } from '../plan.js';
import type { Binding, Scope } from '../scope.js';
import { bindText } from './bind-text.js';

/** `${data.users.admin.email}`: a file's name, then keys, positions from 0, or the first cell of a row. */
export function dataValue(path: string[], at: Position, binding: Binding): TextArgument {
  const { data, config } = binding.catalog;
  for (let length = path.length; length > 0; length--) {
    const file = data.read(path.slice(0, length).join('.'), binding.problems);
    if (!file) continue;
    const node = path.slice(length).reduce((parent, step, index) => {
      const found = childrenOf(parent).get(step) ?? childrenOf(parent).get(nameKey(step));
      if (found) return found;
      const where = ['data', ...path.slice(0, length + index)].join('.');
      const known = parent.type === 'map' ? parent.entries.map(({ key }) => key.text) : childrenOf(parent).keys();
      throw new ProblemError(
        'unknown-variable',
        at,
        `${where} (${parent.at.file}) has no ${found === null ? 'single ' : ''}"${step}".${found === null ? '' : suggest(step, known)}`,
      );
    }, file);
    return asArgument(bindTree(node, { callers: [] }, binding));
  }
  throw new ProblemError(
    'unknown-variable',
    at,
    `There is no file for "${path[0] ?? ''}" in ${config.folders.data}/.${suggest(path[0] ?? '', data.names())}`,
  );
}

const indexes = new WeakMap<Node, Map<string, Node | null>>();

/** `null` marks a first cell that several rows share. */
function childrenOf(node: Node): Map<string, Node | null> {
  let index = indexes.get(node);
  if (index) return index;
  indexes.set(node, (index = new Map()));
  const items = node.type === 'list' ? node.items : [];
  for (const item of items) {
    const first = textOf(entriesOf(item)[0]?.value);
    if (first !== undefined && !/^\d+$/.test(first)) index.set(nameKey(first), index.has(nameKey(first)) ? null : item);
  }
  items.forEach((item, position) => index.set(String(position), item));
  for (const { key, value } of entriesOf(node)) index.set(nameKey(key.text), value);
  for (const { key, value } of entriesOf(node)) index.set(key.text, value);
  return index;
}

/** YAML inside an expression, with every node placed at that expression. */
export function parseInline(text: string, at: Position): Node | undefined {
  const moved = (node: Node): Node => {
    if (node.type === 'scalar') return { ...node, at };
    if (node.type === 'list') return { ...node, at, items: node.items.map(moved) };
    return {
      ...node,
      at,
      entries: node.entries.map(({ key, value }) => ({ key: { ...key, at }, value: moved(value) })),
    };
  };
  try {
    return parseYaml(text, at.file).map(moved)[0];
  } catch (error) {
    if (!(error instanceof ProblemError)) throw error;
    throw new ProblemError(
      'invalid-argument',
      at,
      `The arguments in brackets cannot be read. ${error.problem.message}`,
    );
  }
}

const expanding = new Set<Node>();

export function bindTree(node: Node, scope: Scope, binding: Binding): Tree {
  if (node.type === 'list') return { type: 'items', items: node.items.map((item) => bindTree(item, scope, binding)) };
  if (node.type === 'map')
    return {
      type: 'fields',
      fields: node.entries.map(({ key, value }) => [key.text, bindTree(value, scope, binding)]),
    };
  if (expanding.has(node) || expanding.size > limits.nesting)
    throw new ProblemError('invalid-data', node.at, 'This value refers to itself.');
  expanding.add(node);
  try {
    const argument = bindText({ text: node.text, literal: isCsv(node.at.file) }, node.at, scope, binding);
    const [only] = argument.value;
    if (argument.value.length === 1 && typeof only === 'object' && only.type === 'record') return only.tree;
    const isFake = argument.value.length === 1 && typeof only === 'object' && only.type === 'fake';
    if (isFake || (node.plain && jsonLiteral.test(node.text))) argument.typed = true;
    return argument;
  } finally {
    expanding.delete(node);
  }
}

export function asArgument(tree: Tree): TextArgument {
  return isText(tree) ? tree : { type: 'text', value: [{ type: 'record', tree }] };
}

export function recordOf({ value }: TextArgument): Tree | undefined {
  const [only] = value;
  return value.length === 1 && typeof only === 'object' && only.type === 'record' ? only.tree : undefined;
}

/** A field of a record, or of something that a run will remember. */
export function fieldOf(argument: TextArgument, name: string, path: string[], at: Position): TextArgument {
  const [step, ...rest] = path;
  if (step === undefined) return argument;
  const [only] = argument.value;
  if (argument.value.length === 1 && typeof only === 'object' && only.type === 'remembered') {
    return { type: 'text', value: [{ ...only, path: [...only.path, ...path] }] };
  }
  const tree = recordOf(argument);
  const fields =
    tree?.type === 'fields'
      ? tree.fields
      : tree?.type === 'items'
        ? tree.items.map((item, index) => [String(index), item] as const)
        : [];
  const found = fields.find(([key]) => nameKey(key) === nameKey(step))?.[1];
  if (!found)
    throw new ProblemError(
      'unknown-variable',
      at,
      `\${${name}} has no field "${step}".${suggest(
        step,
        fields.map(([key]) => key),
      )}`,
    );
  return fieldOf(asArgument(found), `${name}.${step}`, rest, at);
}

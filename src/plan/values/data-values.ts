import { nameKey, suggest } from '../../base/names.js';
import { ProblemError } from '../../base/problem.js';
import type { Range } from '../../base/range.js';
import { entriesOf, textOf, type Node } from '../../source/tree.js';
import type { TextArgument } from '../plan.js';
import type { Binding } from '../scope.js';
import { asArgument, bindTree, dataScope, type TextBinder } from './records.js';

/**
 * In `${data.users.admin.email}`, the file's name comes first. Each further part is a key, a
 * position counted from 0, or the first cell of a row.
 */
export function dataValue(
  steps: string[],
  at: Range,
  binding: Binding,
  bindText: TextBinder,
): TextArgument {
  const { data, config } = binding.catalog;
  // A file in a folder has a dotted name, so the longest name that fits is the file.
  for (let fileSteps = steps.length; fileSteps > 0; fileSteps--) {
    const fileName = steps.slice(0, fileSteps).join('.');
    const file = data.read(fileName, binding.problems);
    if (!file) continue;
    const node = descend(file, `data.${fileName}`, steps.slice(fileSteps), at);
    return asArgument(bindTree(node, dataScope, bindText));
  }
  const [name = ''] = steps;
  const message = `There is no file for "${name}" in ${config.folders.data}/.${suggest(name, data.names())}`;
  throw new ProblemError('unknown-variable', at, message);
}

function descend(node: Node, name: string, [step, ...rest]: string[], at: Range): Node {
  if (step === undefined) return node;
  const children = childrenOf(node);
  const found = children.get(step) ?? children.get(nameKey(step));
  if (found) return descend(found, `${name}.${step}`, rest, at);
  const holder = `${name} (${node.at.file})`;
  if (found === null)
    throw new ProblemError('unknown-variable', at, `${holder} has no single "${step}".`);
  const known = node.type === 'map' ? node.entries.map(({ key }) => key.text) : children.keys();
  throw new ProblemError(
    'unknown-variable',
    at,
    `${holder} has no "${step}".${suggest(step, known)}`,
  );
}

const indexes = new WeakMap<Node, Map<string, Node | null>>();

/** Children are keyed by every name that reaches them. `null` marks a first cell that several rows share. */
function childrenOf(node: Node): Map<string, Node | null> {
  const known = indexes.get(node);
  if (known) return known;
  const index = new Map<string, Node | null>();
  const items = node.type === 'list' ? node.items : [];
  for (const item of items) {
    const firstCell = textOf(entriesOf(item)[0]?.value);
    // A number would be taken for a position.
    if (firstCell === undefined || /^\d+$/.test(firstCell)) continue;
    index.set(nameKey(firstCell), index.has(nameKey(firstCell)) ? null : item);
  }
  items.forEach((item, position) => index.set(String(position), item));
  // The exact spelling is set last, so that it wins.
  for (const { key, value } of entriesOf(node)) index.set(nameKey(key.text), value);
  for (const { key, value } of entriesOf(node)) index.set(key.text, value);
  indexes.set(node, index);
  return index;
}

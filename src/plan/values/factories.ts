import { suggest } from '../../base/names.js';
import { ProblemError } from '../../base/problem.js';
import type { Range } from '../../base/range.js';
import { child, entriesOf, type Node } from '../../source/tree.js';
import type { TextArgument, Tree } from '../plan.js';
import type { Binding, Scope } from '../scope.js';
import { parseInline } from './inline-arguments.js';
import { asArgument, bindTree, dataScope, fieldOf, type TextBinder } from './records.js';

/** `${new.user.admin(name: Ada)}` applies the factory's defaults, then its variants, then the overrides. */
export function factoryValue(
  [name = '', ...steps]: string[],
  overrides: string | undefined,
  at: Range,
  scope: Scope,
  binding: Binding,
  bindText: TextBinder,
): TextArgument {
  const factory = findFactory(name, at, binding);
  const variants = child(factory, 'variants');
  const fields = new Map<string, { node: Node; scope: Scope }>();
  const apply = (layer: Node | undefined, from: Scope): void => {
    for (const { key, value } of entriesOf(layer))
      fields.set(key.text, { node: value, scope: from });
  };

  apply(child(factory, 'defaults'), dataScope);
  // The first parts of the path name variants, and the rest name a field.
  const path = [...steps];
  for (const step of steps) {
    const variant = child(variants, step);
    if (!variant) break;
    apply(variant, dataScope);
    path.shift();
  }
  const [field] = path;
  if (field !== undefined && !fields.has(field)) {
    const hint = suggest(field, [...keysOf(variants), ...fields.keys()]);
    throw new ProblemError(
      'unknown-variable',
      at,
      `The factory "${name}" has no variant or field "${field}".${hint}`,
    );
  }

  const given = overrides === undefined ? undefined : parseInline(`{ ${overrides} }`, at);
  const known = [...fields.keys(), ...entriesOf(variants).flatMap(({ value }) => keysOf(value))];
  const unknown = keysOf(given).find((key) => !known.includes(key));
  if (unknown !== undefined)
    throw new ProblemError(
      'unknown-variable',
      at,
      `The factory "${name}" has no field "${unknown}".${suggest(unknown, known)}`,
    );
  apply(given, { ...scope, example: undefined });

  const tree: Tree = {
    type: 'fields',
    fields: [...fields].map(([key, value]) => [key, bindTree(value.node, value.scope, bindText)]),
  };
  return fieldOf(asArgument(tree), `new.${name}`, path, at);
}

function findFactory(name: string, at: Range, { catalog, problems }: Binding): Node {
  const factories = catalog.data.read('factories', problems);
  const factory = child(factories, name);
  if (!factory) {
    const file = `${catalog.config.folders.data}/factories.yaml`;
    const hint = suggest(name, keysOf(factories));
    throw new ProblemError(
      'unknown-variable',
      at,
      `There is no factory "${name}" in ${file}.${hint}`,
    );
  }
  const stray = entriesOf(factory).find(({ key }) => !['defaults', 'variants'].includes(key.text));
  if (stray || !child(factory, 'defaults'))
    throw new ProblemError(
      'schema',
      stray?.key.at ?? factory.at,
      'A factory has "defaults", and may have "variants".',
    );
  return factory;
}

function keysOf(node: Node | undefined): string[] {
  return entriesOf(node).map(({ key }) => key.text);
}

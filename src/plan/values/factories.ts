import { suggest } from '../../base/names.js';
import { ProblemError } from '../../base/problem.js';
import type { Range } from '../../base/range.js';
import { child, entriesOf, type Entry, type Node } from '../../source/tree.js';
import type { TextArgument, Tree } from '../plan.js';
import type { Binding, Scope } from '../scope.js';
import { parseInline } from './inline-arguments.js';
import { asArgument, bindTree, fieldOf, type TextBinder } from './records.js';

/** `${new.user.admin(name: Ada)}`: a factory's defaults, then its variants, then the overrides. */
export function factoryValue(
  [name = '', ...rest]: string[],
  overrides: string | undefined,
  at: Range,
  scope: Scope,
  binding: Binding,
  bindText: TextBinder,
): TextArgument {
  const factories = binding.catalog.data.read('factories', binding.problems);
  const factory = child(factories, name);
  if (!factory) {
    const known = entriesOf(factories).map(({ key }) => key.text);
    throw new ProblemError(
      'unknown-variable',
      at,
      `There is no factory "${name}" in ${binding.catalog.config.folders.data}/factories.yaml.${suggest(name, known)}`,
    );
  }
  const stray = entriesOf(factory).find(
    ({ key }) => key.text !== 'defaults' && key.text !== 'variants',
  )?.key;
  if (stray ?? !child(factory, 'defaults'))
    throw new ProblemError(
      'schema',
      (stray ?? factory).at,
      'A factory has "defaults", and may have "variants".',
    );
  const fields = new Map<string, [Entry, Scope]>();
  const apply = (node: Node | undefined, from: Scope): void =>
    entriesOf(node).forEach((entry) => fields.set(entry.key.text, [entry, from]));
  apply(child(factory, 'defaults'), { callers: [] });
  const variants = child(factory, 'variants');
  while (rest[0] !== undefined && child(variants, rest[0]))
    apply(child(variants, rest.shift()!), { callers: [] });
  const known = [
    ...fields.keys(),
    ...entriesOf(variants).flatMap(({ value }) => entriesOf(value).map(({ key }) => key.text)),
  ];
  if (rest[0] !== undefined && !fields.has(rest[0])) {
    throw new ProblemError(
      'unknown-variable',
      at,
      `The factory "${name}" has no variant or field "${rest[0]}".${suggest(rest[0], [...entriesOf(variants).map(({ key }) => key.text), ...fields.keys()])}`,
    );
  }
  const given = overrides === undefined ? undefined : parseInline(`{ ${overrides} }`, at);
  const unknown = entriesOf(given).find(({ key }) => !known.includes(key.text))?.key.text;
  if (unknown !== undefined)
    throw new ProblemError(
      'unknown-variable',
      at,
      `The factory "${name}" has no field "${unknown}".${suggest(unknown, known)}`,
    );
  apply(given, { ...scope, example: undefined });
  const tree: Tree = {
    type: 'fields',
    fields: [...fields].map(([key, [{ value }, from]]) => [key, bindTree(value, from, bindText)]),
  };
  return fieldOf(asArgument(tree), `new.${name}`, rest, at);
}

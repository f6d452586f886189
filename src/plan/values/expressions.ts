import { nameKey, suggest } from '../../base/names.js';
import { ProblemError } from '../../base/problem.js';
import type { Range } from '../../base/range.js';
import { isText, type Argument, type Part, type TextArgument } from '../plan.js';
import { Undecided, type Binding, type Scope } from '../scope.js';
import { dataValue } from './data-values.js';
import { parseDate } from './dates.js';
import { factoryValue } from './factories.js';
import { parseFake } from './fakes.js';
import { fieldOf, type TextBinder } from './records.js';
import { pathSteps } from './template.js';

/** This matches `name(arguments)`. */
const withArguments = /^([^(]*)\(([^]*)\)$/;
const upperCaseName = /^[A-Z][A-Z\d_]+$/;
/** A variable with one of these names cannot hide the fields of the built-in source. */
const reservedRoots = ['data', 'env', 'secret', 'fake'];
const unknownSlot = -1;

/** `source` is the text inside one `${…}`. A parameter or a remembered name wins over a built-in source. */
export function bindExpression(
  source: string,
  at: Range,
  scope: Scope,
  binding: Binding,
  bindText: TextBinder,
): TextArgument {
  const one = (part: Part): TextArgument => ({ type: 'text', value: [part] });
  if (source === '$') return one('$');
  const whole = lookUp(source, scope, binding);
  if (whole) return asText(whole, source, at);

  const [, name = source, args] = withArguments.exec(source) ?? [];
  const [root = '', ...path] = pathSteps(name);
  const variable = args === undefined ? lookUp(root, scope, binding) : undefined;
  const isReserved = reservedRoots.includes(root);
  if (variable && !isReserved) return fieldOf(asText(variable, root, at), root, path, at);
  if (root === 'fake')
    return one({
      ...parseFake(path, args, binding.catalog.config.fakeLocale, at),
      use: binding.counts.fakes++,
    });
  if (root === 'new' && path.length > 0)
    return factoryValue(path, args, at, scope, binding, bindText);
  if (root === 'date' && args !== undefined) return one(parseDate(args, at));
  if (root === 'data' && args === undefined) return dataValue(path, at, binding, bindText);
  if (source === 'unique') return one({ type: 'unique' });
  const isFromEnvironment = root === 'env' || root === 'secret' || root === 'totp';
  if (isFromEnvironment && path.length > 0 && args === undefined) {
    binding.needs.variables.push({ name: path.join('.'), secret: root !== 'env', at });
    return one({ type: root, name: path.join('.') });
  }
  const hint =
    suggestExpression(source, [root, ...path], scope, binding) ||
    ' Remember it in an earlier step, or write ${$}{ for the two characters themselves.';
  const message = `Nothing is known as \${${source}} here.${hint}`;
  throw new ProblemError('unknown-variable', at, message, { subject: source });
}

function suggestExpression(
  source: string,
  [root = '', ...path]: string[],
  { parameters }: Scope,
  { variables }: Binding,
): string {
  const remembered = [...variables.values()].map(({ name }) => name);
  const known = [...(parameters?.keys() ?? []), ...remembered];
  if (path.length > 0) return suggest(root, [...reservedRoots, 'new', 'totp', ...known]);
  if (upperCaseName.test(source)) return ` Did you mean \${env.${source}} or \${secret.${source}}?`;
  return suggest(source, known);
}

export function lookUp(
  name: string,
  { parameters }: Scope,
  { variables }: Binding,
): Argument | undefined {
  const key = nameKey(name);
  return parameters?.get(key) ?? variables.get(key)?.argument;
}

function asText(argument: Argument, name: string, at: Range): TextArgument {
  if (isText(argument)) return argument;
  if (argument.type === 'element')
    throw new ProblemError(
      'invalid-argument',
      at,
      `\${${name}} is an element, and can stand only where a step takes one.`,
    );
  return { type: 'text', value: [argument.name] };
}

/** Pages, elements, roles and files are found while binding, so their names must be known before the run. */
export function requireKnown({ value }: TextArgument, what: string, at: Range): string {
  if (value.every((part) => typeof part === 'string')) return value.join('');
  if (value.some(isUnknown)) throw new Undecided();
  throw new ProblemError(
    'invalid-argument',
    at,
    `The name of ${what} must be known before the run. Write it out, or take it from a data file or an Examples cell.`,
  );
}

/** This stands in for a value that cannot be known, because of a mistake or a missing caller. */
export function unknownValue(name: string): TextArgument {
  return { type: 'text', value: [{ type: 'remembered', name, slot: unknownSlot, path: [] }] };
}

function isUnknown(part: Part): boolean {
  return typeof part !== 'string' && part.type === 'remembered' && part.slot === unknownSlot;
}

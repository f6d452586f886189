import { count, limits } from '../../base/limits.js';
import { ProblemError } from '../../base/problem.js';
import type { Range } from '../../base/range.js';
import { fillPlaceholders, splitAtPlaceholders } from '../../source/outline.js';
import type { RawText } from '../match/match.js';
import type { Encoding, TextArgument, Value } from '../plan.js';
import type { Binding, Scope } from '../scope.js';
import { bindExpression } from './expressions.js';
import type { TextBinder } from './records.js';
import { append, encoded, splitTemplate } from './template.js';

/** Where text goes decides how the values in it are escaped. */
export type Destination = 'text' | 'url' | 'json';

/** Puts a step's cells and values into its text, each once. */
export function bindText(
  raw: RawText,
  at: Range,
  scope: Scope,
  binding: Binding,
  destination: Destination = 'text',
): TextArgument {
  const { text } = raw;
  const example = raw.final ? undefined : scope.example;
  if (raw.literal || !(text.includes('${') || (example && text.includes('<'))))
    return { type: 'text', value: text ? [text] : [] };

  const value: Value = [];
  const origins: TextArgument[] = [];
  const place = placeTracker(destination);
  const bindLeaf: TextBinder = (leaf, leafAt, leafScope) =>
    bindText(leaf, leafAt, leafScope, binding);
  const expression = (source: string): Value => {
    const argument = bindExpression(source, at, scope, binding, bindLeaf);
    origins.push(argument);
    return argument.value;
  };
  const insert = (inserted: Value, isCell: boolean): void => {
    const encoding = place.encoding(isCell);
    append(value, encoding ? encoded(inserted, encoding) : inserted);
  };
  const cellValue = (cell: string): Value =>
    example?.literal
      ? [cell]
      : splitTemplate(cell, at).reduce<Value>(
          (parts, piece, index) => append(parts, index % 2 ? expression(piece) : [piece]),
          [],
        );

  splitTemplate(text, at).forEach((piece, index) => {
    if (index % 2 && piece === '$') return void append(value, ['$']);
    if (index % 2) return insert(expression(fillPlaceholders(piece, example)), false);
    splitAtPlaceholders(piece, example).forEach((inner, position) => {
      if (position % 2) return insert(cellValue(inner), true);
      place.pass(inner);
      append(value, [inner]);
    });
  });
  refuseRunaway(value, at, binding);
  const argument: TextArgument = { type: 'text', value };
  if (origins.length > 0) binding.origins.set(argument, origins);
  return argument;
}

/** Follows the written text, to know what the next value is put into. */
function placeTracker(destination: Destination): {
  pass(text: string): void;
  encoding(isCell: boolean): Encoding | undefined;
} {
  let [started, inQuery, inString] = [false, false, false];
  return {
    pass(text) {
      if (destination === 'json')
        inString = (text.replace(/\\./g, '').split('"').length % 2 === 0) !== inString;
      started ||= /[/?]/.test(text.replace(/^\w+:\/\//, ''));
      inQuery ||= text.includes('?');
    },
    encoding(isCell) {
      if (destination === 'json') return inString ? 'json-string' : 'json';
      // A value at the start of an address is its base, or the whole of it.
      if (destination === 'url' && started) return isCell && !inQuery ? 'url-path' : 'url';
      return undefined;
    },
  };
}

/** A value that doubles at each step would outgrow memory in a few dozen. */
function refuseRunaway(value: Value, at: Range, binding: Binding): void {
  const length = value.reduce(
    (sum, part) => sum + (typeof part === 'string' ? part.length : 100),
    0,
  );
  if (length > limits.valueLength || ++binding.counts.values > limits.aliasedNodes) {
    throw new ProblemError(
      'limit',
      at,
      `This expands to more than ${count(limits.valueLength)} characters or ${count(limits.aliasedNodes)} values.`,
    );
  }
}

/** Keeps a password out of the narrative, in every step that passed it on. */
export function hide(argument: TextArgument, binding: Binding): void {
  if (argument.hidden) return;
  argument.hidden = true;
  for (const origin of binding.origins.get(argument) ?? []) hide(origin, binding);
}

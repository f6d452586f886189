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

/** A text's destination decides how the values in it are escaped. */
export type Destination = 'text' | 'url' | 'json';

/** Placeholders and expressions are each replaced once. A cell may itself hold expressions, unless it is from CSV. */
export function bindText(
  raw: RawText,
  at: Range,
  scope: Scope,
  binding: Binding,
  destination: Destination = 'text',
): TextArgument {
  const { text } = raw;
  const example = raw.final ? undefined : scope.example;
  const hasValues = text.includes('${') || (example && text.includes('<'));
  if (raw.literal || !hasValues) return { type: 'text', value: text ? [text] : [] };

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
  const cellValue = (cell: string): Value => {
    if (example?.literal) return [cell];
    const parts: Value = [];
    splitTemplate(cell, at).forEach((piece, index) => {
      const isExpression = index % 2 === 1;
      append(parts, isExpression ? expression(piece) : [piece]);
    });
    return parts;
  };
  const addWritten = (written: string): void => {
    splitAtPlaceholders(written, example).forEach((piece, index) => {
      const isCell = index % 2 === 1;
      if (isCell) return insert(cellValue(piece), true);
      place.pass(piece);
      append(value, [piece]);
    });
  };

  splitTemplate(text, at).forEach((piece, index) => {
    const isExpression = index % 2 === 1;
    if (!isExpression) addWritten(piece);
    else if (piece === '$') append(value, ['$']);
    else insert(expression(fillPlaceholders(piece, example)), false);
  });
  refuseRunaway(value, at, binding);
  const argument: TextArgument = { type: 'text', value };
  if (origins.length > 0) binding.origins.set(argument, origins);
  return argument;
}

/** The tracker follows the written text, to know which part of a URL or of JSON the next value goes into. */
function placeTracker(destination: Destination): {
  pass(text: string): void;
  encoding(isCell: boolean): Encoding | undefined;
} {
  let isPastHost = false;
  let inQuery = false;
  let inString = false;
  return {
    pass(text) {
      if (destination === 'json' && unescapedQuotes(text) % 2 === 1) inString = !inString;
      const withoutScheme = text.replace(/^\w+:\/\//, '');
      isPastHost ||= withoutScheme.includes('/') || withoutScheme.includes('?');
      inQuery ||= text.includes('?');
    },
    encoding(isCell) {
      if (destination === 'json') return inString ? 'json-string' : 'json';
      // A value at the start of an address is its base, or the whole of it.
      if (destination === 'url' && isPastHost) return isCell && !inQuery ? 'url-path' : 'url';
      return undefined;
    },
  };
}

function unescapedQuotes(json: string): number {
  const withoutEscapes = json.replace(/\\./g, '');
  return withoutEscapes.split('"').length - 1;
}

/** A value that doubles at each step would outgrow memory within a few dozen steps. */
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

/** A password is kept out of the narrative in every step that passed it on. */
export function hide(argument: TextArgument, binding: Binding): void {
  if (argument.hidden) return;
  argument.hidden = true;
  for (const origin of binding.origins.get(argument) ?? []) hide(origin, binding);
}

import type { ErrorObject } from 'ajv';
import { suggest } from '../base/names.js';
import type { Problems } from '../base/problem.js';
import type { Range } from '../base/range.js';
import { child, entriesOf, toPlain, type Node } from './tree.js';
import { validatorOf, type SchemaName } from './validators.js';

/** Each place where `tree` breaks its schema is reported. The result is true if there is none. */
export function validate(schema: SchemaName, tree: Node, problems: Problems): boolean {
  const validator = validatorOf(schema);
  if (validator(toPlain(tree))) return true;
  // An `if` only repeats the error of its branch.
  const errors = (validator.errors ?? []).filter(({ keyword }) => keyword !== 'if');
  const unknownKeys = errors.filter(({ keyword }) => keyword === 'additionalProperties');
  // Beside an unknown key, a missing one is most likely the same mistake.
  const misspelt = new Set(unknownKeys.map((error) => error.instancePath));
  for (const error of errors) {
    if (error.keyword === 'required' && misspelt.has(error.instancePath)) continue;
    const { at, message } = explain(error, tree);
    problems.error('schema', at, message);
  }
  return false;
}

const typeNames: Record<string, string> = {
  string: 'text',
  array: 'a list',
  object: 'a mapping of keys to values',
  boolean: 'true or false',
  number: 'a number',
  integer: 'a whole number',
};

function explain(error: ErrorObject, tree: Node): { at: Range; message: string } {
  const path = segmentsOf(error.instancePath);
  const node = nodeAt(tree, path);
  if (error.keyword !== 'additionalProperties')
    return { at: node.at, message: `${subjectOf(path)} ${complaintOf(error)}` };
  const key = String(error.params.additionalProperty);
  const known = Object.keys(error.parentSchema?.properties ?? {});
  const entry = entriesOf(node).find((each) => each.key.text === key);
  const message = `"${key}" is not a key here.${suggest(key, known)}`;
  return { at: entry?.key.at ?? node.at, message };
}

/** A JSON Pointer is split into its keys and indexes. */
function segmentsOf(pointer: string): string[] {
  const escaped = pointer.split('/').slice(1);
  return escaped.map((segment) => segment.replaceAll('~1', '/').replaceAll('~0', '~'));
}

function nodeAt(tree: Node, path: string[]): Node {
  let node = tree;
  for (const segment of path) {
    const inner = node.type === 'list' ? node.items[Number(segment)] : child(node, segment);
    node = inner ?? node;
  }
  return node;
}

function subjectOf(path: string[]): string {
  const isIndex = (segment: string): boolean => /^\d+$/.test(segment);
  const key = path.findLast((segment) => !isIndex(segment));
  if (key === undefined) return 'This file';
  return key === path.at(-1) ? `"${key}"` : `Each item of "${key}"`;
}

/** The complaint finishes the sentence that `subjectOf` starts. */
function complaintOf({ keyword, params, data, message }: ErrorObject): string {
  switch (keyword) {
    case 'required':
      return `needs "${params.missingProperty}:". Add it.`;
    case 'type':
      return typeComplaint(String(params.type).split(','));
    case 'enum': {
      const value = String(data);
      const allowed = [params.allowedValues].flat().map(String);
      return `cannot be "${value}".${suggest(value, allowed)}`;
    }
    // Only a number that a variable may stand for has a pattern.
    case 'pattern':
      return 'must be a whole number, or a variable such as ${env.PORT}.';
    default:
      return `${message}.`;
  }
}

function typeComplaint(types: string[]): string {
  // Where text is allowed, numbers and booleans are only other ways to write it.
  const wanted = types.includes('string')
    ? types.filter((type) => ['string', 'array', 'object'].includes(type))
    : types;
  const names = wanted.flatMap((type) => typeNames[type] ?? []);
  const wantsOnlyText = wanted.length === 1 && wanted[0] === 'string';
  const fix = wantsOnlyText ? ' If it is, put it in quotes.' : '';
  return `must be ${names.join(' or ')}.${fix}`;
}

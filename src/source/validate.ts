import type { ErrorObject } from 'ajv';
import { suggest } from '../base/names.js';
import type { Problems } from '../base/problem.js';
import type { Range } from '../base/range.js';
import { child, entriesOf, itemsOf, toPlain, type Node } from './tree.js';
import { validators, type SchemaName } from './validators.js';

/** Reports where `tree` breaks its schema, and says whether it is sound. */
export function validate(schema: SchemaName, tree: Node, problems: Problems): boolean {
  const validator = validators()[schema];
  if (validator(toPlain(tree))) return true;
  const errors = (validator.errors ?? []).filter(({ keyword }) => keyword !== 'if');
  const misspelt = new Set(
    errors
      .filter(({ keyword }) => keyword === 'additionalProperties')
      .map((error) => error.instancePath),
  );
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
  const steps = error.instancePath
    .split('/')
    .slice(1)
    .map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'));
  const node = steps.reduce(
    (parent, step) =>
      (parent.type === 'list' ? itemsOf(parent)[Number(step)] : child(parent, step)) ?? parent,
    tree,
  );
  const named = steps.findLast((step) => !/^\d+$/.test(step));
  const subject =
    named === undefined
      ? 'This file'
      : named === steps.at(-1)
        ? `"${named}"`
        : `Each item of "${named}"`;
  const { at } = node;
  const params = error.params as Record<string, string | string[]>;
  switch (error.keyword) {
    case 'additionalProperties': {
      const key = String(params.additionalProperty);
      const known = Object.keys((error.parentSchema?.properties ?? {}) as object);
      const keyAt = entriesOf(node).find((entry) => entry.key.text === key)?.key.at ?? at;
      return { at: keyAt, message: `"${key}" is not a key here.${suggest(key, known)}` };
    }
    case 'required':
      return { at, message: `${subject} needs "${params.missingProperty}:". Add it.` };
    case 'type': {
      const types = [params.type].flat().flatMap((type) => String(type).split(','));
      const wanted = types.includes('string')
        ? types.filter((type) => /string|array|object/.test(type))
        : types;
      const fix = wanted.join() === 'string' ? ' If it is, put it in quotes.' : '';
      return {
        at,
        message: `${subject} must be ${wanted.flatMap((type) => typeNames[type] ?? []).join(' or ')}.${fix}`,
      };
    }
    case 'enum':
      return {
        at,
        message: `${subject} cannot be "${String(error.data)}".${suggest(String(error.data), [params.allowedValues].flat().map(String))}`,
      };
    default:
      return { at, message: `${subject} ${error.message}.` };
  }
}

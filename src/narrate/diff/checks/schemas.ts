// This file judges whether one JSON Schema accepts no more than another. Where it cannot tell, it says no.
import { isDeepStrictEqual } from 'node:util';
import { Problems } from '../../../base/problem.js';
import { isObject } from '../../../compare/json.js';
import { readData } from '../../../source/data/read-data.js';
import type { Texts } from '../../../source/texts.js';
import { toPlain } from '../../../source/tree.js';

type Schema = Record<string, unknown>;

const annotations = new Set(
  '$schema $id $comment title description default examples example deprecated readOnly writeOnly'.split(
    ' ',
  ),
);

const exclusiveBounds: Record<string, string> = {
  minimum: 'exclusiveMinimum',
  maximum: 'exclusiveMaximum',
};

/** These keywords are compared as they are written, so the definitions that they may refer to must be too. */
const comparedWhole =
  /"(?:not|oneOf|if|contains|prefixItems|patternProperties|dependentSchemas)":|"items":\[/;

/** A schema that cannot be read gives undefined. */
export function readSchema(texts: Texts, file: string): unknown {
  const ignored = new Problems();
  return ignored.attempt(() => toPlain(readData(texts, file, ignored)));
}

export function isNarrowerSchema(narrow: unknown, wide: unknown): boolean {
  if (narrow === undefined || wide === undefined) return false;
  return new Comparison(narrow, wide).isNarrower(narrow, wide);
}

const asSchema = (value: unknown): Schema => (isObject(value) ? value : {});
const asList = (value: unknown): unknown[] => (value === undefined ? [] : [value].flat());
const isSubset = (some: unknown[], all: unknown[]): boolean =>
  some.every((item) => all.some((other) => isDeepStrictEqual(item, other)));

class Comparison {
  /** A schema may refer to itself, so a pair that is being compared is taken to fit. */
  private readonly open: [unknown, unknown][] = [];

  constructor(
    private readonly narrowRoot: unknown,
    private readonly wideRoot: unknown,
  ) {}

  isNarrower(narrow: unknown, wide: unknown): boolean {
    if (narrow === false || wide === true) return true;
    if (wide === false) return false;
    if (this.open.some(([one, other]) => one === narrow && other === wide)) return true;
    this.open.push([narrow, wide]);
    const [own, other] = [resolved(narrow, this.narrowRoot), resolved(wide, this.wideRoot)];
    const fits = Object.keys(other).every((keyword) => this.guarantees(own, other, keyword));
    this.open.pop();
    return fits;
  }

  /** The narrow schema guarantees what one keyword of the wide one asks. */
  private guarantees(narrow: Schema, wide: Schema, keyword: string): boolean {
    const own = narrow[keyword] ?? narrow[exclusiveBounds[keyword] ?? keyword];
    const asked = wide[keyword];
    if (annotations.has(keyword)) return true;
    if (/^(?:min(?!Contains)|exclusiveMin)/.test(keyword))
      return Number(own ?? NaN) >= Number(asked);
    if (/^(?:max|exclusiveMax)/.test(keyword)) return Number(own ?? NaN) <= Number(asked);
    switch (keyword) {
      case 'type':
        return hasOnlyTypes(narrow, asList(asked));
      case 'enum':
      case 'const':
        return hasOnlyValues(narrow, keyword === 'enum' ? asList(asked) : [asked]);
      case 'required':
        return isSubset(asList(asked), asList(own));
      case 'uniqueItems':
        return !asked || own === true;
      case 'properties':
        return Object.entries(asSchema(asked)).every(([name, schema]) =>
          this.isNarrower(propertyOf(narrow, name), schema),
        );
      case 'additionalProperties':
        return this.keepsOtherProperties(narrow, wide);
      case 'items':
        if (Array.isArray(own) || Array.isArray(asked)) return isDeepStrictEqual(own, asked);
        return this.isNarrower(own ?? true, asked);
      case 'anyOf':
        return (own ? asList(own) : [narrow]).every((branch) =>
          asList(asked).some((other) => this.isNarrower(branch, other)),
        );
      case 'allOf':
        return asList(asked).every((other) =>
          [narrow, ...asList(own)].some((branch) => this.isNarrower(branch, other)),
        );
      case '$defs':
      case 'definitions':
        return !comparedWhole.test(JSON.stringify(this.wideRoot)) || isDeepStrictEqual(own, asked);
      default:
        return isDeepStrictEqual(own, asked);
    }
  }

  private keepsOtherProperties(narrow: Schema, wide: Schema): boolean {
    const listed = asSchema(wide.properties);
    const unlisted = Object.entries(asSchema(narrow.properties)).filter(
      ([name]) => !Object.hasOwn(listed, name),
    );
    const others = [narrow.additionalProperties ?? true, ...unlisted.map(([, schema]) => schema)];
    const hasSamePatterns = isDeepStrictEqual(narrow.patternProperties, wide.patternProperties);
    return (
      wide.additionalProperties === true ||
      (hasSamePatterns && others.every((each) => this.isNarrower(each, wide.additionalProperties)))
    );
  }
}

/** A reference within the file is replaced by what it points to. */
function resolved(value: unknown, root: unknown): Schema {
  const { $ref: pointer, ...others } = asSchema(value);
  if (typeof pointer !== 'string' || !/^#(?:\/|$)/.test(pointer)) return asSchema(value);
  const steps = pointer.split('/').slice(1);
  const target = asSchema(steps.reduce((holder, step) => asSchema(holder)[step], root));
  const canBeJoined =
    Object.keys(target).length > 0 &&
    !Object.keys(others).some((key) => key in target && !annotations.has(key));
  return canBeJoined ? { ...target, ...others } : { $ref: [pointer, target], ...others };
}

function propertyOf(
  { properties, patternProperties, additionalProperties }: Schema,
  name: string,
): unknown {
  const listed = asSchema(properties);
  if (Object.hasOwn(listed, name)) return listed[name];
  return patternProperties ? true : (additionalProperties ?? true);
}

function valuesOf(schema: Schema): unknown[] | undefined {
  return 'const' in schema ? [schema.const] : (schema.enum as unknown[] | undefined);
}

function hasOnlyValues(schema: Schema, allowed: unknown[]): boolean {
  const values = valuesOf(schema);
  return values !== undefined && isSubset(values, allowed);
}

function hasOnlyTypes(schema: Schema, allowed: unknown[]): boolean {
  const types = schema.type ? asList(schema.type) : valuesOf(schema)?.map(typeOf);
  const isAllowed = (type: unknown): boolean =>
    allowed.includes(type) || (type === 'integer' && allowed.includes('number'));
  return types?.every(isAllowed) ?? false;
}

function typeOf(value: unknown): string {
  if (value === null) return 'null';
  if (Array.isArray(value)) return 'array';
  return Number.isInteger(value) ? 'integer' : typeof value;
}

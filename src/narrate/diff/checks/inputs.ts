// This file writes a step's inputs as plain texts, so that those of two versions can be compared.
import { createHash } from 'node:crypto';
import { nameKey } from '../../../base/names.js';
import type { Config } from '../../../catalog/config.js';
import {
  isText,
  type Argument,
  type ElementArgument,
  type Part,
  type PlanStep,
  type RememberedPart,
  type Segment,
  type Value,
} from '../../../plan/plan.js';

export interface Inputs {
  /** Each argument is keyed by its parameter's name. The doc string is under `docString`. */
  texts: Record<string, string>;
  table?: string[][];
  /** The path leads to the step's element. It is empty where the step has none. */
  path: string[];
  /** The shape is the path without its data, so all rows of one table have the same. */
  shape: string;
}

/** A remembered value is known by where it comes from, so that a new name for it is no change. */
export type OriginOf = (part: RememberedPart) => string;

const privateUse = 0xe000;

/** A value that only a run knows is written in private-use characters, which no text of a step is a part of. */
function standInFor(expression: string): string {
  const digest = createHash('sha1').update(expression).digest().subarray(0, 6);
  return String.fromCharCode(...[...digest].map((byte) => privateUse + byte));
}

export function hasStandIn(text: string): boolean {
  return /[\ue000-\ue0ff]{6}/.test(text);
}

export class InputReader {
  /** A variable counts as the value that the config gives it. */
  constructor(
    private readonly originOf: OriginOf,
    private readonly variables: NonNullable<Config['variables']> = {},
  ) {}

  inputsOf({ args, table, docString }: PlanStep): Inputs {
    const { element, ...others } = args;
    const isElement = element?.type === 'element';
    const given = Object.entries(isElement ? others : args);
    const texts = Object.fromEntries(given.map(([name, each]) => [name, this.argument(each)]));
    if (docString) texts.docString = this.text(docString.value);
    return {
      texts,
      table: table?.map((row) => row.map(({ value }) => this.text(value))),
      path: isElement ? this.pathTo(element) : [],
      shape: isElement ? element.segments.map((each) => this.shapeOf(each)).join('\n') : '',
    };
  }

  private argument(argument: Argument): string {
    if (isText(argument)) return this.text(argument.value);
    if (argument.type === 'element') return this.pathTo(argument).join('\n');
    return argument.type === 'page' && argument.path ? this.text(argument.path) : argument.name;
  }

  private pathTo({ segments }: ElementArgument): string[] {
    return segments.map((segment) => {
      if (segment.type !== 'element')
        return 'value' in segment ? `${segment.type} ${this.text(segment.value)}` : segment.type;
      const { spec, nth = '', for: value = [], near = [] } = segment;
      return [nameKey(spec.name), nth, this.text(value), this.text(near)].join('\0');
    });
  }

  private shapeOf(segment: Segment): string {
    if (segment.type === 'element') return nameKey(segment.spec.name);
    const isInColumn = segment.type === 'cell' || segment.type === 'header';
    return isInColumn ? `${segment.type} ${this.text(segment.value)}` : 'row';
  }

  private text(value: Value): string {
    return value.map((part) => this.part(part)).join('');
  }

  private part(part: Part): string {
    if (typeof part === 'string') return part.normalize();
    if (part.type === 'env' && Object.hasOwn(this.variables, part.name))
      return String(this.variables[part.name]);
    if (part.type === 'encoded') return this.text(part.value);
    const steadyFields = (key: string, field: unknown): unknown => {
      if (isRemembered(field)) return [this.originOf(field), field.path];
      // `use` only numbers a fake value within its scenario.
      return key === 'use' ? undefined : field;
    };
    return standInFor(JSON.stringify(part, steadyFields));
  }
}

function isRemembered(field: unknown): field is RememberedPart {
  return (field as Partial<RememberedPart> | null | undefined)?.type === 'remembered';
}

export function textsIn({ texts, table = [] }: Inputs): string[] {
  return [...Object.values(texts), ...table.flat()].filter(Boolean);
}

export function withTexts(inputs: Inputs, change: (text: string) => string): Inputs {
  const entries = Object.entries(inputs.texts).map(([name, text]) => [name, change(text)] as const);
  return {
    texts: Object.fromEntries(entries),
    table: inputs.table?.map((row) => row.map(change)),
    path: inputs.path.map(change),
    shape: inputs.shape,
  };
}

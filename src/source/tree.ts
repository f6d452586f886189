import { setOwn } from '../base/collections.js';
import { standIn, type Range } from '../base/range.js';

/** A tree holds structured input (YAML, JSON, CSV or a TypeScript definition), and every node has its source range. */
export type Node = Scalar | List | Mapping;

export interface Scalar {
  type: 'scalar';
  /** The text is kept as typed, so `007` and `no` stay text. */
  text: string;
  /** A plain scalar has no quotes, so it may stand for a number, a boolean or null. */
  plain: boolean;
  at: Range;
}

export interface List {
  type: 'list';
  items: Node[];
  at: Range;
}

export interface Mapping {
  type: 'map';
  entries: Entry[];
  at: Range;
}

export interface Entry {
  key: Scalar;
  value: Node;
}

export function isBlank(node: Node | undefined): boolean {
  return !node || (node.type === 'scalar' && node.plain && node.text === '');
}

export function entriesOf(node: Node | undefined): Entry[] {
  return node?.type === 'map' ? node.entries : [];
}

export function itemsOf(node: Node | undefined): Node[] {
  if (!node || isBlank(node)) return [];
  return node.type === 'list' ? node.items : [node];
}

export function child(node: Node | undefined, key: string): Node | undefined {
  return entriesOf(node).find((entry) => entry.key.text === key)?.value;
}

export function textOf(node: Node | undefined): string | undefined {
  return node?.type === 'scalar' ? node.text : undefined;
}

export function textAt(node: Node | undefined, key: string): string | undefined {
  return textOf(child(node, key));
}

export function textsAt(node: Node | undefined, key: string): string[] {
  return itemsOf(child(node, key)).flatMap((item) => textOf(item) ?? []);
}

/** Values are collected at any depth below `node`. Keys are left out. */
export function scalarsIn(node: Node): Scalar[] {
  if (node.type === 'scalar') return [node];
  const inner = node.type === 'list' ? node.items : node.entries.map(({ value }) => value);
  return inner.flatMap(scalarsIn);
}

export function keysAndScalarsIn(node: Node): Scalar[] {
  if (node.type === 'scalar') return [node];
  if (node.type === 'list') return node.items.flatMap(keysAndScalarsIn);
  return node.entries.flatMap(({ key, value }) => [key, ...keysAndScalarsIn(value)]);
}

/** This matches a boolean, null or a number as JSON writes them, so `007` does not match. */
export const jsonLiteral = /^(?:true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?)$/;

/** Unquoted numbers, booleans and null get their JavaScript types. A key with no value is left out. */
export function toPlain(node: Node): unknown {
  if (node.type === 'list') return node.items.map(toPlain);
  if (node.type === 'scalar')
    return node.plain && jsonLiteral.test(node.text) ? JSON.parse(node.text) : node.text;
  const plain: Record<string, unknown> = {};
  for (const { key, value } of node.entries)
    if (!isBlank(value)) setOwn(plain, key.text, toPlain(value));
  return plain;
}

/**
 * This builds a tree for a value that came from code, and leaves out its functions. `locate` finds
 * where a key or a text was written.
 */
export function toTree(
  value: unknown,
  at: Range,
  locate: (text: string, from: Range) => Range = () => standIn(at),
): Node {
  if (Array.isArray(value))
    return { type: 'list', items: value.map((item) => toTree(item, at, locate)), at };
  if (typeof value === 'object' && value !== null && !(value instanceof RegExp)) {
    const entries = Object.entries(value)
      .filter(([, item]) => item !== undefined && typeof item !== 'function')
      .map(([text, item]): Entry => {
        const key: Scalar = { type: 'scalar', text, plain: false, at: locate(text, at) };
        return { key, value: toTree(item, key.at, locate) };
      });
    return { type: 'map', entries, at };
  }
  return {
    type: 'scalar',
    text: String(value),
    plain: typeof value !== 'string',
    at: locate(String(value), at),
  };
}

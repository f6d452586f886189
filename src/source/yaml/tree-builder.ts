// This file turns the YAML parser's nodes into our tree. It refuses text that YAML would silently
// cut or drop, and documents that aliases make too large.
import type * as YAML from 'yaml';
import { count, limits } from '../../base/limits.js';
import { ProblemError } from '../../base/problem.js';
import { rangeAt, type Range } from '../../base/range.js';
import type { Entry, Mapping, Node, Scalar } from '../tree.js';
import { commentLikeTextAt } from './comments.js';
import { quotedForm } from './errors.js';
import type { Locate } from './locate.js';
import { scalarRange } from './scalar-range.js';
import { unshield } from './shield.js';

export function tooDeep(at: Range): ProblemError {
  const message = `This is nested more than ${limits.nesting} levels deep. Flatten it.`;
  return new ProblemError('limit', at, message);
}

interface Anchor {
  node: Node;
  /** An alias of the anchor adds this many nodes. */
  size: number;
  /** An alias of the anchor adds this many levels. */
  height: number;
  used: boolean;
}

export class TreeBuilder {
  private readonly anchors = new Map<string, Anchor>();
  /** This counts the nodes so far, including those that aliases stand for. */
  private size = 0;
  /** This counts only the nodes that aliases stand for. */
  private aliased = 0;
  /** This is the greatest depth reached inside the node that is being built. */
  private deepest = 0;

  constructor(
    private readonly yaml: typeof YAML,
    private readonly text: string,
    private readonly locate: Locate,
  ) {}

  document(contents: YAML.ParsedNode | null): Node {
    const tree = this.node(contents, this.locate(0, 0), 0);
    for (const [name, { node, used }] of this.anchors) {
      if (used || node.type !== 'scalar') continue;
      const fix = quotedForm(`&${name} ${node.text}`.trim());
      const message = `YAML reads "&${name}" as an anchor and drops it. ${fix}`;
      throw new ProblemError('needs-quotes', node.at, message);
    }
    return tree;
  }

  private node(source: YAML.ParsedNode | null, near: Range, depth: number): Node {
    if (!source) return { type: 'scalar', text: '', plain: true, at: near };
    const at = this.locate(source.range[0], source.range[1]);
    if (this.yaml.isAlias(source)) return this.alias(source.source, at, depth);
    if (depth > limits.nesting) throw tooDeep(at);
    const sizeBefore = this.size;
    const deepestBefore = this.deepest;
    this.size++;
    this.deepest = depth;
    const node = this.content(source, at, depth);
    if (source.anchor) {
      const size = this.size - sizeBefore;
      const height = this.deepest - depth;
      this.anchors.set(source.anchor, { node, size, height, used: false });
    }
    this.deepest = Math.max(this.deepest, deepestBefore);
    return node;
  }

  private content(source: Exclude<YAML.ParsedNode, YAML.Alias>, at: Range, depth: number): Node {
    if (this.yaml.isScalar(source)) return this.scalar(source, at);
    if (this.yaml.isMap(source)) return this.mapping(source, at, depth);
    return { type: 'list', items: source.items.map((item) => this.node(item, at, depth + 1)), at };
  }

  private alias(name: string, at: Range, depth: number): Node {
    const anchor = this.anchors.get(name);
    if (!anchor) {
      const fix = quotedForm(`*${name}`);
      throw new ProblemError('needs-quotes', at, `No anchor "&${name}" stands above. ${fix}`);
    }
    anchor.used = true;
    this.size += anchor.size;
    this.aliased += anchor.size;
    this.deepest = Math.max(this.deepest, depth + anchor.height);
    if (this.deepest > limits.nesting) throw tooDeep(at);
    if (this.aliased > limits.aliasedNodes) {
      const message = `Aliases expand to more than ${count(limits.aliasedNodes)} values. Use fewer.`;
      throw new ProblemError('limit', at, message);
    }
    return anchor.node;
  }

  private scalar(source: YAML.Scalar.Parsed, at: Range): Scalar {
    const shielded = String(source.value ?? '');
    const text = unshield(shielded);
    const plain = source.type === 'PLAIN';
    if (plain) this.refuseCutValue(text, source.range[1], at);
    return {
      type: 'scalar',
      text,
      plain,
      at: scalarRange(source, shielded, this.text, this.locate),
    };
  }

  /** `Order #42` would be read as `Order`. */
  private refuseCutValue(text: string, end: number, at: Range): void {
    const comment = commentLikeTextAt(this.text, end);
    if (comment === undefined) return;
    const rest = unshield(comment);
    const whole = (text + rest).trim();
    const message =
      `YAML reads "${rest.trim()}" as a comment. ${quotedForm(whole)}\n` +
      'If it is a comment, write a space and words after the #.';
    throw new ProblemError('needs-quotes', rangeAt(at, whole.length), message);
  }

  private mapping(source: YAML.YAMLMap.Parsed, at: Range, depth: number): Mapping {
    const entries = new Map<string, Entry>();
    const merged: Entry[] = [];
    let previous: Node | undefined;
    for (const pair of source.items) {
      const key = this.node(pair.key, at, depth + 1);
      if (key.type !== 'scalar')
        throw new ProblemError('needs-quotes', key.at, 'A key must be text. Put it in quotes.');
      if (source.flow && !pair.value) throw this.cutAtComma(previous, key, pair.key.range[1]);
      const value = this.node(pair.value, key.at, depth + 1);
      previous = value;
      const isMerge = key.text === '<<' && key.plain;
      if (isMerge) merged.push(...mergedEntries(value));
      else addOnce(entries, { key, value });
    }
    // A mapping's own keys win over merged ones.
    for (const entry of merged)
      if (!entries.has(entry.key.text)) entries.set(entry.key.text, entry);
    return { type: 'map', entries: [...entries.values()], at };
  }

  /** `{ name: Doe, Jane }` would be read as `name: Doe` and a key `Jane` with no value. */
  private cutAtComma(previous: Node | undefined, key: Scalar, end: number): ProblemError {
    if (previous?.type !== 'scalar' || previous.at.line !== key.at.line) {
      const fix = quotedForm(`{${key.text}}`);
      return new ProblemError('needs-quotes', key.at, `"${key.text}" has no value. ${fix}`);
    }
    const length = key.at.column + key.text.length - previous.at.column;
    const whole = unshield(this.text.slice(end - length, end));
    const message = `Inside { }, a comma ends a value. ${quotedForm(whole)}`;
    return new ProblemError('needs-quotes', rangeAt(previous.at, length), message);
  }
}

function addOnce(entries: Map<string, Entry>, entry: Entry): void {
  const { text, at } = entry.key;
  const twin = entries.get(text);
  if (twin) {
    const message = `"${text}" is already given on line ${twin.key.at.line}. Remove one of them.`;
    throw new ProblemError('duplicate-name', at, message);
  }
  entries.set(text, entry);
}

function mergedEntries(value: Node): Entry[] {
  if (value.type === 'scalar') {
    const message = '"<<" takes an alias of a mapping, such as *defaults.';
    throw new ProblemError('yaml-syntax', value.at, message);
  }
  return value.type === 'map' ? value.entries : value.items.flatMap(mergedEntries);
}

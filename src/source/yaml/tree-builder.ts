import type * as YAML from 'yaml';
import { count, limits } from '../../base/limits.js';
import { ProblemError } from '../../base/problem.js';
import { rangeAt, type Range } from '../../base/range.js';
import type { Entry, Mapping, Node, Scalar } from '../tree.js';
import { quotedForm } from './errors.js';
import { scalarRange, type Locate } from './scalar-range.js';
import { unshield } from './shield.js';

export function tooDeep(at: Range): ProblemError {
  return new ProblemError(
    'limit',
    at,
    `This is nested more than ${limits.nesting} levels deep. Flatten it.`,
  );
}

export class TreeBuilder {
  private readonly anchors = new Map<
    string,
    { node: Node; size: number; height: number; used: boolean }
  >();
  private size = 0;
  private aliased = 0;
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
      const value = `&${name} ${node.text}`.trim();
      throw new ProblemError(
        'needs-quotes',
        node.at,
        `YAML reads "&${name}" as an anchor and drops it. ${quotedForm(value)}`,
      );
    }
    return tree;
  }

  private node(source: YAML.ParsedNode | null, near: Range, depth: number): Node {
    if (!source) return { type: 'scalar', text: '', plain: true, at: near };
    const at = this.locate(source.range[0], source.range[1]);
    if (this.yaml.isAlias(source)) return this.alias(source.source, at, depth);
    if (depth > limits.nesting) throw tooDeep(at);
    const [sizeBefore, deepestBefore] = [this.size++, this.deepest];
    this.deepest = depth;
    const node: Node = this.yaml.isScalar(source)
      ? this.scalar(source, at)
      : this.yaml.isMap(source)
        ? this.mapping(source, at, depth)
        : { type: 'list', items: source.items.map((item) => this.node(item, at, depth + 1)), at };
    if (source.anchor) {
      this.anchors.set(source.anchor, {
        node,
        size: this.size - sizeBefore,
        height: this.deepest - depth,
        used: false,
      });
    }
    this.deepest = Math.max(this.deepest, deepestBefore);
    return node;
  }

  private alias(name: string, at: Range, depth: number): Node {
    const anchor = this.anchors.get(name);
    if (!anchor) {
      throw new ProblemError(
        'needs-quotes',
        at,
        `No anchor "&${name}" stands above. ${quotedForm(`*${name}`)}`,
      );
    }
    anchor.used = true;
    this.size += anchor.size;
    this.aliased += anchor.size;
    this.deepest = Math.max(this.deepest, depth + anchor.height);
    if (this.deepest > limits.nesting) throw tooDeep(at);
    if (this.aliased > limits.aliasedNodes) {
      throw new ProblemError(
        'limit',
        at,
        `Aliases expand to more than ${count(limits.aliasedNodes)} values. Use fewer.`,
      );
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

  /** `Order #42` would be read as `Order`. A real comment has a space and words after its `#`. */
  private refuseCutValue(text: string, end: number, at: Range): void {
    const comment = /[ \t]*#(?:[^\s#].*| +\d+ *$)/my;
    comment.lastIndex = end;
    const rest = comment.exec(this.text)?.[0];
    if (rest === undefined) return;
    const whole = (text + unshield(rest)).trim();
    const message = `YAML reads "${unshield(rest).trim()}" as a comment. ${quotedForm(whole)}\nIf it is a comment, write a space and words after the #.`;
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
      const value = (previous = this.node(pair.value, key.at, depth + 1));
      if (key.text === '<<' && key.plain) merged.push(...mergedEntries(value));
      else if (entries.has(key.text)) {
        const message = `"${key.text}" is already given on line ${entries.get(key.text)?.key.at.line}. Remove one of them.`;
        throw new ProblemError('duplicate-name', key.at, message);
      } else entries.set(key.text, { key, value });
    }
    for (const entry of merged)
      if (!entries.has(entry.key.text)) entries.set(entry.key.text, entry);
    return { type: 'map', entries: [...entries.values()], at };
  }

  private cutAtComma(previous: Node | undefined, key: Scalar, end: number): ProblemError {
    if (previous?.type !== 'scalar' || previous.at.line !== key.at.line) {
      return new ProblemError(
        'needs-quotes',
        key.at,
        `"${key.text}" has no value. ${quotedForm(`{${key.text}}`)}`,
      );
    }
    const length = key.at.column + key.text.length - previous.at.column;
    const whole = unshield(this.text.slice(end - length, end));
    return new ProblemError(
      'needs-quotes',
      rangeAt(previous.at, length),
      `Inside { }, a comma ends a value. ${quotedForm(whole)}`,
    );
  }
}

function mergedEntries(value: Node): Entry[] {
  if (value.type === 'scalar')
    throw new ProblemError(
      'yaml-syntax',
      value.at,
      '"<<" takes an alias of a mapping, such as *defaults.',
    );
  return value.type === 'map' ? value.entries : value.items.flatMap(mergedEntries);
}

import type * as YAML from 'yaml';
import { lazy } from './library.js';
import { count, limits } from './limits.js';
import { ProblemError, startOf, type Position, type Problems } from './problem.js';
import { readText } from './read-text.js';
import { isBlank, type Entry, type Mapping, type Node, type Scalar } from './tree.js';
import { explainYamlError, quotedForm } from './yaml-errors.js';
import { shield, unshield } from './yaml-shield.js';

export const yamlLibrary = lazy<typeof YAML>('yaml');

export function readYaml(root: string, file: string, problems: Problems): Node[] {
  return parseYaml(readText(root, file, problems), file);
}

/** One tree per document that has content. */
export function parseYaml(original: string, file: string): Node[] {
  if (plainlyTooDeep.test(original)) throw tooDeep(startOf(file));
  const yaml = yamlLibrary();
  const text = shield(plainIndentation(original));
  const lineCounter = new yaml.LineCounter();
  const locate = (offset: number, length?: number): Position => {
    const { line, col } = lineCounter.linePos(offset);
    return { file, line, column: col, length };
  };
  // Repeated keys are found below: the library's own check takes quadratic time.
  const options = { schema: 'failsafe', lineCounter, uniqueKeys: false, prettyErrors: false } as const;
  return yaml.parseAllDocuments(text, options).flatMap((document) => {
    const error = document.errors[0] ?? document.warnings.find(({ code }) => code === 'TAG_RESOLVE_FAILED');
    if (error) throw explainYamlError(error, locate(error.pos[0]), original);
    const tree = new TreeBuilder(text, locate).document(document.contents);
    return isBlank(tree) ? [] : [tree];
  });
}

/** Word and web pages indent with no-break spaces, which YAML would take for text. */
function plainIndentation(text: string): string {
  if (!text.includes('\u00a0')) return text;
  return text.replace(/^[ \u00a0]*(?:-[ \u00a0]+)?(?:[\w ]+:\u00a0)?/gm, (start) => start.replaceAll('\u00a0', ' '));
}

/** The parser recurses, so depth that is plain to see is refused before it starts. */
const plainlyTooDeep = new RegExp(`(?:[[{]\\s*|- ){${limits.nesting + 1}}`);

function tooDeep(at: Position): ProblemError {
  return new ProblemError('limit', at, `This is nested more than ${limits.nesting} levels deep. Flatten it.`);
}

class TreeBuilder {
  private readonly yaml = yamlLibrary();
  private readonly anchors = new Map<string, { node: Node; size: number; height: number; used: boolean }>();
  private size = 0;
  private aliased = 0;
  private deepest = 0;

  constructor(
    private readonly text: string,
    private readonly locate: (offset: number, length?: number) => Position,
  ) {}

  document(contents: YAML.ParsedNode | null): Node {
    const tree = this.node(contents, this.locate(0), 0);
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

  private node(source: YAML.ParsedNode | null, near: Position, depth: number): Node {
    if (!source) return { type: 'scalar', text: '', plain: true, at: near };
    const at = this.locate(source.range[0], source.range[1] - source.range[0]);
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

  private alias(name: string, at: Position, depth: number): Node {
    const anchor = this.anchors.get(name);
    if (!anchor) {
      throw new ProblemError('needs-quotes', at, `No anchor "&${name}" stands above. ${quotedForm(`*${name}`)}`);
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

  private scalar(source: YAML.Scalar.Parsed, at: Position): Scalar {
    const text = unshield(String(source.value ?? ''));
    const plain = source.type === 'PLAIN';
    if (plain) this.refuseCutValue(text, source.range[1], at);
    const isQuoted = source.type === 'QUOTE_DOUBLE' || source.type === 'QUOTE_SINGLE';
    return { type: 'scalar', text, plain, at: isQuoted ? { ...at, column: at.column + 1, length: text.length } : at };
  }

  /** `Order #42` would be read as `Order`. A real comment has a space and words after its `#`. */
  private refuseCutValue(text: string, end: number, at: Position): void {
    const comment = /[ \t]*#(?:[^\s#].*| +\d+ *$)/my;
    comment.lastIndex = end;
    const rest = comment.exec(this.text)?.[0];
    if (rest === undefined) return;
    const whole = (text + unshield(rest)).trim();
    const message = `YAML reads "${unshield(rest).trim()}" as a comment. ${quotedForm(whole)}\nIf it is a comment, write a space and words after the #.`;
    throw new ProblemError('needs-quotes', { ...at, length: whole.length }, message);
  }

  private mapping(source: YAML.YAMLMap.Parsed, at: Position, depth: number): Mapping {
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
    for (const entry of merged) if (!entries.has(entry.key.text)) entries.set(entry.key.text, entry);
    return { type: 'map', entries: [...entries.values()], at };
  }

  private cutAtComma(previous: Node | undefined, key: Scalar, end: number): ProblemError {
    if (previous?.type !== 'scalar' || previous.at.line !== key.at.line) {
      return new ProblemError('needs-quotes', key.at, `"${key.text}" has no value. ${quotedForm(`{${key.text}}`)}`);
    }
    const length = key.at.column + key.text.length - previous.at.column;
    const whole = unshield(this.text.slice(end - length, end));
    return new ProblemError(
      'needs-quotes',
      { ...previous.at, length },
      `Inside { }, a comma ends a value. ${quotedForm(whole)}`,
    );
  }
}

function mergedEntries(value: Node): Entry[] {
  if (value.type === 'scalar')
    throw new ProblemError('yaml-syntax', value.at, '"<<" takes an alias of a mapping, such as *defaults.');
  return value.type === 'map' ? value.entries : value.items.flatMap(mergedEntries);
}

// This file sets and removes keys of an element's entry, in the style that it is written in. Comments stay.
import { flow } from '../author/page-file.js';
import { rangeAt, type Position, type Range } from '../base/range.js';
import type { Catalog } from '../catalog/catalog.js';
import { yamlExtension } from '../source/files.js';
import { entriesOf, type Entry, type Mapping, type Node, type Scalar } from '../source/tree.js';
import { entryOfElement, withQuotes } from './element-entry.js';
import { endOfRange, insertion, textIn, textOfFile, type Edit } from './edits.js';

export type KeyValue = string | Record<string, string>;

/** A key whose value is undefined is removed. */
export type Keys = Record<string, KeyValue | undefined>;

/** The caller reads the result back, since an alias or a computed value has no place of its own to edit. */
export function setKeys(catalog: Catalog, definedAt: Range, keys: Keys): Edit[] {
  const value = entryOfElement(catalog, definedAt)?.value;
  const writer = new EntryWriter(definedAt.file, textOfFile(catalog.texts, definedAt.file));
  if (value?.type === 'scalar') return writer.inShortForm(value, keys);
  return value?.type === 'map' ? writer.inLongForm(value, keys) : [];
}

type Pair = [key: string, value: KeyValue];

function givenIn(keys: Keys): Pair[] {
  return Object.entries(keys).filter((pair): pair is Pair => pair[1] !== undefined);
}

function between(start: Position, end: Position): Range {
  return { ...rangeAt(start, 0), endLine: end.line, endColumn: end.column };
}

class EntryWriter {
  private readonly lines: string[];
  private readonly isCode: boolean;

  constructor(
    file: string,
    private readonly text: string,
  ) {
    this.lines = text.split('\n');
    this.isCode = !yamlExtension.test(file);
  }

  inShortForm(written: Scalar, { kind = written.text, ...others }: Keys): Edit[] {
    const pairs = givenIn(others);
    if (pairs.length === 0 && kind === written.text) return [];
    const text =
      pairs.length === 0
        ? this.spell(kind)
        : this.spell(Object.fromEntries([['kind', kind], ...pairs]));
    return [{ at: withQuotes(written), text }];
  }

  inLongForm(mapping: Mapping, keys: Keys): Edit[] {
    const entries = entriesOf(mapping);
    const isGiven = ({ key }: Entry): boolean => Object.hasOwn(keys, key.text);
    const changed = entries.filter((entry) => isGiven(entry) && keys[entry.key.text] !== undefined);
    const gone = entries.filter((entry) => isGiven(entry) && !changed.includes(entry));
    const added = givenIn(keys).filter(([name]) => !entries.some(({ key }) => key.text === name));

    // A new key takes the place of one that goes, so that little moves.
    const replaced = gone
      .splice(0, added.length)
      .map((entry) => this.replace(entry, added.shift()!));
    const edited = changed
      .filter(({ key, value }) => value.type !== 'scalar' || value.text !== keys[key.text])
      .map((entry) => this.replace(entry, [entry.key.text, keys[entry.key.text]!]));
    const kept = entries.filter((entry) => !gone.includes(entry));
    const short = gone.length > 0 && this.shortFormOf(mapping, kept, keys);
    if (short) return [short];
    return [
      ...replaced,
      ...edited,
      ...gone.map((entry) => this.remove(entry, mapping, kept)),
      ...(added.length > 0 ? this.add(added, mapping, kept) : []),
    ];
  }

  /** `{ kind: button }` is written as `button`. */
  private shortFormOf(mapping: Mapping, [only, other]: Entry[], keys: Keys): Edit | undefined {
    const isOneLine =
      !this.isCode && !this.isBlock(mapping) && mapping.at.line === mapping.at.endLine;
    if (!isOneLine || other || only?.key.text !== 'kind' || only.value.type !== 'scalar')
      return undefined;
    return { at: mapping.at, text: this.spell(keys.kind ?? only.value.text) };
  }

  private replace(entry: Entry, pair: Pair): Edit {
    return {
      at: between(this.startOf(entry), this.endOf(entry.value)),
      text: this.spellPair(pair),
    };
  }

  private remove(entry: Entry, mapping: Mapping, kept: Entry[]): Edit {
    const own = between(this.startOf(entry), this.endOf(entry.value));
    const rest = this.lines[own.endLine - 1]?.slice(own.endColumn - 1) ?? '';
    const before = this.lines[own.line - 1]?.slice(0, own.column - 1) ?? '';
    const separator = /^,?\s*/.exec(rest)?.[0] ?? '';
    const hasLineAlone = before.trim() === '' && separator === rest;
    if (hasLineAlone)
      return { at: { ...own, column: 1, endLine: own.endLine + 1, endColumn: 1 }, text: '' };

    const { entries } = mapping;
    const index = entries.indexOf(entry);
    const previous = entries[index - 1];
    const isFollowed = kept.some((each) => entries.indexOf(each) > index);
    const fromPrevious = previous && between(this.endOf(previous.value), endOfRange(own));
    const isLastOnLine = !isFollowed && fromPrevious?.line === own.line && !this.isBlock(mapping);
    return {
      at: isLastOnLine ? fromPrevious : { ...own, endColumn: own.endColumn + separator.length },
      text: '',
    };
  }

  private add(pairs: Pair[], mapping: Mapping, kept: Entry[]): Edit[] {
    const [first] = kept;
    if (!first) return [];
    const written = pairs.map((pair) => this.spellPair(pair));
    const start = this.startOf(first);
    const kind = kept.find(({ key, value }) => key.text === 'kind' && value.type === 'scalar');
    if (!this.isBlock(mapping))
      return [
        kind
          ? insertion(this.endOf(kind.value), `, ${written.join(', ')}`)
          : insertion(start, `${written.join(', ')}, `),
      ];

    const newLine = `\n${' '.repeat(start.column - 1)}`;
    if (!kind) return [insertion(start, written.join(newLine) + newLine)];
    const { line } = this.endOf(kind.value);
    const lineEnd = { ...start, line, column: (this.lines[line - 1]?.length ?? 0) + 1 };
    return [insertion(lineEnd, newLine + written.join(newLine))];
  }

  private isBlock({ at }: Mapping): boolean {
    return !this.isCode && !textIn(this.text, at).startsWith('{');
  }

  /** A key in code is never marked as plain, whether it has quotes or not. */
  private startOf({ key }: Entry): Position {
    const isQuoted = /['"]/.test(this.lines[key.at.line - 1]?.charAt(key.at.column - 2) ?? '');
    return isQuoted ? withQuotes({ ...key, plain: false }) : key.at;
  }

  private endOf(value: Node): Position {
    if (value.type === 'scalar') return endOfRange(withQuotes(value));
    const last = entriesOf(value).at(-1);
    if (!last || (value.type === 'map' && !this.isCode && !this.isBlock(value)))
      return endOfRange(value.at);
    const end = this.endOf(last.value);
    const closing = /^[\s,]*\}/.exec(
      this.isCode ? (this.lines[end.line - 1]?.slice(end.column - 1) ?? '') : '',
    );
    return { ...end, column: end.column + (closing?.[0].length ?? 0) };
  }

  private spellPair([key, value]: Pair): string {
    return `${key}: ${this.spell(value)}`;
  }

  private spell(value: KeyValue | Record<string, KeyValue>): string {
    if (!this.isCode) return flow(value);
    if (typeof value !== 'string')
      return `{ ${Object.entries(value)
        .map((pair) => this.spellPair(pair))
        .join(', ')} }`;
    const literal = JSON.stringify(value);
    const prefersSingle = this.text.includes("'") && !/['\\]/.test(literal);
    return prefersSingle ? `'${value}'` : literal;
  }
}

// This file finds where a name is really written: at its use, or in the cell or the argument that passed it in.
import { nameKey } from '../base/names.js';
import { Problems } from '../base/problem.js';
import { partOf, place, rangeAt, type Position, type Range } from '../base/range.js';
import type { NameUse } from '../plan/scope.js';
import { cellRangesIn } from '../source/data/csv.js';
import { isCsv } from '../source/data/read-data.js';
import { GherkinRanges } from '../source/gherkin/ranges.js';
import type { Cell, Example } from '../source/scenario.js';
import type { Texts } from '../source/texts.js';
import { tokenize } from '../source/tokens.js';
import { child, entriesOf, scalarsIn, type Node } from '../source/tree.js';
import { parseYaml } from '../source/yaml/parse.js';
import { textOfFile } from './edits.js';

const treeExtension = /\.(?:ya?ml|json)$/i;

export class WrittenNames {
  private readonly files = new Map<string, WrittenFile>();

  constructor(private readonly texts: Texts) {}

  placesOf({ name, at, scope }: NameUse): Range[] {
    const isName = (text: string): boolean => nameKey(text) === nameKey(name);
    const examples = [scope.example, ...scope.callers.map(({ example }) => example)];
    for (const [level, range] of [at, ...scope.callers.map((caller) => caller.at)].entries()) {
      const file = this.file(range.file);
      const isExact = level === 0 && !range.isStandIn;
      const values = isExact ? [file.valueAt(range)] : file.valuesOfStep(range);
      const own = values.filter(({ text }) => isName(text));
      if (own.length > 0) return own.map((value) => value.at);

      const example = examples[level];
      const columns = values.flatMap(({ text }) => /^<(.+)>$/.exec(text)?.[1] ?? []);
      const column = columns.find((each) => isName(example?.cells.get(each) ?? ''));
      if (example && column !== undefined)
        return [this.file(example.at.file).cellOf(example, column) ?? []].flat();
    }
    return [];
  }

  private file(name: string): WrittenFile {
    const file = this.files.get(name) ?? new WrittenFile(name, textOfFile(this.texts, name));
    this.files.set(name, file);
    return file;
  }
}

/** A file is taken apart by the rules of its own format, and only once. */
class WrittenFile {
  private readonly lines: string[];
  private csvCells?: Map<number, Range[]>;
  private nodes?: Map<string, Node[]>;

  constructor(
    private readonly name: string,
    private readonly text: string,
  ) {
    this.lines = text.split('\n');
  }

  /** A range in a step includes the value's quotes, which are stripped here. */
  valueAt(at: Range): Cell {
    const written = this.writtenAt(at);
    const marks = /^(\\"|''|["'“„«「])[^]*(\\"|''|["'”“»」])$/.exec(written);
    const width = marks?.[1]?.length ?? 0;
    const inner = written.slice(width, written.length - width);
    return {
      text: inner.replace(/\\+(.)/g, '$1').replaceAll("''", "'"),
      at: rangeAt({ ...at, column: at.column + width }, inner.length),
    };
  }

  /** The range is that of a step, or of the cell that names a field in a step's table. */
  valuesOfStep(at: Range): Cell[] {
    const line = this.lines[at.line - 1] ?? '';
    if (treeExtension.test(this.name)) return this.valuesInTree(at);
    if (line.trimStart().startsWith('|')) return [this.valueAt(at)];
    return this.quotedIn({ text: line, at: rangeAt({ ...at, column: 1 }, line.length) });
  }

  cellOf({ at, block }: Example, column: string): Range | undefined {
    const index = block.columns.lastIndexOf(column);
    if (isCsv(this.name))
      return (this.csvCells ??= cellRangesIn(this.text, this.name)).get(at.line)?.[index];
    if (!treeExtension.test(this.name))
      return new GherkinRanges(this.name, this.lines).cells(at.line)[index];
    const cells = this.nodesOnLine(at).map((node) =>
      node.at.column === at.column ? child(node, column) : undefined,
    );
    return cells.find((cell) => cell !== undefined)?.at;
  }

  private writtenAt({ line, column, endLine, endColumn }: Range): string {
    return line === endLine ? (this.lines[line - 1]?.slice(column - 1, endColumn - 1) ?? '') : '';
  }

  /** A quoted value in code may be a step, with quoted values of its own. */
  private quotedIn({ text, at }: Cell): Cell[] {
    const quoted = tokenize(text).filter(({ type }) => type === 'quoted');
    return quoted.flatMap(({ offset, length }) => {
      const value = this.valueAt(partOf(at, offset, length));
      return [value, ...this.quotedIn({ text: this.writtenAt(value.at), at: value.at })];
    });
  }

  /** A step in YAML is a sentence, or a key whose value holds the parameters. */
  private valuesInTree(at: Range): Cell[] {
    const holdsStep = ({ at: own }: Node): boolean =>
      own.column <= at.column && (own.endLine > at.line || own.endColumn > at.column);
    const onLine = this.nodesOnLine(at);
    const call = onLine
      .flatMap(entriesOf)
      .find(({ key }) => key.at.line === at.line && holdsStep(key));
    const scalars = [
      ...onLine.filter((node) => node.type === 'scalar' && holdsStep(node)),
      ...(call && !call.key.text.includes('"') ? [call.value] : []),
    ].flatMap(scalarsIn);
    const pieces = scalars.flatMap((scalar) =>
      scalar.at.isStandIn ? this.linesOf(scalar.at) : scalar,
    );
    return pieces.flatMap((piece) => [piece, ...this.quotedIn(piece)]);
  }

  /** The characters of a block of text have no places of their own, so its lines are read as they are written. */
  private linesOf({ file, line, endLine, endColumn }: Range): Cell[] {
    const lines = this.lines.slice(line - 1, endColumn === 1 ? endLine - 1 : endLine);
    return lines.map((written, index) => {
      const text = written.trim();
      const column = written.indexOf(text) + 1;
      return { text, at: rangeAt({ file, line: line + index, column }, text.length) };
    });
  }

  /** These nodes begin on the line, or are mappings with a key on it. */
  private nodesOnLine(position: Position): Node[] {
    this.nodes ??= nodesByLine(new Problems().attempt(() => parseYaml(this.text, this.name)) ?? []);
    return this.nodes.get(place(position)) ?? [];
  }
}

function nodesByLine(documents: Node[]): Map<string, Node[]> {
  const byLine = new Map<string, Node[]>();
  const seen = new Set<Node>();
  const add = (node: Node, at: Position): void => {
    const nodes = byLine.get(place(at)) ?? [];
    if (nodes.at(-1) !== node) nodes.push(node);
    byLine.set(place(at), nodes);
  };
  const visit = (node: Node): void => {
    // An alias stands for a node that has been visited.
    if (seen.has(node)) return;
    seen.add(node);
    add(node, node.at);
    if (node.type === 'list') node.items.forEach(visit);
    for (const { key, value } of entriesOf(node)) {
      add(node, key.at);
      visit(key);
      visit(value);
    }
  };
  documents.forEach(visit);
  return byLine;
}

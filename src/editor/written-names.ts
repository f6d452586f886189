// This file finds where a name is really written, and writes another in its place.
import { nameKey } from '../base/names.js';
import { UsageError } from '../base/problem.js';
import {
  comparePositions,
  overlap,
  partOf,
  rangeAt,
  type Position,
  type Range,
} from '../base/range.js';
import type { NameUse } from '../plan/scope.js';
import { yamlExtension } from '../source/files.js';
import { scenarioExtension } from '../source/outline.js';
import type { Example } from '../source/scenario.js';
import type { Texts } from '../source/texts.js';
import { escapeExpressions, quote, tokenize } from '../source/tokens.js';
import type { Node, Scalar } from '../source/tree.js';
import { parseYaml } from '../source/yaml/parse.js';
import { textOfFile, type Edit } from './edits.js';

/** A plain name needs no quotes or escapes in a step, a table or YAML. */
export const plainName = /^\p{L}[\p{L}\p{M}\p{N} _.()/?!-]*$/u;

/** This matches a quoted value, a table's cell, or a YAML key or value. The first group that is set holds the text. */
const wholeValues =
  /"((?:[^"\\]|\\.)*)"|(?<![\p{L}\p{N}])'((?:[^']|'')*)'|“([^”]*)”|([^\s|,:{}[\]"'#-][^|,:{}[\]"#]*?)(?=\s*(?:[|,:}\]#]|$))/dgu;

export class WrittenNames {
  private readonly lines = new Map<string, string[]>();

  constructor(private readonly texts: Texts) {}

  /** A name is written at its use, or in the cell or argument that passed it in. */
  placesOf({ name, at, scope }: NameUse): Range[] {
    const isName = (text: string): boolean => nameKey(text) === nameKey(name);
    const examples = [scope.example, ...scope.callers.map(({ example }) => example)];
    for (const [level, range] of [at, ...scope.callers.map((caller) => caller.at)].entries()) {
      const isExact = level === 0 && !range.isStandIn;
      const values = isExact ? [this.valueAt(range)] : this.valuesOnLines(range);
      const own = values.filter(({ text }) => isName(text));
      if (own.length > 0) return own.map((value) => value.at);

      const example = examples[level];
      const columns = values.flatMap(({ text }) => /^<(.+)>$/.exec(text)?.[1] ?? []);
      const column = columns.find((each) => isName(example?.cells.get(each) ?? ''));
      if (example && column !== undefined) return this.cellsOf(example, column, isName);
    }
    return [];
  }

  private cellsOf(
    { at, block, cells }: Example,
    column: string,
    isName: (text: string) => boolean,
  ): Range[] {
    const namesakes = block.columns.filter((each) => isName(cells.get(each) ?? ''));
    const found = this.valuesOnLines(at).filter(({ text }) => isName(text));
    const own = found.length === namesakes.length ? found[namesakes.indexOf(column)] : undefined;
    return own ? [own.at] : found.map((value) => value.at);
  }

  private line(file: string, line: number): string {
    const lines = this.lines.get(file) ?? textOfFile(this.texts, file).split('\n');
    this.lines.set(file, lines);
    return lines[line - 1] ?? '';
  }

  /** A range in a step includes the value's quotes, which are stripped here. */
  private valueAt(at: Range): { text: string; at: Range } {
    const written =
      at.line === at.endLine
        ? this.line(at.file, at.line).slice(at.column - 1, at.endColumn - 1)
        : '';
    const marks = /^(\\"|''|["'“„«「])[^]*(\\"|''|["'”“»」])$/.exec(written);
    const width = marks?.[1]?.length ?? 0;
    const inner = written.slice(width, written.length - width);
    return {
      text: inner.replace(/\\+(.)/g, '$1').replaceAll("''", "'"),
      at: rangeAt({ ...at, column: at.column + width }, inner.length),
    };
  }

  private valuesOnLines({ file, line, endLine }: Range): { text: string; at: Range }[] {
    const numbers = Array.from({ length: endLine - line + 1 }, (_, offset) => line + offset);
    return numbers.flatMap((number) =>
      valuesIn(this.line(file, number), { file, line: number, column: 1 }),
    );
  }
}

/** A quoted YAML value may be a step, with quoted values of its own. */
function valuesIn(text: string, start: Position): { text: string; at: Range }[] {
  return [...text.matchAll(wholeValues)].flatMap((match) => {
    const group = match.findIndex((each, index) => index > 0 && each !== undefined);
    const [from = 0, to = 0] = match.indices?.[group] ?? [];
    const inner = text.slice(from, to);
    const position = { ...start, column: start.column + from };
    const own = { text: inner.replace(/\\(.)/g, '$1'), at: rangeAt(position, to - from) };
    return group === 2 && inner.includes('"') ? valuesIn(inner, position) : [own];
  });
}

/** The edits put `name` at these places of one file, escaped as each place needs. */
export function writeName(texts: Texts, file: string, places: Range[], name: string): Edit[] {
  if (plainName.test(name)) return places.map((at) => ({ at, text: name }));
  const text = textOfFile(texts, file);
  if (yamlExtension.test(file)) return writeInYaml(text, file, places, name);
  if (!scenarioExtension.test(file))
    throw new UsageError(
      `${file} would need this name escaped. Choose one of letters, digits and spaces.`,
    );

  const lines = text.split('\n');
  const isCell = ({ line }: Range): boolean =>
    lines[line - 1]?.trimStart().startsWith('|') ?? false;
  return places.map((at) => ({
    at,
    text: isCell(at) ? escapeExpressions(name).replace(/[\\|]/g, '\\$&') : quote(name).slice(1, -1),
  }));
}

function allScalars(node: Node): Scalar[] {
  if (node.type === 'scalar') return [node];
  return node.type === 'list'
    ? node.items.flatMap(allScalars)
    : node.entries.flatMap(({ key, value }) => [key, ...allScalars(value)]);
}

/** Each scalar that holds a place is written anew, in double quotes. */
function writeInYaml(text: string, file: string, places: Range[], name: string): Edit[] {
  const scalars = new Map(
    parseYaml(text, file)
      .flatMap(allScalars)
      .map((scalar) => [`${scalar.at.line}:${scalar.at.column}`, scalar]),
  );
  return [...scalars.values()].flatMap(({ text: value, at, plain }) => {
    const own = places.filter((each) => overlap(each, at));
    if (own.length === 0) return [];
    const isWhole = own.some((each) => comparePositions(each, at) === 0);
    const tokens = tokenize(value).filter(({ offset, length }) =>
      own.some((each) => overlap(each, partOf(at, offset, length))),
    );
    const inStep = tokens.reduceRight(
      (step, { offset, length }) =>
        step.slice(0, offset) + quote(name) + step.slice(offset + length),
      value,
    );
    const quotes = plain ? 0 : 1;
    return {
      at: { ...at, column: at.column - quotes, endColumn: at.endColumn + quotes },
      text: JSON.stringify(isWhole ? name : inStep),
    };
  });
}

// The formatter indents Gherkin and aligns its tables line by line, so that nothing else about a file changes.
import { lazy } from '../base/library.js';
import { Problems } from '../base/problem.js';
import { contentsOf } from '../source/gherkin/definitions.js';
import {
  parseGherkin,
  type AstChild,
  type AstExamples,
  type AstFeature,
  type AstScenario,
  type GherkinFile,
} from '../source/gherkin/parse.js';

const stringWidth = lazy<typeof import('string-width')>('string-width');

type Row = NonNullable<AstExamples['tableHeader']>;
type Block = Pick<AstScenario, 'location'> &
  Partial<Pick<AstScenario, 'tags' | 'description' | 'steps' | 'examples'>>;

export const formattable = /\.feature$/i;
const lineEnds = /(\r\n|\r|\n)/;
const indentOf = (line: string): number => line.length - line.trimStart().length;
const spaces = (depth: number): string => '  '.repeat(depth);

/** A text with syntax errors gives undefined, and the errors go to `problems`. */
export function formatGherkin(
  text: string,
  file: string,
  dialect: string,
  problems: Problems,
): string | undefined {
  const parts = text.split(lineEnds);
  const lines = parts.filter((_, index) => index % 2 === 0);
  const source = parseGherkin(lines.join('\n'), file, dialect, problems);
  if (!source) return undefined;
  if (!source.feature) return text;

  const formatted = new Layout(lines).of(source.feature);
  const again = parseGherkin(formatted.join('\n'), file, dialect, new Problems());
  if (!again || meaningOf(again) !== meaningOf(source)) return text;
  return parts.map((part, index) => (index % 2 === 0 ? formatted[index / 2] : part)).join('');
}

function meaningOf(source: GherkinFile): string {
  return JSON.stringify(contentsOf(source), (key, value: unknown) =>
    key === 'at' ? undefined : value,
  );
}

class Layout {
  /** The lines that have been laid out are keyed by their index. */
  private readonly placed = new Map<number, string>();

  constructor(private readonly lines: string[]) {}

  of(feature: AstFeature): string[] {
    this.block(feature, 0);
    this.children(feature.children, 1);
    // A comment is indented like the line below it.
    let indent = '';
    const fromBelow = this.lines.map((_, back) => {
      const index = this.lines.length - 1 - back;
      const line = this.lines[index] ?? '';
      const placed = this.placed.get(index);
      if (placed?.trim()) indent = placed.slice(0, indentOf(placed));
      return placed ?? (line.trim() && indent + line.trim());
    });
    return fromBelow.reverse();
  }

  private children(children: readonly AstChild[], depth: number): void {
    for (const { background, scenario, rule } of children) {
      const block = background ?? scenario ?? rule;
      if (block) this.block(block, depth);
      if (rule) this.children(rule.children, depth + 1);
    }
  }

  private block(
    { location, tags = [], description, steps = [], examples = [] }: Block,
    depth: number,
  ): void {
    for (const each of [...tags, { location }]) this.place(each.location.line, depth);
    if (description) this.description(location.line, description, depth + 1);
    for (const { location: start, dataTable, docString } of steps) {
      this.place(start.line, depth + 1);
      if (dataTable) this.table(dataTable.rows, depth + 2);
      if (docString) this.docString(docString.location.line, docString.delimiter, depth + 2);
    }
    for (const block of examples) {
      this.block(block, depth + 1);
      if (block.tableHeader) this.table([block.tableHeader, ...block.tableBody], depth + 2);
    }
  }

  private place(line: number, depth: number): void {
    this.placed.set(line - 1, spaces(depth) + (this.lines[line - 1] ?? '').trim());
  }

  /** A description is moved as a whole, so that the indentation within it stays. */
  private description(headingLine: number, description: string, depth: number): void {
    const indexes: number[] = [];
    let left = description.split('\n').filter((line) => line.trim()).length;
    for (let index = headingLine; left > 0 && index < this.lines.length; index++) {
      const line = this.lines[index]?.trim() ?? '';
      if (line === '' || line.startsWith('#')) continue;
      indexes.push(index);
      left--;
    }
    const common = Math.min(...indexes.map((index) => indentOf(this.lines[index] ?? '')));
    for (const index of indexes)
      this.placed.set(index, spaces(depth) + (this.lines[index] ?? '').slice(common).trimEnd());
  }

  /** A doc string's content is indented relative to its opening delimiter, so the two move together. */
  private docString(line: number, delimiter: string, depth: number): void {
    const margin = indentOf(this.lines[line - 1] ?? '');
    this.place(line, depth);
    for (let index = line; index < this.lines.length; index++) {
      const text = this.lines[index] ?? '';
      if (text.trimStart().startsWith(delimiter)) return this.place(index + 1, depth);
      const content = text.slice(Math.min(margin, indentOf(text)));
      this.placed.set(index, content && spaces(depth) + content);
    }
  }

  private table(rows: readonly Row[], depth: number): void {
    const written = rows.map(({ location }) => cellsIn(this.lines[location.line - 1] ?? ''));
    const cellWidths = written.map(({ cells }) => cells.map((cell) => stringWidth().default(cell)));
    const widths =
      cellWidths[0]?.map((_, column) => columnWidth(cellWidths.map((row) => row[column] ?? 0))) ??
      [];
    for (const [index, { cells, rest }] of written.entries()) {
      const padded = cells.map((cell, column) => {
        const padding = (widths[column] ?? 0) - (cellWidths[index]?.[column] ?? 0);
        return ` ${cell}${' '.repeat(Math.max(0, padding))} |`;
      });
      this.placed.set(
        (rows[index]?.location.line ?? 0) - 1,
        `${spaces(depth)}|${padded.join('')}${rest && ` ${rest}`}`,
      );
    }
  }
}

const maxColumnPadding = 20_000;
const longCell = 80;

/** A column is as wide as its widest cell, unless that would take a mass of spaces. Its long cells then stick out. */
function columnWidth(cellWidths: number[]): number {
  const widest = (widths: number[]): number => widths.reduce((a, b) => Math.max(a, b), 0);
  const width = widest(cellWidths);
  const padding = cellWidths.reduce((sum, each) => sum + width - each, 0);
  return padding <= maxColumnPadding
    ? width
    : widest(cellWidths.filter((each) => each <= longCell));
}

/** The cells are returned as written, with their escapes. `rest` is the text after the last bar. */
function cellsIn(row: string): { cells: string[]; rest: string } {
  const cells: string[] = [];
  const cell = /((?:\\.|[^|\\])*)\|/y;
  const text = row.trim().slice(1);
  let end = 0;
  for (let match = cell.exec(text); match; match = cell.exec(text)) {
    cells.push((match[1] ?? '').trim());
    end = cell.lastIndex;
  }
  return { cells, rest: text.slice(end).trim() };
}

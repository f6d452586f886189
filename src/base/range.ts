// Positions and ranges point into users' files. Lines and columns count from 1, and columns are in UTF-16 units.

export interface Position {
  /** The path is relative to the project, with forward slashes. */
  file: string;
  line: number;
  column: number;
}

type Point = Omit<Position, 'file'>;

/** A range excludes its end. An empty range stands for the rest of its line. */
export interface Range extends Position {
  endLine: number;
  endColumn: number;
  /**
   * Where escapes or folded lines shift the text, this lists where each character starts and where
   * the last one ends.
   */
  characters?: Point[];
  /**
   * The text is not written at this range, so its parts have no positions. A built-in keyword's
   * steps are an example.
   */
  isStandIn?: boolean;
}

export function place({ file, line }: Pick<Position, 'file' | 'line'>): string {
  return `${file}:${line}`;
}

/** The range covers `length` characters on one line. */
export function rangeAt({ file, line, column }: Position, length: number): Range {
  return { file, line, column, endLine: line, endColumn: column + length };
}

export function rangeBetween(file: string, start: Point, end: Point): Range {
  return { file, line: start.line, column: start.column, endLine: end.line, endColumn: end.column };
}

/** A problem that concerns a whole file points at its start. */
export function startOf(file: string): Range {
  return rangeAt({ file, line: 1, column: 1 }, 0);
}

/** The range runs from `start` to the last character of its line, whose text is `lineText`. */
export function restOfLine(start: Position, lineText = ''): Range {
  return rangeAt(start, Math.max(0, lineText.trimEnd().length + 1 - start.column));
}

const lineBreak = /\r\n?|\n/;

/** The range covers `length` characters from `offset` in the file's `text`. */
export function rangeInText(text: string, offset: number, file: string, length = 1): Range {
  const linesBefore = text.slice(0, offset).split(lineBreak);
  const column = (linesBefore.at(-1)?.length ?? 0) + 1;
  return rangeAt({ file, line: linesBefore.length, column }, length);
}

/** `offset` and `length` select a part of the text in `whole`, and the result is where that part is written. */
export function partOf(whole: Range, offset: number, length: number): Range {
  const { file, line, column, characters } = whole;
  if (whole.isStandIn) return whole;
  if (!characters) return rangeAt({ file, line, column: column + offset }, length);
  const own = characters.slice(offset, offset + length + 1);
  const start = own[0] ?? whole;
  const end = own.at(-1) ?? start;
  return { ...rangeBetween(file, start, end), characters: own };
}

export function standIn(range: Range): Range {
  return { ...range, isStandIn: true };
}

export function overlap(a: Range, b: Range): boolean {
  const startsBeforeEndOf = (first: Range, second: Range): boolean =>
    first.line < second.endLine ||
    (first.line === second.endLine && first.column < second.endColumn);
  return a.file === b.file && startsBeforeEndOf(a, b) && startsBeforeEndOf(b, a);
}

/** Positions are ordered by file, then by line and column. */
export function comparePositions(a: Position, b: Position): number {
  if (a.file !== b.file) return a.file < b.file ? -1 : 1;
  return a.line - b.line || a.column - b.column;
}

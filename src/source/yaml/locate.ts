import type { Range } from '../../base/range.js';

/** A locator turns two offsets in the file's text into a range. */
export type Locate = (start: number, end: number) => Range;

export function locatorOf(text: string, file: string): Locate {
  const lineStarts = [0];
  for (let end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1))
    lineStarts.push(end + 1);

  // Offsets are asked for nearly in order, so each search starts from the last answer.
  let line = 0;
  const columnOf = (offset: number): number => {
    while (offset < (lineStarts[line] ?? 0)) line--;
    while (offset >= (lineStarts[line + 1] ?? Infinity)) line++;
    return offset - (lineStarts[line] ?? 0) + 1;
  };
  return (start, end) => {
    const column = columnOf(start);
    const startLine = line + 1;
    const endColumn = columnOf(end);
    return { file, line: startLine, column, endLine: line + 1, endColumn };
  };
}

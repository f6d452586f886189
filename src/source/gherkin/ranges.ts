// Gherkin's parser says only where a thing starts. Its end is found in the lines.
import { rangeAt, rangeBetween, restOfLine, type Range } from '../../base/range.js';

interface Location {
  line: number;
  column?: number;
}

/** A cell runs up to the next bar that is not escaped. */
const cellText = /^(?:\\.|[^|])*/;
/** The group is the bar that opens a cell, with the spaces after it. */
const cellsOfRow = /(\|\s*)(?:\\.|[^|\\])*(?=\|)/g;

export class GherkinRanges {
  constructor(
    private readonly file: string,
    private readonly lines: string[],
  ) {}

  /** A heading or a table row runs to the end of its line. */
  line({ line, column = 1 }: Location): Range {
    return restOfLine({ file: this.file, line, column }, this.lines[line - 1]);
  }

  /** The range covers a step's text, without its keyword. */
  step({ line, column = 1 }: Location, keyword: string, text: string): Range {
    const afterKeyword = column - 1 + keyword.length;
    const start = Math.max(afterKeyword, this.lines[line - 1]?.indexOf(text, afterKeyword) ?? 0);
    return rangeAt({ file: this.file, line, column: start + 1 }, text.length);
  }

  cell({ line, column = 1 }: Location): Range {
    const rest = this.lines[line - 1]?.slice(column - 1) ?? '';
    const written = cellText.exec(rest)?.[0] ?? '';
    return rangeAt({ file: this.file, line, column }, written.trimEnd().length);
  }

  /** These are the cells of the table row on this line. */
  cells(line: number): Range[] {
    const cells = (this.lines[line - 1] ?? '').matchAll(cellsOfRow);
    return [...cells].map(({ index, 1: padding = '' }) =>
      this.cell({ line, column: index + padding.length + 1 }),
    );
  }

  /** The range includes the opening and the closing fence. */
  docString({ line, column = 1 }: Location, delimiter: string): Range {
    const closes = (text = ''): boolean => text.trimStart().startsWith(delimiter);
    const last = this.lines.length - 1;
    // Lines count from 1, so `line` is also the index of the line below the opening fence.
    let closing = line;
    while (closing < last && !closes(this.lines[closing])) closing++;
    const end = { line: closing + 1, column: (this.lines[closing]?.trimEnd().length ?? 0) + 1 };
    return rangeBetween(this.file, { line, column }, end);
  }
}

// An edit changes a user's file by putting a new text in place of a range.
import { groupBy } from '../base/collections.js';
import { Problems } from '../base/problem.js';
import { comparePositions, rangeAt, type Position, type Range } from '../base/range.js';
import { editedBytes, readText, textToEdit } from '../source/read-text.js';
import type { Texts } from '../source/texts.js';

export interface Edit {
  at: Range;
  text: string;
}

export function insertion(position: Position, text: string): Edit {
  return { at: rangeAt(position, 0), text };
}

export function endOfRange({ file, endLine, endColumn }: Range): Position {
  return { file, line: endLine, column: endColumn };
}

function offsetsIn(text: string): (line: number, column: number) => number {
  const starts = [
    0,
    ...[...text.matchAll(/\r\n?|\n/g)].map((match) => match.index + match[0].length),
  ];
  return (line, column) => Math.min(text.length, (starts[line - 1] ?? text.length) + column - 1);
}

export function textIn(text: string, { line, column, endLine, endColumn }: Range): string {
  const offsetOf = offsetsIn(text);
  return text.slice(offsetOf(line, column), offsetOf(endLine, endColumn));
}

/** Inserted lines get the line ends that the text already uses. */
export function applyEdits(text: string, edits: Edit[]): string {
  const offsetOf = offsetsIn(text);
  const lineEnd = text.includes('\r\n') ? '\r\n' : '\n';
  const pieces: string[] = [];
  let offset = 0;
  for (const { at, text: inserted } of edits.toSorted((a, b) => comparePositions(a.at, b.at))) {
    pieces.push(text.slice(offset, offsetOf(at.line, at.column)));
    pieces.push(inserted.replaceAll('\n', lineEnd));
    offset = offsetOf(at.endLine, at.endColumn);
  }
  return pieces.join('') + text.slice(offset);
}

/** Each edited file's new bytes are in its own encoding. */
export function editedFiles(texts: Texts, edits: Edit[]): Map<string, Buffer> {
  const files = [...groupBy(edits, ({ at }) => at.file)].map(([file, own]): [string, Buffer] => {
    const edited = applyEdits(textToEdit(texts, file), own);
    return [file, editedBytes(texts, file, edited)];
  });
  return new Map(files);
}

/** A file that cannot be read gives an empty text. */
export function textOfFile(texts: Texts, file: string): string {
  const ignored = new Problems();
  return ignored.attempt(() => readText(texts, file, ignored)) ?? '';
}

export function rangeHolds(
  { line, column, endLine, endColumn }: Range,
  position: Position,
): boolean {
  const isAfterStart =
    position.line > line || (position.line === line && position.column >= column);
  return (
    isAfterStart &&
    (position.line < endLine || (position.line === endLine && position.column <= endColumn))
  );
}

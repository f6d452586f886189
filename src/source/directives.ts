// A comment that starts with "readthrough:" is about its own line, or about the one below it.
import { Problems } from '../base/problem.js';
import type { Position } from '../base/range.js';
import { readText } from './read-text.js';
import type { Texts } from './texts.js';

/** The function that this returns gives the text in which the directives for a line would stand. */
export function directiveReader(texts: Texts): (at: Position) => string {
  let last: { file: string; lines: string[] } | undefined;
  /** An editor's texts change, so a file's lines are cached only until the next microtask. */
  const linesOf = (file: string): string[] => {
    if (last?.file !== file) {
      const ignored = new Problems();
      const text = ignored.attempt(() => readText(texts, file, ignored)) ?? '';
      last = { file, lines: text.includes('readthrough:') ? text.split('\n') : [] };
      queueMicrotask(() => (last = undefined));
    }
    return last.lines;
  };

  return ({ file, line }) => {
    const lines = linesOf(file);
    const above = lines[line - 2] ?? '';
    return `${above.trimStart().startsWith('#') ? above : ''} ${lines[line - 1] ?? ''}`;
  };
}

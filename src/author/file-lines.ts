// Lines are added to a scenario file without changing how its own lines end.

export interface FileLines {
  /** Each keeps its line end. The last gets one if it has none. */
  lines: string[];
  /** A new line ends as the file's first does. */
  lineEnd: string;
  /** This is the text with plain line feeds, as a parser reads it. */
  text: string;
}

export function fileLinesOf(content: string): FileLines {
  const lineEnd = /\r\n?|\n/.exec(content)?.[0] ?? '\n';
  const lines = content.replace(/[^\r\n]$/, `$&${lineEnd}`).match(/[^\r\n]*(?:\r\n?|\n)/g) ?? [];
  return { lines, lineEnd, text: lines.join('').replace(/\r\n?/g, '\n') };
}

// Follows the marks that open and close doc strings, line by line.

const fenceMarks = /^\s*("""|`{3,})/;

export function fenceOn(line: string): string | undefined {
  return fenceMarks.exec(line)?.[1];
}

/** The fence that is open below a line with `mark`. Only the same marks close one. */
export function openFenceAfter(
  open: string | undefined,
  mark: string | undefined,
): string | undefined {
  if (!open) return mark;
  return mark === open ? undefined : open;
}

// These helpers track the fences that open and close doc strings, line by line.

const fenceMarks = /^\s*("""|`{3,})/;

export function fenceOn(line: string): string | undefined {
  return fenceMarks.exec(line)?.[1];
}

/** The result is the fence that is open after a line with `mark`. Only the marks that opened a fence close it. */
export function openFenceAfter(
  open: string | undefined,
  mark: string | undefined,
): string | undefined {
  if (!open) return mark;
  return mark === open ? undefined : open;
}

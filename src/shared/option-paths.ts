// A step may give the way through submenus or a tree, as in "Print > Labels".

const separator = /\s*[>›»→]\s*/;

/** The result has the path's first name and the rest of it. A plain name gives undefined. */
export function splitPath(path: string): { first: string; rest: string } | undefined {
  const match = separator.exec(path.trim());
  if (!match) return undefined;
  const first = path.trim().slice(0, match.index);
  const rest = path.trim().slice(match.index + match[0].length);
  return first && rest ? { first, rest } : undefined;
}

export function namesInPath(path: string): string[] {
  const split = splitPath(path);
  return split ? [split.first, ...namesInPath(split.rest)] : [path];
}

export function joinPath(names: string[]): string {
  return names.join(' > ');
}

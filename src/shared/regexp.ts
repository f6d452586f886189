export function escapeRegExp(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');
}

/** `*` is any text between two slashes, and `**` is any text at all. */
export function wildcardSource(text: string): string {
  return escapeRegExp(text).replaceAll('\\*\\*', '.*').replaceAll('\\*', '[^/]*');
}

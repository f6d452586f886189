/** `#42`, `#top` or `# 42`. A real comment has a space and words after its `#`. */
const commentLikeText = /[ \t]*#(?:[^\s#].*| +\d+ *$)/my;

/** The rest of a value that ends at `offset`, if YAML took it for a comment. */
export function commentLikeTextAt(text: string, offset: number): string | undefined {
  commentLikeText.lastIndex = offset;
  return commentLikeText.exec(text)?.[0];
}

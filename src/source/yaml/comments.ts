/** `#42`, `#top` and `# 42` are probably part of a value. A real comment has a space and words after its `#`. */
const commentLikeText = /[ \t]*#(?:[^\s#].*| +\d+ *$)/my;

/** If YAML cut a value short at `offset` by taking its rest for a comment, this returns that rest. */
export function commentLikeTextAt(text: string, offset: number): string | undefined {
  commentLikeText.lastIndex = offset;
  return commentLikeText.exec(text)?.[0];
}

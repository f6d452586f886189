// The last resort: what libraries say only with a class name. No other module names one.

const classNames = {
  /** A scroll bar drawn by script, beside content whose overflow is hidden. */
  scrollBar: /scroll-?bar|ps__rail|simplebar-track/i,
  button: /(?:^|[\s_-])(?:btn|button)(?:$|[\s_-])/i,
  emptyState:
    /(?:^|[\s_-])(?:empty|placeholder|no-?(?:data|results?|items?|records?|rows?))(?:$|[\s_-])/i,
  groupHeading: /(?:^|[\s_-])(?:sub-?header|divider|group-?(?:header|heading|title))(?:$|[\s_-])/i,
  /** The lines of a code editor, without its gutter. */
  codeLines: /(?:^|\s)(?:view-lines|CodeMirror-code|ace_text-layer)(?:$|\s)/,
  codeEditor: /(?:^|\s)(?:monaco-editor|CodeMirror|ace_editor)(?:$|\s)/,
  /** What an editor draws inside its content, and is not content. */
  editorFurniture: /placeholder|gutter|linenumber/i,
};

export function hasClass(element: Element, meaning: keyof typeof classNames): boolean {
  return classNames[meaning].test(element.getAttribute('class') ?? '');
}

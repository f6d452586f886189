// The last resort: what libraries say only with a class name. No other module names one.

export const classNames = {
  /** A scroll bar drawn by script, beside content whose overflow is hidden. */
  scrollBar: /scroll-?bar|ps__rail|simplebar-track/i,
  button: /(?:^|[\s_-])(?:btn|button)(?:$|[\s_-])/i,
  emptyState:
    /(?:^|[\s_-])(?:empty|placeholder|no-?(?:data|results?|items?|records?|rows?))(?:$|[\s_-])/i,
  groupHeading:
    /(?:^|[\s_-])(?:sub-?header|divider|group-?(?:header|heading|title)|select-item-group)(?:$|[\s_-])/i,
  /** What stands in for a hidden native select, and has no role. */
  select: /select|chosen-container|dropdown/i,
  menu: /(?:^|\s)dropdown-menu(?:$|\s)/,
  placeholder: /placeholder|(?:^|\s)chosen-default/i,
  /** Element Plus gives a choice its placeholder's class too, and dims the real one. */
  chosenItem: /selected-item/,
  dimmed: /(?:^|\s)is-transparent(?:$|\s)/,
  selectedOption: /(?:^|[\s_-])selected(?:$|\s)/,
  /** The lines of a code editor, without its gutter. */
  codeLines: /(?:^|\s)(?:view-lines|CodeMirror-code|ace_text-layer)(?:$|\s)/,
  codeEditor: /(?:^|\s)(?:monaco-editor|CodeMirror|ace_editor)(?:$|\s)/,
  /** What an editor draws inside its content, and is not content. */
  editorDecoration: /placeholder|gutter|linenumber/i,
};

// An app's text is printed in terminals and in CI logs, and must stay text there.

const controlCharacters = /\p{Cc}/gu;
const controlsInLines = /(?![\t\n])\p{Cc}/gu;

function escaped(character: string): string {
  const inJson = JSON.stringify(character).slice(1, -1);
  // JSON leaves DEL and the C1 codes alone, though a terminal obeys them.
  return inJson === character ? `\\u00${character.charCodeAt(0).toString(16)}` : inJson;
}

/** Control characters are escaped, to keep a value on its line and escape sequences out of a terminal. */
export function oneLine(text: string): string {
  // Searching first is quicker, since few values have any.
  if (text.search(controlCharacters) < 0) return text;
  return text.replace(controlCharacters, escaped);
}

/** GitHub Actions obeys a line that starts with `::name`, and it and Azure Pipelines obey `##[` or `##vso[` anywhere. */
const startOfCommand = /(?=::\w)(?<=^[^\S\n]*)|(?<=#)(?=#(?:vso|teamcity)?\[)/gm;

/** The text keeps its lines. A backslash disarms whatever a terminal or a CI system would obey. */
export function printable(text: string): string {
  const withoutControls = text.replaceAll('\r\n', '\n').replace(controlsInLines, escaped);
  return /::|##/.test(text) ? withoutControls.replace(startOfCommand, '\\') : withoutControls;
}

/** These limits are far above real use. They turn a runaway file into a quick, clear error. */
export const limits = {
  fileBytes: 10 * 1024 * 1024,
  nesting: 64,
  aliasedNodes: 100_000,
  componentElements: 200_000,
  keywordDepth: 32,
  expandedSteps: 10_000,
  exampleRows: 10_000,
  valueLength: 1_000_000,
} as const;

export function count(number: number): string {
  return number.toLocaleString('en');
}

// A message gives the page file's entry that would mend a failure, ready to paste.
import type { LocatorDefinition } from '../shared/definitions.js';

/** Plain words need no quotes in YAML, unless they would be read as something else. */
function scalar(text: string): string {
  const isPlain =
    /^\p{L}[\p{L}\p{N} '-]*(?<! )$/u.test(text) && !/^(?:true|false|null)$/i.test(text);
  return isPlain ? text : JSON.stringify(text);
}

export function entryFor(name: string, kind: string, locator: LocatorDefinition = {}): string {
  const keys = Object.entries(locator).map(([key, value]) => `${key}: ${scalar(value as string)}`);
  return `${scalar(name)}: ${keys.length > 0 ? `{ kind: ${kind}, ${keys.join(', ')} }` : kind}`;
}

import { lazy } from './library.js';
import { invisible, quoteAll } from './text.js';

const levenshtein = lazy<typeof import('fastest-levenshtein')>('fastest-levenshtein');

const plainName = /^[!-~]+(?: [!-~]+)*$/;
const knownKeys = new Map<string, string>();

/** Names are equal when their keys are: letter case, spacing and Unicode form do not count. */
export function nameKey(name: string): string {
  // Binding asks for the same few names at every step.
  let key = knownKeys.get(name);
  if (key === undefined) {
    if (knownKeys.size >= 10_000) knownKeys.clear();
    knownKeys.set(name, (key = foldName(name)));
  }
  return key;
}

function foldName(name: string): string {
  if (plainName.test(name)) return name.toLowerCase();
  return name
    .replace(invisible, '')
    .normalize('NFC')
    .replace(/[‘’]/g, "'")
    .replace(/\s+/g, ' ')
    .trim()
    .toLowerCase();
}

export function distance(a: string, b: string): number {
  return levenshtein().distance(a, b);
}

/** The candidate that `name` is most likely a misspelling of. */
export function nearest(name: string, candidates: Iterable<string>): string | undefined {
  const key = nameKey(name).slice(0, 200);
  let best: string | undefined;
  let bestScore = Math.max(key.length < 4 ? 1 : 2, Math.floor(key.length / 3)) + 0.5;
  for (const candidate of candidates) {
    const other = nameKey(candidate);
    const isPart =
      Math.min(key.length, other.length) >= 4 && (other.includes(key) || key.includes(other));
    const score = Math.min(distance(key, other), isPart ? 2.25 : Infinity);
    if (score < bestScore) [best, bestScore] = [candidate, score];
  }
  return best;
}

/** A sentence to end a message with: the near match, or else what there is. */
export function suggest(name: string, candidates: Iterable<string>): string {
  const all = [...new Set(candidates)];
  const near = nearest(name, all);
  if (near !== undefined) return ` Did you mean "${near}"?`;
  if (all.length === 0) return '';
  return ` Known: ${quoteAll(all.slice(0, 12))}${all.length > 12 ? ` and ${all.length - 12} more` : ''}.`;
}

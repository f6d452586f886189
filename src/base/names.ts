// These helpers compare the names that users type, and suggest the one that was meant.
import { lazy } from './library.js';
import { translate } from './reasons.js';
import { invisible, quoteAll } from './text.js';

const levenshtein = lazy<typeof import('fastest-levenshtein')>('fastest-levenshtein');

/** A name of printable ASCII with single spaces needs only its letter case folded. */
const plainName = /^[!-~]+(?: [!-~]+)*$/;
const knownKeys = new Map<string, string>();
const maxKnownKeys = 10_000;

/** Names are equal when their keys are: letter case, spacing and Unicode form do not count. */
export function nameKey(name: string): string {
  // Binding asks for the same few names at every step.
  let key = knownKeys.get(name);
  if (key === undefined) {
    if (knownKeys.size >= maxKnownKeys) knownKeys.clear();
    key = foldName(name);
    knownKeys.set(name, key);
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

/** This is the edit distance, except that two swapped neighbouring letters count as one typo. */
export function slipsBetween(a: string, b: string): number {
  const slips = distance(a, b);
  if (slips !== 2 || a.length !== b.length) return slips;
  const first = [...a].findIndex((letter, index) => letter !== b[index]);
  const swapped = a.slice(0, first) + a.charAt(first + 1) + a.charAt(first) + a.slice(first + 2);
  return swapped === b ? 1 : slips;
}

/** This picks the candidate that `name` most likely misspells, or undefined if none is close. */
export function nearest(name: string, candidates: Iterable<string>): string | undefined {
  const key = nameKey(name).slice(0, 200);
  const slipsInAnyName = key.length < 5 ? 1 : 2;
  const allowedSlips = Math.max(slipsInAnyName, Math.floor(key.length / 3));
  let best: string | undefined;
  let bestScore = allowedSlips + 0.5;
  for (const candidate of candidates) {
    const score = unlikeness(key, nameKey(candidate));
    if (score < bestScore) {
      best = candidate;
      bestScore = score;
    }
  }
  return best;
}

/** The score counts the typos between two keys. A key that is part of the other ranks just behind two typos. */
function unlikeness(a: string, b: string): number {
  const isPart = Math.min(a.length, b.length) >= 4 && (b.includes(a) || a.includes(b));
  const slips = slipsBetween(a, b);
  return isPart ? Math.min(slips, 2.25) : slips;
}

const maxListed = 12;

/** The result is a sentence to append to a message. It offers the near match, or else lists the candidates. */
export function suggest(name: string, candidates: Iterable<string>): string {
  const all = [...new Set(candidates)];
  const near = nearest(name, all);
  if (near !== undefined) return translate` Did you mean "${near}"?`;
  if (all.length === 0) return '';
  const listed = quoteAll(all.slice(0, maxListed));
  const more = all.length > maxListed ? translate` and ${all.length - maxListed} more` : '';
  return translate` Known: ${listed}${more}.`;
}

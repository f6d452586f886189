// This file judges whether all that one expectation accepts is also accepted by another.
import { isDeepStrictEqual } from 'node:util';
import { includesJson } from '../../../compare/json.js';
import type { Side } from '../../../compare/numbers.js';
import { comparable } from '../../../shared/plain-text.js';
import { escapeRegExp, wildcardSource } from '../../../shared/regexp.js';
import { hasWholeWords } from '../../../shared/whole-words.js';
import { hasStandIn } from './inputs.js';
import { isNarrowerSchema } from './schemas.js';
import { isFullerStructure } from './structures.js';

interface Text {
  is: 'whole' | 'one of them' | 'part' | 'pattern' | 'wildcard';
  text: string;
}

interface Bounded {
  is: 'number';
  sides: Side[];
  bound: string;
  /** A count is a whole number from 0. */
  isCount?: boolean;
}

export type Accepted =
  | Text
  | Bounded
  | { is: 'exceptions'; items: string[] }
  | { is: 'json'; value: unknown }
  /** Where two of these name the same file, a change to it is reviewed with the files. */
  | { is: 'schema'; file: string; schema: unknown }
  | { is: 'structure'; file?: string; text: string };

/** Only what is sure may reassure. What is likely is enough to warn. */
export type Certainty = 'sure' | 'likely';

export function isWithin(narrow: Accepted, wide: Accepted, certainty: Certainty): boolean {
  if (isDeepStrictEqual(narrow, wide)) return true;
  switch (wide.is) {
    case 'number':
      return isWithinBound(narrow, wide);
    case 'exceptions':
      return narrow.is === wide.is && narrow.items.every((item) => wide.items.includes(item));
    case 'json':
      return narrow.is === wide.is && includesJson(narrow.value, wide.value, true);
    case 'schema':
      if (narrow.is !== wide.is) return false;
      return narrow.file === wide.file || isNarrowerSchema(narrow.schema, wide.schema);
    case 'structure':
      if (narrow.is !== wide.is) return false;
      if (narrow.file !== undefined && narrow.file === wide.file) return true;
      return isFullerStructure(narrow.text, wide.text);
    default:
      return isWithinText(narrow, wide, certainty);
  }
}

export function acceptsAnything(accepted: Accepted): boolean {
  if (accepted.is !== 'pattern') return false;
  const source = accepted.text;
  if (/^\^?\.[*+]?\$?$/.test(source)) return true;
  return ['', 'Aa 1', '?'].every((text) => matches(source, text));
}

function isWithinText(narrow: Accepted, wide: Text, certainty: Certainty): boolean {
  if (acceptsAnything(wide)) return true;
  if (!('text' in narrow) || narrow.is === 'structure' || narrow.is === 'pattern') return false;
  const isWhole = narrow.is === 'whole' || narrow.is === 'one of them';
  switch (wide.is) {
    case 'whole':
    case 'one of them':
      return (
        (narrow.is === wide.is || narrow.is === 'whole') &&
        comparable(narrow.text) === comparable(wide.text)
      );
    case 'part':
      return narrow.is !== 'wildcard' && hasPart(narrow.text, wide.text, certainty);
    case 'pattern':
      if (isWhole) return !hasStandIn(narrow.text) && matches(wide.text, narrow.text);
      return narrow.text !== '' && escapeRegExp(narrow.text) === wide.text;
    case 'wildcard':
      return fitsWildcard(narrow.text, wide.text);
  }
}

const negation = /\b(?:not?|never|without|cannot)\b|n't\b/gi;

/** "Inactive" has "active" in it and "not saved" has "saved", but neither of them asks for more of the same. */
function hasPart(whole: string, part: string, certainty: Certainty): boolean {
  const [text, wanted] = [comparable(whole), comparable(part)];
  if (text === wanted) return true;
  if (certainty === 'likely') return text.includes(wanted) && !cutsNumber(text, wanted);
  const negationsIn = (each: string): number => each.match(negation)?.length ?? 0;
  return hasWholeWords([text], wanted) && negationsIn(text) === negationsIn(wanted);
}

function cutsNumber(text: string, part: string): boolean {
  const before = /^\d/.test(part) ? '(?<!\\d)' : '';
  const after = /\d$/.test(part) ? '(?!\\d)' : '';
  return !new RegExp(before + escapeRegExp(part) + after).test(text);
}

function matches(source: string, text: string): boolean {
  try {
    return new RegExp(source).test(text);
  } catch {
    // Only a run can finish a pattern that has a value in it.
    return false;
  }
}

/** An address without a query stands for that address with any query. */
export function fitsWildcard(text: string, wildcard: string): boolean {
  const query = wildcard.includes('?') ? '(?:&.*)?' : '(?:\\?.*)?';
  return new RegExp(`^${wildcardSource(wildcard)}${query}$`).test(text.replaceAll('**', '*/*'));
}

function numberIn(text: string): number | undefined {
  const [figures, more] = text.match(/-?\d[\d,]*(?:\.\d+)?/g) ?? [];
  // A comma before other than three digits may be a decimal one.
  if (figures === undefined || more !== undefined || /,(?!\d{3})/.test(figures)) return undefined;
  return hasStandIn(text) ? undefined : Number(figures.replaceAll(',', ''));
}

function isWithinBound(narrow: Accepted, wide: Bounded): boolean {
  const limit = numberIn(wide.bound);
  const fits = (value: number, { sides }: Bounded, bound: number): boolean =>
    sides.includes(Math.sign(value - bound) as Side);
  if (narrow.is === 'whole') {
    const value = numberIn(narrow.text);
    return value !== undefined && limit !== undefined && fits(value, wide, limit);
  }
  if (narrow.is !== 'number') return false;
  const own = numberIn(narrow.bound);
  if (own === undefined || limit === undefined)
    return narrow.bound === wide.bound && narrow.sides.every((side) => wide.sides.includes(side));

  // Two bounds part the numbers into five ranges, so one number from each range decides.
  const samples = [own, limit].flatMap((bound) => [bound - 1, bound, bound + 1]);
  const possible = narrow.isCount
    ? samples.filter((value) => value >= 0)
    : [...samples, (own + limit) / 2];
  return possible.every((value) => !fits(value, narrow, own) || fits(value, wide, limit));
}

export function otherSides(accepted: Bounded): Bounded {
  const sides = ([-1, 0, 1] as const).filter((side) => !accepted.sides.includes(side));
  return { ...accepted, sides };
}

/** No value is accepted by both. */
export function excludes(one: Accepted, other: Accepted): boolean {
  if (other.is === 'number') return isWithinBound(one, otherSides(other));
  const isKnown = (each: Accepted): each is Text =>
    (each.is === 'whole' || each.is === 'part') && !hasStandIn(each.text);
  if (!isKnown(one) || !isKnown(other)) return false;
  if (one.is === 'whole') return !isWithin(one, other, 'likely');
  return other.is === 'whole' && !isWithin(other, one, 'likely');
}

import { partOf, type Range } from '../../base/range.js';
import type { Keyword } from '../../catalog/catalog.js';
import type { PartType } from '../plan.js';

/**
 * Raw text is a value as it stands in a step. A sentence's values are located by `offset`, so that
 * one match serves every use of the sentence.
 */
export interface RawText {
  text: string;
  offset?: number;
  length?: number;
  at?: Range;
  /** The text came from an Examples cell, so it is not searched for placeholders again. */
  final?: boolean;
  /** The text came from a CSV file, so `${` starts no expression. */
  literal?: boolean;
}

export interface RawElementSegment {
  type: 'element';
  name: RawText;
  for?: RawText;
  /** The place is a number from 1, `first` or `last`. */
  nth?: RawText;
  near?: RawText;
  /** The kind word is "button" in `the "Save" button`. */
  kindWord?: RawText;
}

export type RawSegment =
  RawElementSegment | { type: PartType; value: RawText } | { type: 'firstRow' | 'lastRow' };

export interface RawElement {
  /** The innermost segment comes first, as in the step. */
  segments: RawSegment[];
  page?: RawText;
}

export type RawArgument = RawText | RawElement | Match[];

/** A match is one way to read a step. */
export interface Match {
  keyword: Keyword;
  phrase: number;
  args: Record<string, RawArgument>;
  not: boolean;
  soft?: boolean;
  within?: { amount: RawText; unit: string };
}

/** The argument's parameter must be of a type that is read as text, so it cannot be an element or a step. */
export function rawText({ args }: Match, name: string): RawText {
  const raw = args[name];
  if (raw && 'text' in raw) return raw;
  throw new TypeError(`The argument "${name}" was not read as text.`);
}

export function placeOf(raw: RawText, step: Range): Range {
  if (raw.at) return raw.at;
  return raw.offset === undefined ? step : partOf(step, raw.offset, raw.length ?? 0);
}

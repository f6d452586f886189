import { partOf, type Range } from '../../base/range.js';
import type { Keyword } from '../../catalog/catalog.js';

/**
 * A value as it stands in a step. A sentence's are placed by `offset`, so that one match serves
 * every use of the text.
 */
export interface RawText {
  text: string;
  offset?: number;
  length?: number;
  at?: Range;
  /** It came out of an Examples cell, so placeholders are not looked for again. */
  final?: boolean;
  /** It came out of a CSV file, so `${` is text. */
  literal?: boolean;
}

export interface RawElementSegment {
  type: 'element';
  name: RawText;
  for?: RawText;
  /** As "button" in `the "Save" button`. */
  kindWord?: RawText;
}

export type RawSegment =
  | RawElementSegment
  | { type: 'row' | 'rowNumber' | 'cell'; value: RawText }
  | { type: 'firstRow' | 'lastRow' };

export interface RawElement {
  /** Innermost first, as written. */
  segments: RawSegment[];
  page?: RawText;
}

export type RawArgument = RawText | RawElement | Match[];

/** One way to read a step. */
export interface Match {
  keyword: Keyword;
  phrase: number;
  args: Record<string, RawArgument>;
  not: boolean;
  soft?: boolean;
  within?: { amount: RawText; unit: string };
}

/** An argument that the grammar has read as text, because of its parameter's type. */
export function rawText({ args }: Match, name: string): RawText {
  const raw = args[name];
  if (raw && 'text' in raw) return raw;
  throw new TypeError(`The argument "${name}" was not read as text.`);
}

export function placeOf(raw: RawText, step: Range): Range {
  if (raw.at) return raw.at;
  return raw.offset === undefined ? step : partOf(step, raw.offset, raw.length ?? 0);
}

// A loss is what a failed step could not find, with the things on the page that it may have become.
import type { NewDefinition } from '../shared/authoring-protocol.js';
import type { LocatorDefinition } from '../shared/definitions.js';

/** Steps name these things without any page file having them, so none of them is a candidate. */
export interface Named {
  /** An element is unlisted, or is one value of an entry with `${for}`. */
  elements: { page: string | undefined; kind: string; locator: LocatorDefinition }[];
  /** The columns are keyed by the `nameKey` of their table's name. */
  columns: Record<string, string[]>;
}

/** The element itself may be lost. A list or table may also have lost a column, its key, or the locator of its rows. */
export type LostPart = 'element' | 'key element' | 'column' | 'key' | 'rows';

export interface Loss {
  /** The element, list or table stands at this position in `specsOf` the failed step. */
  position: number;
  part: LostPart;
  column?: string;
  /** The tab showed this address, without its query. */
  address: string;
  /** The address is not that of the element's page. */
  isElsewhere: boolean;
  /** The lost words come from this file of labels, which `repair` does not edit. */
  labelsFile?: string;
  /** The element shows outside this container of its own, which steps may name too. */
  movedOutOf?: string;
  /** The likeliest comes first. */
  candidates: Candidate[];
  /** These sentences say what was passed over, and what else went wrong. */
  remarks: string[];
}

export interface Candidate {
  /** A person would call it so. Where it shows no words, this is its locator. */
  label: string;
  /** These are the words that now stand in place of the lost ones. */
  words?: string;
  /** An element is found so. For lost rows, only the locator counts. */
  definition?: NewDefinition;
  /** The likeness only orders the candidates. */
  likeness: number;
  /** It shares a word, a meaning or a purpose with what was lost. */
  isAlike: boolean;
  /** It is a field that holds a value, which trying it would replace. */
  overwrites?: boolean;
  /** Its id or name repeats its words, so more than a label would have had to change. */
  isNamedInMarkup?: boolean;
}

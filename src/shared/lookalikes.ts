// For `repair`, the code in the page lists the things that a lost element may have become.
import type { LocatorDefinition } from './definitions.js';

interface Entry {
  kind: string;
  locator: LocatorDefinition;
}

/** A page file, or a step, names this thing and those inside it. */
export interface NamedEntry extends Entry {
  elements?: NamedEntry[];
}

export interface LostElement extends Entry {
  name: string;
  /** This finds the rows of a list. */
  row?: LocatorDefinition;
  /** The scope is a row, and a locator must serve the other rows too. */
  isInRow: boolean;
  /** Its locator now finds several things, and one of them is wanted. */
  hasTwins: boolean;
  /** The step expects it to show these texts, or to offer them. */
  texts: string[];
  /** The page file lists these inside it. */
  inner: Entry[];
  /** The page file lists these right before and after it. */
  neighbours: Entry[];
  /** These are named in the whole document, and those in its own container. */
  named: { inPage: NamedEntry[]; inScope: NamedEntry[] };
}

export interface Lookalike {
  definition: Entry;
  /** A person would call it so. A text has no such name, since its words are what a step checks. */
  words?: string;
  /** It shows or speaks these words, with any data that is in them. */
  shown: string;
  /** These are its id, classes, test id and the like, and the words that stand before a text. */
  marks: string;
  /** A link leads here. */
  address?: string;
  /** Its markup gives it the kind, and it is not only drawn or used so. */
  isPlainlyOfKind: boolean;
  isNamed: boolean;
  isSiteWide: boolean;
  isDisabled: boolean;
  /** It is a text field that is not empty. */
  holdsValue: boolean;
  /** It is drawn as a warning, or asks before it acts. */
  looksDangerous: boolean;
  /** It submits the form that has the focus. */
  submits: boolean;
  /** It holds this share of the lost element's texts and inner elements. */
  heldShare: number;
  /** This many things of its kind lie between it and the focus, or a neighbour of the lost element. */
  distance?: number;
}

export interface ColumnSample {
  name: string;
  texts: string[];
}

/** Such a locator counts elements, and so lasts least. */
export function isByPlace({ css = '', xpath = '' }: LocatorDefinition): boolean {
  return css.includes(':nth-') || /\[\d+\]$/.test(xpath);
}

import type { Range } from '../base/range.js';
import type { Node, Scalar } from './tree.js';

/** What a feature, a rule, a scenario and an Examples block have in common. */
export interface Heading {
  name: string;
  description: string;
  /** Its own tags, each with its `@`. */
  tags: string[];
  at: Range;
}

export interface Cell {
  text: string;
  at: Range;
}

export interface Step {
  /** `When `, as written; empty where there is none. */
  keyword: string;
  /** The sentence, or for a YAML keyword a one-line form of it. Placeholders still stand in it. */
  text: string;
  at: Range;
  /** A YAML keyword with its parameters. */
  call?: { name: Scalar; parameters: Node };
  table?: Cell[][];
  docString?: { content: string; mediaType?: string; at: Range };
}

export interface ExamplesBlock extends Heading {
  columns: string[];
  rows: { cells: string[]; at: Range }[];
  /** The data file that holds the rows. */
  file?: Cell;
}

/** A scenario or outline as its author wrote it. */
export interface Definition extends Heading {
  feature: Heading;
  rule?: Heading;
  background: Step[];
  steps: Step[];
  examples: ExamplesBlock[];
  isOutline: boolean;
}

export interface Example {
  block: ExamplesBlock;
  cells: Map<string, string>;
  /** Its row, which may be in a data file. */
  at: Range;
  /** Counted from 1 across the outline's blocks. */
  number: number;
  /** Cells from a CSV file are only ever text. */
  literal: boolean;
}

/** One test: a plain scenario, or one row of an outline. */
export interface Scenario {
  /**
   * Unique in the project and independent of lines and syntax: path without extension, title,
   * ordinal, row.
   */
  key: string;
  name: string;
  /** Its title's place, or its row's. */
  at: Range;
  /** Inherited ones included. */
  tags: string[];
  definition: Definition;
  example?: Example;
}

/** A line that the parser took for prose, but that is a mistake if one of `readings` is a step. */
export interface StrayLine {
  at: Range;
  readings: string[];
  message: string;
}

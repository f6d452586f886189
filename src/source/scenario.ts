import type { Range } from '../base/range.js';
import type { Node, Scalar } from './tree.js';

/** A feature, a rule, a scenario and an Examples block all have these fields. */
export interface Heading {
  name: string;
  description: string;
  /** Each tag keeps its `@`. Inherited tags are not included. */
  tags: string[];
  at: Range;
}

/** A feature and its rules are known even where they have no scenarios. */
export interface Feature {
  heading: Heading;
  rules: Heading[];
}

/** This is what a Gherkin file or a YAML document defines. */
export interface Contents {
  feature: Feature;
  definitions: Definition[];
}

export interface Cell {
  text: string;
  at: Range;
}

export interface Step {
  /** The keyword is as written, such as `When `. It is empty where the step has none. */
  keyword: string;
  /** The text is the sentence, or a one-line form of a YAML keyword call. Its placeholders are not yet filled. */
  text: string;
  at: Range;
  /** This is set where a YAML step calls a keyword by name, with parameters. */
  call?: { name: Scalar; parameters: Node };
  table?: Cell[][];
  docString?: { content: string; mediaType?: string; at: Range };
}

export interface ExamplesBlock extends Heading {
  columns: string[];
  rows: { cells: string[]; at: Range }[];
  /** This names the data file that holds the rows, if there is one. */
  file?: Cell;
}

/** A definition is a scenario or an outline as its author wrote it. */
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
  /** The range is the row's, and may be in a data file. */
  at: Range;
  /** Rows are counted from 1 across all of the outline's blocks. */
  number: number;
  /** The cells come from a CSV file, so `${` in them is plain text. */
  literal: boolean;
}

/** A scenario is one test: a plain scenario, or one row of an outline. */
export interface Scenario {
  /**
   * The key is unique in the project, and independent of line numbers and syntax. It joins the path
   * without its extension, the title, an ordinal among equal titles, and the row's number.
   */
  key: string;
  name: string;
  /** The range is that of the title or the Examples row. A row from a data file points at its Examples block. */
  at: Range;
  /** Inherited tags are included. */
  tags: string[];
  definition: Definition;
  example?: Example;
}

/** The parser took this line for prose. That is a mistake if one of `readings` is a step. */
export interface StrayLine {
  at: Range;
  readings: string[];
  /** Only a line in a scenario that starts with a step's keyword, or nearly so, cannot be a description. */
  mayBeProse: boolean;
  message: string;
}

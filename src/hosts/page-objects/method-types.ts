// What the methods of pages and elements take, in specs.

/** Text in which `${…}` expands as in a scenario. Plain strings are only ever text. */
export interface Expression {
  readonly expression: string;
}

export type Text = string | number | Expression;

export interface StepOptions {
  soft?: boolean;
  /** In milliseconds. */
  within?: number;
  table?: Text[][];
  docString?: Text;
}

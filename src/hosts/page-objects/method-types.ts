// In specs, the methods of pages and elements take these types.

/** In an expression, `${…}` expands as it does in a scenario. In a plain string, it never does. */
export interface Expression {
  readonly expression: string;
}

export type Text = string | number | Expression;

export interface StepOptions {
  soft?: boolean;
  /** The step's time limit is in milliseconds. */
  within?: number;
  table?: Text[][];
  docString?: Text;
}

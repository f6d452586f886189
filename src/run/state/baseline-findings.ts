/** This is what a step saw in place of its baseline: a file of the run, or the content itself. */
export type Actual = { contentType: string } & ({ path: string } | { body: Buffer });

/** This is a key for `scenario.state`. Each baseline's file maps to what was seen, or to null if that was the same. */
export const baselineFindings = (): Map<string, Actual | null> => new Map();

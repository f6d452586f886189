/** A requirement has one of these states, of which the worst comes first. `covered` is for a narrative that has no run. */
export const states = [
  'broken',
  'knownBug',
  'unreliable',
  'notCovered',
  'partlyCovered',
  'notRun',
  'partlyRun',
  'met',
  'covered',
] as const;

export type State = (typeof states)[number];

import type { Segment } from '../plan/plan.js';
import type { Obstacle } from '../shared/protocol.js';

/** A fault says which part of a step's element could not be used, and why. */
export interface ElementFault {
  /** The path ends at the part that is at fault. */
  segments: Segment[];
  /** An element is `misread` where the page shows something else than its page file says, such as another column. */
  problem: 'missing' | 'hidden' | 'several' | 'misread';
  /** This says in one sentence what is wrong. */
  summary: string;
  /** This is what the page reader has found in its way. */
  obstacle?: Obstacle;
  /** A table lacks this column. */
  column?: string;
  /** These are the names of the other things of its kind, and the one among them that is most like it. */
  others?: string[];
  lookalike?: string;
}

/** The page cannot be read as a step needs it. An assertion's verdict is then unknown. */
export class Unknown extends Error {
  fault?: ElementFault;
}

/** An element is missing, hidden or not the only one. `diagnose` can say more, at some cost. */
export class NotUsable extends Unknown {}

/** The page is too busy to answer, so nothing at all is known of it. */
export class NoAnswer extends Unknown {}

/** Waiting would not help. */
export class Unanswerable extends Unknown {}

/** A check's verdict stayed unknown. Its `cause` is what `observe` threw, if anything. */
export class Undetermined extends Error {}

/** An action went through, and the control does not hold what was asked. */
export class Unconfirmed extends Error {}

/** The page cannot be read as a step needs it. An assertion's verdict is then unknown. */
export class Unknown extends Error {}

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

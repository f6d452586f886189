/** The page cannot be read as a step needs it. An assertion's verdict is then unknown. */
export class Unknown extends Error {}

/** An element is missing, hidden or not the only one. `diagnose` can say more, at some cost. */
export class NotUsable extends Unknown {}

/** Waiting would not help. */
export class Unanswerable extends Unknown {}

/** An action went through, and the control does not hold what was asked. */
export class Unconfirmed extends Error {}

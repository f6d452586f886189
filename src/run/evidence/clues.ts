// Clues are the fields by which failures are grouped. They are plain data, and travel with a run's results.
import type { Position } from '../../base/range.js';

/** An incident is something else that went wrong in a scenario. */
export interface Incident {
  type: 'request' | 'error' | 'alert' | 'address';
  /** Two incidents with one key are the same fault. */
  key: string;
  /** The text is one sentence. */
  text: string;
  /** These are the server's or the app's own words. */
  words?: string;
  /** No scenario means to meet a server's error, a request with no answer, a missing page or script, or an uncaught error. */
  isGrave?: boolean;
  /** It comes of something else, or came before as well, so it is never a cause. */
  isSymptom?: boolean;
  /** It happened on this page before the last action, so the failure does not tell of it. */
  isEarlier?: boolean;
  /** It came while a page was opened, and not of anything that the scenario did there. */
  isOfOpening?: boolean;
}

export interface ElementClue {
  /** The key is that of the element's definition, and of what is wrong with it. */
  key: string;
  text: string;
  at: Position;
  isMissing: boolean;
  /** This identifies the entry of a page file that does not fit. A row that is missing has none, since it is data. */
  entry?: string;
  /** The page shows something much like the element, or at least something of its kind, that no page file lists. */
  hasLookalike?: boolean;
  hasUnlistedOfKind?: boolean;
}

export interface Clues {
  /** Two failures have one key only if the same step saw the same, after the same action. */
  key: string;
  /** This is the step's sentence and what was seen, on one line. */
  text: string;
  at: Position;
  isWrongValue?: boolean;
  /** This identifies the outermost element that the step names. */
  subject?: string;
  element?: ElementClue;
  incidents: Incident[];
  lastAction?: { sentence: string; at: Position };
}

/** What went on in a scenario that passed shows what is usual in this app. */
export interface Sightings {
  /** These are the identities of the elements that it has seen. */
  elements: string[];
  /** These are the keys of its incidents. */
  incidents: string[];
}

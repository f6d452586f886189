// These are the messages between page/route.ts and the selector engine in the page.

export const engineName = 'readthrough';

export interface KindQuery {
  /** These are the element's kind, and those that it is like. */
  kinds: string[];
  /** These roles find it by its exact name. */
  roles: string[];
}

/** The engine looks for this name where Playwright's exact match finds nothing. */
export interface NameQuery extends KindQuery {
  by: 'kind' | 'text' | 'label' | 'placeholder' | 'title' | 'altText' | 'value';
  /** The name is left out where a role alone finds the element. */
  name?: string;
  /** The engine finds the exact matches too. */
  isTable?: boolean;
}

/** With `text`, a row is found by any words in it. */
export type RowKey = { by: 'default' | 'element' | 'text' } | { by: 'column'; name: string };

/** Twins are counted from 1, and -1 is the last. */
export type TwinPick = { nth: number } | { near: string };

/** A stage is one step of a route. Each works on what the stages before it found. */
export type Stage =
  | {
      type: 'element';
      name?: NameQuery;
      hasOtherKeys?: boolean;
      keepsAll?: boolean;
      pick?: TwinPick;
    }
  | { type: 'rows'; isTable: boolean; hasRowLocator: boolean }
  | { type: 'row'; name: string; key: RowKey }
  /** Rows are counted from 1, and -1 is the last. */
  | { type: 'rowNumber'; number: number }
  /** This finds a row of a virtual list by its `positionOf`. */
  | { type: 'rowAt'; position: number }
  | { type: 'cell'; column: string }
  | { type: 'header'; column: string }
  /** This finds a node of a tree by its name or its path. */
  | { type: 'node'; path: string }
  /** This finds the check box of a row or a node. */
  | { type: 'tickBox' }
  /** This finds the rows of one of the virtual lists that are in what was found, or in the page. */
  | { type: 'virtualList'; index: number }
  /** This finds the options that a control offers now, as rows. */
  | { type: 'options' }
  /** This finds an item of the submenu that was opened last. */
  | { type: 'submenuItem'; label: string }
  | { type: 'calendarPart'; part: CalendarPart }
  /** This finds the part of a control that a person would use. */
  | { type: 'part'; part: PartName; label?: string }
  /** This finds the control that an action is tracking, whatever has become of its name. */
  | { type: 'tracked' }
  /** This finds a frame that shows, which a person takes for part of the page. */
  | { type: 'embeddedFrame'; index: number };

/** A number is that day of the month that shows. The icon stands beside the field, and opens its calendar. */
export type CalendarPart =
  number | `${'earlier' | 'later'} ${'month' | 'year'}` | 'yearField' | 'confirmButton' | 'icon';

export type PartName =
  | 'whole'
  | 'input'
  | 'pointer'
  | 'hovered'
  | 'toggle'
  | 'fileField'
  | 'option'
  | 'opener'
  | 'combobox'
  | 'confirmButton'
  | 'search'
  | 'segment';

/** An obstacle says why something cannot be found or read, or why not finding it proves nothing. */
export type Obstacle =
  | { type: 'nearMiss'; shown: string }
  /** The name's words show at or beside what `css` finds. `otherKind` is given where that is plainly another control. */
  | { type: 'wordsShow'; css: string; otherKind: string | undefined }
  | { type: 'unreadable'; words: string }
  | { type: 'noColumn'; name: string; columns: string[] }
  | { type: 'inOtherColumn'; name: string; column: string }
  | { type: 'besideOtherText'; name: string }
  | { type: 'unsureRow'; text: string }
  /** The words of a `near` do not show, or a twin that seems to belong to other words may be meant. */
  | { type: 'noAnchor' | 'mayBeNear'; words: string }
  | { type: 'onlyInsideWord'; name: string }
  | { type: 'collapsed'; branch: string }
  | { type: 'unreadNodes' }
  | {
      type:
        | 'undrawnTwins'
        | 'noValue'
        | 'mergedKeyCells'
        | 'noKeys'
        | 'otherRows'
        | 'loading'
        | 'skeleton'
        | 'moving';
    };

/** A report says what one stage found. */
export interface StageReport {
  matches: number;
  visible: number;
  /** This also counts the twins that a step would not mean: those behind a dialog, and further links to one address. */
  appearances: number;
  /** This many matches take up room, though they may be transparent. */
  rendered: number;
  /** Where nothing shows, the element may be in one of this many frames. */
  embeddedFrames: number;
  /** Where nothing matches, this many elements have the name but do not show. */
  hidden: number;
  /** The stage could not be carried out. */
  obstacle?: Obstacle;
  /** Where nothing shows, this says why that proves nothing. */
  doubt?: Obstacle;
  /** The rows are a window on more. */
  isVirtual?: boolean;
}

/** This selector is run on a frame's element, and matches it if the frame shows. */
export const visibleFrame = 'visible-frame';

/** A field's role follows this in a selector, which matches the boxes that hold all elements of that role. */
export const aroundFields = 'around-fields:';

/** The reader sends the first event to a canvas or a custom element, and is sent the words in it with the second. */
export const unreadableWordsEvents = { question: 'readthrough:ask', answer: 'readthrough:words' };

/** The reader sends this event to an element, and the page's world cancels it if a script listens for clicks there. */
export const clickListenerQuestion = 'readthrough:listens';

export interface ReadCommand {
  reader: string;
  argument: unknown;
  /** One selector may hold several questions. They count from 0, and the last one carries all answers. */
  position?: number;
  isFollowed?: boolean;
}

export type Command = { stage: Stage } | ReadCommand;

/**
 * `begin` starts a selector. The others follow one of Playwright's own locators, and hand the engine
 * its matches: the exact ones, those that a loose name may be among, or ones that it does not need.
 */
export type Signal = 'begin' | 'exact' | 'allowed' | 'ignore';

export interface Answer<Value> {
  stages: StageReport[];
  /** The value is missing where the reader had no element to read. */
  value?: Value;
  /** Nothing has been opened in this tab, or the browser shows its own error page. */
  isBlank: boolean;
}

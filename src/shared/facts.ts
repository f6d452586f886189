// These are the plain values that the page reader sends to Node.
import type { BuiltInKind } from './kinds.js';
import type { Spellings } from './plain-text.js';
import type { NameQuery, Obstacle, RowKey } from './protocol.js';

/** A page's text has its spellings, and the words that were drawn where they cannot be read. */
export interface PageText {
  spellings: string[];
  unreadable: string[];
  /** These numbers have no-break spaces between their thousands, which the spellings show as plain ones. */
  spacedNumbers: string[];
  /** The page has a virtual list. */
  hasUndrawnRows?: boolean;
}

export interface TextFacts {
  /** An element that does not show has no spellings. */
  spellings?: Spellings;
  /** The browser shows this validation message at a field in the element. */
  bubble: string[];
  /** These are as in `PageText`. */
  spacedNumbers: string[];
  /** A number is read from this text. */
  figures: string;
  language: string;
  /** The figures are a number as scripts write it, whatever the language. */
  isPlain: boolean;
  /** It has no text, shown or not. */
  isEmpty: boolean;
  /** It has no text, but shows a picture, an icon or a ticked box. */
  showsPicture: boolean;
  /** This many frames show in it. The text of those from another origin is not in the other facts. */
  frames: number;
}

export interface DocumentFacts {
  /** This tells a document from the next one in its frame. */
  startedAt: number;
  /** This is undefined where the browser does not tell it. */
  status: number | undefined;
  /** The browser shows its own error page. */
  hasFailed: boolean;
  /** This many frames show in it. */
  frames: number;
}

export interface FieldValue {
  /** The first is what a person would call its value. A select also has its option's `value`. */
  values: Spellings;
  isEmpty: boolean;
  isPassword: boolean;
  /** A number or date field shows an entry that is neither, and the browser keeps it from every script. */
  isHalfEntered?: boolean;
  /** The words of these tags stand in the box that is drawn around the field. */
  tags?: string[];
}

export type PictureState = 'loaded' | 'loading' | 'broken';

export type CheckedState = 'checked' | 'unchecked' | 'partly checked';

/** A state is undefined where the element has no such state, or does not expose it. */
export interface ControlState extends Usability {
  /** This is undefined where only a class says that it is. */
  isDisabled: boolean | undefined;
  isReadOnly: boolean | undefined;
  checked: CheckedState | undefined;
  isExpanded: boolean | undefined;
  hasFocus: boolean;
  isInViewport: boolean;
  isRadio: boolean;
  isFileField: boolean;
  isNative: boolean;
}

/** A point is given in pixels from an element's top left corner. */
export interface Point {
  x: number;
  y: number;
}

/** A hindrance says why a person could not use a control now. */
export type Hindrance = 'hidden' | 'disabled' | 'behindModal';

/** An action reads this with the rest that it needs. */
export interface Usability {
  hindrances: Hindrance[];
}

export interface Opening extends Usability {
  saysOpen: boolean | undefined;
  by: 'click' | 'hover' | 'keys';
  position: Point | undefined;
  /** The element that takes the keys is one that text is typed into. */
  isTextField: boolean;
}

export interface PointerUse {
  gesture: 'click' | 'rightClick' | 'hover';
  /** The step names a row by these words. */
  rowName?: string;
}

export interface PointerFacts extends Usability {
  /** Another element than the one that was found takes the pointer. */
  isElsewhere: boolean;
  position: Point | undefined;
  /** Wherever it was clicked, one of the controls in it would take the click. */
  isCrowded: boolean;
}

export type SegmentPart = 'year' | 'month' | 'day' | 'other';

export interface EntryFacts extends Usability {
  /** A `field` takes Playwright's `fill`. The others keep their own selection, so their text is replaced with the keyboard. */
  method: 'field' | 'editable' | 'keyCatcher';
  /** This is an input's `type` attribute. */
  type: string | undefined;
  hasLengthLimit: boolean;
  hasFocus: boolean;
  isReadOnly: boolean;
  /** The list is empty unless the field is a group of segments. */
  segments: SegmentPart[];
}

/** An outcome says what became of the tracked control after an action. */
export interface Outcome {
  /** The page has put another element in the control's place. */
  isReplaced: boolean;
  field: FieldValue | undefined;
  checked: CheckedState | undefined;
  hasFocusMoved: boolean;
  hasNewText: boolean;
  /** The page has kept the last key from the field, as a mask does that writes the value itself. */
  interceptsKeys: boolean;
}

export interface OptionFacts {
  labels: Spellings;
  /** Only a native option has a value. */
  value?: string;
  /** This is undefined where nothing on the option says. */
  isSelected: boolean | undefined;
  isDisabled: boolean;
  /** Its words or its class suggest a notice or a heading. A step may still choose it by name. */
  isNotice: boolean;
}

export interface ChoiceFacts {
  /** `popUp` has its options only while it is open. */
  shape: 'native' | 'inline' | 'popUp';
  takesSeveral: boolean;
  isDisabled: boolean;
  /** The list is empty for a pop-up. */
  options: OptionFacts[];
  /** These are the labels of the chosen options. For a pop-up they are what its trigger shows. */
  chosen: Spellings[];
  /** This says why the words on a pop-up's trigger may not tell what is chosen. */
  face?: { type: 'ownName' | 'unlabelled' } | { type: 'likelyPrompt'; text: string };
  /** A pop-up's markup, or its name on it, says that a click opens it. */
  isKnownToOpen: boolean;
  hasSearch: boolean;
  /** It makes a tag of words that are no option. */
  makesTags: boolean;
  /** It is a text field, so what it holds need not be an option. */
  isTyped: boolean;
}

/** A drop zone takes files through the hidden field in it, through the chooser that a click opens, or only by a drop. */
export type DropZoneWay = 'field' | 'click' | 'drop';

export interface CalendarFacts {
  year: number;
  /** Months and days count from 1. */
  month: number;
  disabledDays: number[];
  /** The year is chosen from a select with these options. */
  offeredYears: string[] | undefined;
}

export interface ValidityFacts {
  isRequired: boolean;
  isInvalid: boolean;
  errors: string[];
  /** The step's message shows as a part of an error, or somewhere that belongs to no field. */
  showsWantedApart: boolean;
}

/** A complaint is an alert of the app, or the error of a field. */
export interface Complaint {
  text: string;
  /** This names the field, and is empty for one that has no name. An alert has none. */
  field?: string;
  /** The last input has not touched it. */
  isUntouched?: boolean;
}

export interface NodeFacts {
  labels: Spellings;
  path: string;
  isShown: boolean;
  /** This is undefined where nothing on the node says. */
  isSelected: boolean | undefined;
}

export interface NodeState extends Pick<NodeFacts, 'isSelected'> {
  /** This is undefined for a leaf. */
  isExpanded: boolean | undefined;
  hasToggle: boolean;
  takesKeys: boolean;
  /** A click on its words goes to another page. */
  isLink: boolean;
}

export interface PopUpFacts {
  /** This is undefined where the control does not expose that state. */
  saysOpen: boolean | undefined;
  hasOptions: boolean;
  /** Its list shows, if only with a notice. */
  hasLines: boolean;
  hasConfirmButton: boolean;
  /** Its list is sliding or fading. */
  isMoving: boolean;
  /** Nothing has the focus, as after a click on an option that cannot take it. */
  isFocusLost: boolean;
  /** This is what the search field holds, and is undefined if there is no such field. */
  search: string | undefined;
}

/** Positions are in pixels from the top of the scrolled content. */
export interface ScrollWindow {
  scrollTop: number;
  scrollHeight: number;
  isAtBottom: boolean;
  /** The browser has drawn this many frames since a step scrolled the list. */
  framesDrawn: number;
  /** `view` is the part of the list that is in view, and `extent` is the whole of it. */
  view: [start: number, end: number];
  extent: [start: number, end: number];
}

export interface RowsRequest {
  /** The cells of these columns are wanted. */
  columns?: string[];
  /** The cells of every column are wanted. */
  allColumns?: boolean;
  /** The rows are a control's options. */
  options?: boolean;
  /** Each row's whole text is wanted. */
  texts?: boolean;
  /** Each row's name is wanted, by this key. */
  key?: RowKey;
  /** Each row is to say whether it has this name. */
  named?: string;
  /** Each row is to say which of these it may be called. */
  calledAny?: string[];
  /** Each row is to say whether it holds an element of this name. */
  holding?: NameQuery;
  /** The list is known to be virtual, and has been scrolled since. */
  extent?: ScrollWindow['extent'];
}

export interface CellFacts {
  spellings: Spellings;
  figures: string;
  /** These are the cell's link and its first line. They are given only where a step compares rows. */
  titles?: string[];
  /** The cell names its row. */
  isKey?: boolean;
}

export interface RowFacts {
  cells: CellFacts[];
  /** These are the row's words, and are given only if it may hold no data. */
  unsure?: string;
  calledBy?: string[];
  holdsNamed?: boolean;
  name?: Spellings;
  isNamed?: boolean;
  text?: Spellings;
  option?: OptionFacts;
  /** In a virtual list, `position` distinguishes the row from others, and `span` says where it lies. */
  position?: number;
  span?: [start: number, end: number];
  /** This is the row's text, and is given only where the list does not number its rows. */
  content?: string;
}

export interface ColumnFacts {
  /** These are the names of the columns that show. */
  shown: string[];
  hasWanted: boolean;
  /** The grid says that it has more columns than it has drawn. */
  hasUndrawn: boolean;
}

export interface RowsFacts {
  rows: RowFacts[];
  columns: string[];
  language: string;
  obstacle?: Obstacle;
  /** This says why having no rows, or none of that name, proves nothing. */
  doubt?: Obstacle;
  window?: ScrollWindow;
}

/** A twin is one of several elements that one locator finds. */
export interface Twin {
  /** These are the words of its row or its heading. */
  place: string | undefined;
  /** This CSS selector tells it from its twins, and `path` from every other element. */
  mark: string | undefined;
  path: string;
}

/** These facts let `verify` hold an element against the kind that its page file gives it. */
export interface ElementKinds {
  /** `generate page` would give the element this kind. */
  kind: BuiltInKind;
  /** The element's role alone gives it this kind. A button that opens a list box is a select, and still a button. */
  byRole: BuiltInKind | undefined;
  /** A step that looks for the listed kind by name would take this element for one. */
  passesForListed: boolean;
}

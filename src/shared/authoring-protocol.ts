// These are the messages between author/ and the code that names elements in the page.
import type { ElementDefinition, LocatorDefinition } from './definitions.js';
import type { KindFacts } from './kinds.js';
import type { ColumnSample, Lookalike } from './lookalikes.js';

export const authoringEngine = 'readthrough-authoring';

/** This is logged with an action that a script has done. The recorder looks up in the stack trace whose script that was. */
export const scriptedMark = 'readthrough: scripted event';

export interface Findable {
  kind: string;
  locator: LocatorDefinition;
}

export interface KnownElement extends Findable {
  page: string;
  name: string;
  row?: LocatorDefinition;
  key?: string | Findable;
  needsFor: boolean;
  /** Its page has no path, so it is looked for on every page. */
  isShared?: boolean;
  elements: KnownElement[];
}

/** A vocabulary holds the project's names for things. */
export interface Vocabulary {
  kinds: (Omit<KindFacts, 'is'> & { is: string[] })[];
  testIdAttribute: string;
  /** A page with no address is in reach everywhere. */
  pages: { address?: string; elements: KnownElement[] }[];
}

export interface NewDefinition extends ElementDefinition {
  kind: string;
}

export interface KnownSegment {
  type: 'known';
  page: string;
  name: string;
  kind: string;
  for?: string;
  /** Code in a frame cannot see which frame that is. This path serves if it is not the known one. */
  inOtherFrame?: ElementPath;
}

export interface NewSegment {
  type: 'new';
  /** The name is only a proposal. */
  name: string;
  /** This name serves if a twin has the plain one. It may say where the element is. */
  otherName?: string;
  /** The locator is given in full. */
  definition: NewDefinition;
  for?: string;
  /** Nothing on the page names the element, so `name` only says its kind. */
  isNameless?: boolean;
  /** It is in the site's header, navigation or footer. */
  isSiteWide?: boolean;
  /** It did not show when the page opened. */
  isLater?: boolean;
}

/** One entry serves all links whose words are data, as in `I click "Link" for "Ada"`. */
export const anyLink = { name: 'Link', definition: { kind: 'link', name: '${for}' } };

export const anyButton = { name: 'Button', definition: { kind: 'button', name: '${for}' } };
export const anyText = { name: 'Text', definition: { kind: 'text', name: '${for}' } };

export type PathSegment =
  | KnownSegment
  | NewSegment
  | { type: 'row' | 'rowContaining' | 'cell' | 'header'; name: string }
  /** A row's number is used only where nothing else distinguishes it from the others. */
  | { type: 'rowNumber'; number: number };

/** A path leads to an element, and starts with the outermost container. */
export type ElementPath = PathSegment[];

export type Check =
  | { type: 'visible' }
  | { type: 'text' | 'value' | 'selected'; text: string }
  | { type: 'checked'; isChecked: boolean };

/** An action is what a person does to one element. */
export type Action =
  | { type: 'click'; button: 'left' | 'right'; modifiers: string[] }
  | { type: 'doubleClick' | 'hover' | 'check' | 'uncheck' | 'expand' | 'collapse' }
  | { type: 'fill'; text: string; isPassword: boolean }
  /** `byHand` is given where the control does not show the choice, so that a step could not confirm it. */
  | { type: 'select'; labels: string[]; byHand?: Gesture[] }
  | { type: 'type'; text: string }
  | { type: 'slide'; value: string }
  | { type: 'press'; key: string }
  | { type: 'drag'; to: ElementPath }
  /** The contents follow in `file` messages. */
  | { type: 'upload'; files: { id: string; name: string }[] }
  | { type: 'expect'; check: Check }
  /** No step can do this. `what` says what it was, as in "A click on a canvas". */
  | { type: 'unwritable'; what: string };

export interface Gesture {
  action: Action;
  on?: ElementPath;
}

export type Picking = 'content' | 'visible' | undefined;

export interface ScreenFacts {
  /** The title is the page's heading. It is empty where that is data. */
  title: string;
  /** These names of fields, buttons and columns are the same for each record that the page shows. */
  layout: string[];
}

/** A later message with the same `id` describes the same action better, and replaces it. */
export interface ActionMessage {
  type: 'action';
  id: string;
  action: Action;
  on?: ElementPath;
  address: string;
  screen: ScreenFacts;
  frameName?: string;
}

/** These messages are kept as events of the recording. The others steer the recorder. */
export type RecordedMessage =
  ActionMessage | { type: 'undone'; id: string } | { type: 'file'; id: string; base64: string };

export type Message =
  | RecordedMessage
  /** The page itself goes back or forward. */
  | { type: 'traversal' }
  | { type: 'picking'; picking: Picking }
  | { type: 'finish' };

/** These are the questions that author/ can put to the page, each with its answer. */
export interface AuthoringAnswers {
  /** This is quick, so it serves to wait until the page has been drawn. */
  glance: { count: number; isBusy: boolean };
  survey: ElementPath[];
  screen: ScreenFacts;
  /** This is about the element that the selector is run on. */
  refer: ElementPath;
  /** These three are for `repair`, and are about the container, table or list that the selector is run on. */
  lookalikes: Lookalike[];
  columns: ColumnSample[];
  rowLocators: LocatorDefinition[];
}

export type AuthoringQuestion = keyof AuthoringAnswers;

// Work is what a page has started and not yet ended. in-page/watchers/ notes it, and page/activity/ waits for it.

export type WorkKind =
  | 'navigation'
  | 'request'
  /** The page reads an answer piece by piece. Only Node learns when that ends. */
  | 'stream'
  /** A socket is opening, or a message on it has had no reply. */
  | 'socket'
  /** A message on a socket has had what may be its reply, and more may follow. */
  | 'listening'
  | 'timer'
  /** The browser will call back at once, as for a posted message or a database. */
  | 'task'
  | 'animation'
  /** The browser has yet to draw what has just happened, and to tell the page's observers. */
  | 'drawing';

export interface WorkItem {
  id: number;
  /** Work that other work starts belongs to its chain, which has the id of its first item. */
  chain: number;
  kind: WorkKind;
  /** A request's label is its method and address. A timer's is its delay. */
  label: string;
  /** Two rounds of one clock or poll have the same signature. */
  signature: string;
  /** The work began this many milliseconds ago. */
  age: number;
  /** The chain began with a click, a key or the like. */
  isOfInput: boolean;
  /** A clock or a poll has started it. */
  isBackground: boolean;
}

export interface WorkReport {
  /** Ids count from 1 in each document, and this tells documents apart. */
  document: number;
  lastId: number;
  items: WorkItem[];
}

export interface WorkQuestion {
  /** Finding animations takes a walk through the page, which an action does not need. */
  animations: boolean;
  /** An action is about to begin, so the changes of the last one are forgotten. */
  beforeAction: boolean;
}

/** This says what the last input did to an element or a text. */
export type Change = 'came' | 'changed' | 'untouched';

/** These bounds are in milliseconds. docs/verdicts.md states each of them. */
export const bounds = {
  /** A timer or an animation that takes longer is not waited for. One that repeats is a clock after this time. */
  timer: 1_000,
  /** A request that repeats is a poll after this time if an action began it, and else after that of a timer. */
  poll: 3_000,
  socketReply: 2_000,
  /** A stream that a page opens as it loads mostly stays open. */
  openingStream: 1_000,
  /** A step waits this long in all, or as long as its own limit if that is longer. */
  settling: 5_000,
  /** What the browser does at once is not waited for any longer, since in a hidden frame it may never come. */
  task: 500,
};

/**
 * The reader and the watchers run in different worlds, which share only the DOM, so they talk by events. Questions go
 * to `performance`, whose listeners outlast `document.open()`.
 */
export const watcherEvents = {
  question: 'readthrough:question',
  answer: 'readthrough:answer',
  /** An answer cannot carry a node, so this event is sent to each node that it means. */
  pointer: 'readthrough:pointer',
  /** Some work has ended and started nothing more, so a waiting step should look again. */
  calm: 'readthrough:calm',
};

/** A node that has left the page cannot be pointed at, so its words travel with the marks of the elements around them. */
export interface GoneText {
  text: string;
  roles: string[];
  classes: string[];
}

/** These are the questions that the watchers answer. */
export interface WatcherTopics {
  work(question: WorkQuestion): WorkReport;
  /** This points at the nodes that the last input changed. It is false where they are too many to tell. */
  changes(): boolean;
  /** This lists the texts that have come since the last input, and have gone again. */
  goneTexts(): GoneText[];
  /** This points at the field that shows the browser's own validation message. */
  bubble(): boolean;
}

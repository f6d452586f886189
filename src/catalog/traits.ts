// Traits are what a built-in keyword declares about itself, so that no other module has to know it
// by its name. They are not public: a project's keyword has only those that `projectKeyword` gives
// it.
import type { Question, Strain } from './questions.js';

/** The action of an `… until` step returns this when it has got somewhere, as a scroll does that has moved. */
export const progress = Symbol('progress');

export interface ChromiumNeed {
  /** This ends the sentence "Only Chromium can …". */
  ability: string;
  /** The headless shell will not do. */
  browser?: 'chromium-full';
}

export interface KeywordTraits {
  /** Its `setup` only listens, and changes nothing for the app. So it may run before anything asks for it. */
  onlyListens?: boolean;
  /** This says when the keyword runs the step that it holds. */
  runsInnerStep?: 'at the end' | 'whenever' | 'until';
  /** The keyword's inner check is given this many milliseconds between two repeats. */
  tryTime?: number;
  /** This says what the keyword does with its `{page}`. */
  usesPage?: 'opens' | 'recognises' | 'checks budgets';
  /** A step may leave the quotes off this parameter, where it is one word that passes the test. */
  unquoted?: { parameter: string; accepts(word: string): boolean };
  /** The keyword works only in a browser that has a touch screen. */
  needsTouch?: boolean;
  /** `names` are the step's own values, the first column of its table, and the metrics of its page. */
  onlyInChromium?(step: { names: string[]; hasServiceWorker: boolean }): ChromiumNeed | undefined;
  /** The keyword shows that the scenario's app has a service worker. */
  usesServiceWorker?: boolean;
  /** The keyword may run while a dialog is open, since it answers or reads that dialog. */
  isAboutDialog?: boolean;

  /** The keyword opens a page, so the checks after it are about a page that has just opened. */
  opensPage?: boolean;
  /** The keyword does not wait for the page, since it is there to cut into what the page is doing. */
  interrupts?: boolean;
  /** The keyword changes nothing by itself, so it is no action. By default, this is so for a mock. */
  setsCondition?: boolean;
  /** The page may react to the keyword, though it only changes the page's surroundings: its clock, storage or network. */
  changesSurroundings?: boolean;
  /** The keyword needs a settled page, but neither acts on it nor checks it. */
  onlyWaits?: boolean;
  /** In this form the check refuses a text or an element, and so does not wait for a message to go. */
  refusesMessage?: 'should' | 'should not';
  /** The keyword looks for the text that its `{value}` gives. */
  seeksText?: boolean;
  /** The check takes too long to be tried before an action as well. */
  isCostly?: boolean;
  /** The keyword reads the tab's address. */
  readsAddress?: boolean;

  /** The keyword does what `I set` does with this value. */
  enters?: string;

  /** These parameters, or the step's `table`, give words that the app shows. A labels file may replace them. */
  shownWords?: Record<string, 'text' | 'option'>;

  /** This parameter, or the first line of the step's `table`, names columns that its table must have. */
  namesColumns?: string;

  /** The keyword asks only whether that column is there. */
  checksColumn?: boolean;

  /** The keyword checks what a control holds, so an action on that control may leave the verdict to it. */
  checksValue?: boolean;
  /** The keyword expects its element to be there, so a list of what is there helps to explain its failure. */
  expectsElement?: boolean;
  /** The keyword asks whether its element is there at all. */
  checksPresence?: boolean;
  /** The keyword reads the page's content, though it names no element. */
  readsWholePage?: boolean;
  /** The keyword compares its own arguments, and reads nothing from the app. */
  comparesArguments?: boolean;
  /** The keyword compares with a baseline of this sort, which is kept beside the scenario file. */
  baseline?: 'picture' | 'structure';

  /** The keyword may read data files that no step names. */
  readsAnyData?: boolean;
  /** The keyword is a mock, but the real server still answers. */
  reachesServer?: boolean;
  /** The mock makes requests fail, or replaces only the fields that its table lists. Any other fakes whole answers. */
  fakes?: 'failure' | 'fields';

  asks?: Question;
  strain?: Strain;
}

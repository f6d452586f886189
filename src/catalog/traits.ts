// What a built-in keyword says of itself, so that no other module has to know it by its name.
// Traits are not public: a project's keyword has only those that `projectKeyword` gives it.

/** Each ladder lists the questions that checks can ask about one thing, from the strictest to the loosest. */
export const ladders = {
  element: ['whole content', 'part of content', 'visible', 'attached'],
  rows: ['all', 'count or some', 'bound'],
  options: ['all', 'one'],
  absence: ['hidden'],
  url: ['whole', 'part'],
  title: ['whole', 'part'],
  dialog: ['whole', 'part'],
  header: ['whole', 'part'],
  status: ['now', 'eventually'],
  field: ['now', 'eventually'],
} as const;

type Ladder = keyof typeof ladders;

/** A check's place on a ladder. Two checks in one place are equally strict. */
export type Rung = { [Each in Ladder]: [Each, (typeof ladders)[Each][number]] }[Ladder];

/** The change of a check's own arguments that makes it accept more. */
export type Loosening =
  | 'higher tolerance'
  | 'fewer accessibility rules'
  | 'higher budgets'
  | 'lower count'
  | 'higher count'
  | 'shorter text'
  | 'fewer columns'
  | 'catch-all pattern';

export interface KeywordTraits {
  /** This says when the step that it holds is run. */
  runsInnerStep?: 'at the end' | 'whenever' | 'until';
  /** Its inner check is given this many milliseconds between two repeats. */
  tryTime?: number;
  /** This says what it does with its `{page}`. */
  usesPage?: 'opens' | 'recognises' | 'checks budgets';
  /** It works only in a browser that has a touch screen. */
  needsTouch?: boolean;
  /** It may run while a dialog is open, since it answers or reads that dialog. */
  isAboutDialog?: boolean;

  /** It checks what a control holds, so an action on that control may leave the verdict to it. */
  checksValue?: boolean;
  /** It expects its element to be there, so its failure is helped by a list of what is there. */
  expectsElement?: boolean;
  /** It compares its own arguments, and reads nothing from the app. */
  comparesArguments?: boolean;
  /** It compares with a baseline of this sort, which is kept beside the scenario file. */
  baseline?: 'picture' | 'structure';
  /** The file that it names holds what it expects. */
  expectsFile?: boolean;

  /** It may read data files that no step names. */
  readsAnyData?: boolean;
  /** It is a mock, but the real server still answers. */
  reachesServer?: boolean;

  rung?: Rung;
  loosenedBy?: Loosening;
}

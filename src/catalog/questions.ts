// A check's question says what it reads and what it accepts, so that `diff` can rank two checks.
import type { CheckSettings } from './config-types.js';

/** An acceptance says how a check compares what it reads with what its step gives. */
export type Acceptance =
  /** There is one value, and it must be this. */
  | 'whole'
  /** There may be several values, and one must be this. */
  | 'one of them'
  | 'part'
  | 'pattern'
  /** `*` stands for any text. */
  | 'wildcard'
  /** The value must be this, unless the step says `all`. */
  | 'this or all'
  /** The value must be an empty text, or a list with no rows. */
  | 'nothing'
  | 'exact count'
  | 'least count'
  | 'greatest count'
  | 'below'
  | 'at most'
  /** The step's `{comparison}` says on which side of the number the value lies. */
  | 'comparison'
  /** The later a choice stands in the keyword's list, the more it asks. */
  | 'this choice or a later one'
  /** The step lists what the check leaves out. */
  | 'exceptions'
  /** JSON is compared field by field, and any other text is looked for. */
  | 'body'
  | 'schema'
  | 'structure'
  | 'all rows'
  | 'some rows'
  /** Each row of the table is a name and its value. */
  | 'pairs'
  /** Each row of the table, or of the page's budgets, is a metric and its limit. */
  | 'budgets';

/** Each input is a parameter's name, `table` or `docString`. */
type Inputs = Record<string, Acceptance>;

/** A check that declares no question reads a thing of its own, and each of its inputs must be met as it stands. */
export interface Question {
  /** Checks that read the same are ranked against each other. By default, this is the keyword's name. */
  reads?: string;
  /** This parameter says which one is read, as a cookie's name does. */
  namedBy?: string;
  /** These inputs give the expected value. Those of two keywords that read the same are compared. */
  expects?: Inputs;
  /** These inputs say more about what is accepted. */
  alsoExpects?: Inputs;
  /** Its `should` is the `should not` of the other checks that read the same. */
  isOpposite?: boolean;
  /** Whatever holds for the page or an element also holds for each element inside. */
  holdsInside?: boolean;
  /** The check measures the last action, or the page that it loaded. */
  measuresLastAction?: boolean;
  /** Each field of the JSON that it expects is read as the checks of this reading do. */
  readsFieldsAs?: string;
  /** The check repeats the last action until it holds. */
  repeatsAction?: boolean;
  /** This gives the values of the parameters that a step leaves out. */
  defaults?(settings: CheckSettings): Record<string, string>;
}

/** Several keywords read each of these, and `diff` knows how they follow from each other. */
export const readings = {
  /** This is what an element or the page holds: its text, value or number. */
  content: 'content',
  rows: 'rows',
  options: 'options',
  visible: 'visible',
  attached: 'attached',
  appearances: 'appearances',
  status: 'status',
} as const;

/** A strain says which values of a condition make it harder for the app to pass. */
export interface Strain {
  parameter: string;
  harder: 'higher' | 'earlier choice';
}

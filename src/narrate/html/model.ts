import type { pageWords } from '../english.js';
import type { Outcome } from '../outcomes.js';
import type { Prose } from '../prose.js';
import type { State } from '../states.js';

/** A trend compares an outcome with those of earlier runs. */
export type Trend = 'newlyFailing' | 'fixed' | 'unsteady';

/** The page's script gets this model with everything worded and grouped, so that it only has to draw. */
export interface PageModel {
  words: Record<Label, string>;
  /** The title is the project's name. */
  title: string;
  summary: string;
  /** A scenario is counted once for each browser and repeat. */
  counts: Partial<Record<Outcome, number>>;
  /** This maps each tag to the URL that it links to. */
  links: Record<string, string>;
  setUp?: StoryModel;
  features: FeatureModel[];
  requirements: RequirementsModel;
  /** This counts the features and rules that no scenario covers. */
  notCovered: number;
  pages: PageCard[];
  map: MapModel;
  run?: {
    start: number;
    duration: number;
    /** The facts say how much of the suite was tested, where, and at which commit. */
    facts: string[];
    replay: string;
    audit: { where: string; message: string }[];
    errors: string[];
    /** A red run has a headline, such as "41 failed, from 2 causes". */
    headline?: string;
    causes: CauseModel[];
  };
}

export interface CauseModel {
  text: string;
  side: 'app' | 'suite' | 'unclear';
  /** The verdict says in words whose fault the cause looks like. */
  verdict: string;
  where: string;
  after?: string;
  alongside: string[];
}

export type Label = keyof typeof pageWords | 'rule' | 'examples' | 'onPage';

export interface TitleModel {
  name: string;
  /** The prose is the description. */
  prose?: Prose;
  tags: string[];
}

export interface RequirementsModel {
  features: RequirementModel[];
  tickets: RequirementModel[];
}

export interface RequirementModel extends TitleModel {
  state: State;
  /** A feature lists only the scenarios that belong to none of its rules. */
  stories: { id: string; name: string; counts: [Outcome, number][] }[];
  /** This counts its scenarios that are not on the page. */
  leftOut: number;
  rules?: RequirementModel[];
  /** A ticket has an address, and names its features and rules that have no scenario. */
  link?: string;
  gaps?: string[];
}

export interface FeatureModel extends TitleModel {
  id: string;
  stories: StoryModel[];
}

export interface StoryModel extends TitleModel {
  id: string;
  rule?: TitleModel;
  pages: string[];
  /** The passages are left out where the scenario's only result already narrates it. */
  passages?: Passage[];
  examples: (TitleModel & { columns: string[]; rows: string[][] })[];
  /** There is one result for each Examples row and browser. Without a run, it has what the tags say. */
  results: ResultModel[];
}

export interface ResultModel {
  label: string;
  /** Rows are counted from 0 across all the Examples blocks. */
  row: number;
  outcome: Outcome;
  whySkipped?: string;
  attempts: AttemptModel[];
  /** A failure's cause is given by its position in the run's list. */
  cause?: number;
  trend?: Trend;
  /** A result with a trend also lists its last outcomes, oldest first. */
  history?: Outcome[];
}

export interface AttemptModel {
  passed: boolean;
  duration: number;
  passages: Passage[];
  errors: string[];
  images: { label: string; source: string }[];
  trace?: string;
}

/** A passage is a run of consecutive steps on one page. */
export interface Passage {
  page?: string;
  /** A column of the examples names the page. */
  isOfExamples?: boolean;
  lines: Line[];
}

export interface Line {
  text: string;
  isCheck?: boolean;
  table?: string[][];
  docString?: string;
  lines?: Line[];
  status?: 'passed' | 'failed' | 'interrupted' | 'notReached';
  duration?: number;
  error?: string;
  notes?: string[];
  picture?: string;
}

export interface PageCard {
  name: string;
  path?: string;
  prose?: Prose;
  usage: string;
  elements: { name: string; scenarios: number }[];
}

export interface MapModel {
  width: number;
  height: number;
  nodes: {
    name: string;
    label: string;
    usage: string;
    isUsed: boolean;
    x: number;
    y: number;
    width: number;
    height: number;
  }[];
  edges: { title: string; weight: number; points: { x: number; y: number }[] }[];
}

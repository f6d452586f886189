import type { pageWords } from '../english.js';

export type Outcome = 'passed' | 'failed' | 'flaky' | 'skipped';

/** What the earlier runs say of an outcome. */
export type Trend = 'newlyFailing' | 'fixed' | 'unsteady';

/** What the page's script is handed: everything worded and grouped, so that it only has to draw. */
export interface PageModel {
  words: Record<Label, string>;
  summary: string;
  /** The addresses of tags. */
  links: Record<string, string>;
  features: FeatureModel[];
  pages: PageCard[];
  map: MapModel;
  run?: {
    start: number;
    duration: number;
    counts: Record<Outcome, number>;
    /** What was tested: how much of the suite, where, and at which commit. */
    facts: string[];
    replay: string;
    audit: { where: string; message: string }[];
    errors: string[];
  };
}

export type Label = keyof typeof pageWords | 'narrative' | 'rule' | 'examples' | 'onPage';

export interface TitleModel {
  name: string;
  description: string;
  tags: string[];
}

export interface FeatureModel extends TitleModel {
  id: string;
  stories: StoryModel[];
}

export interface StoryModel extends TitleModel {
  id: string;
  rule?: TitleModel;
  pages: string[];
  /** Left out where its one result tells it. */
  passages?: Passage[];
  examples: (TitleModel & { columns: string[]; rows: string[][] })[];
  /** One per Examples row and browser. */
  results?: ResultModel[];
}

export interface ResultModel {
  label: string;
  /** Counted from 0 across the Examples blocks. */
  row: number;
  outcome: Outcome;
  attempts: AttemptModel[];
  trend?: Trend;
  /** Its last outcomes, oldest first, where they are not all alike. */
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

/** Steps in a row on one page. */
export interface Passage {
  page?: string;
  lines: Line[];
}

export interface Line {
  text: string;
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
  description?: string;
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

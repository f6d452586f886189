import type { Problems } from '../base/problem.js';
import type { Range } from '../base/range.js';
import type { Catalog, Keyword, Page } from '../catalog/catalog.js';
import type { Example } from '../source/scenario.js';
import type { Argument, Needs, TextArgument } from './plan.js';

/** What changes as one scenario is bound, step by step. */
export interface Binding {
  catalog: Catalog;
  problems: Problems;
  isDraft: boolean;
  mocksOff: boolean;
  page?: Page;
  /** An earlier mistake, or a missing caller, hides which page is current. */
  pageUnknown?: boolean;
  /** A step has used the page, so the browser context exists. */
  started?: boolean;
  /** By `nameKey`. */
  variables: Map<string, { name: string; argument: TextArgument }>;
  /** The arguments that each argument took its value from. */
  origins: Map<TextArgument, TextArgument[]>;
  needs: Needs;
  /** Told of each name that is bound, for an editor. */
  onName?(use: NameUse): void;
  counts: { steps: number; fakes: number; slots: number; values: number };
}

export interface NameUse {
  type: 'element' | 'page' | 'keyword';
  name: string;
  /** What stands here may be a placeholder or a parameter, which the scope explains. */
  at: Range;
  definedAt: Range;
  scope: Scope;
}

/** Where a step stands: in a scenario, or inside the keywords that led to it. */
export interface Scope {
  example?: Example;
  parameters?: Map<string, Argument>;
  ownPage?: Page;
  /** It stands in the config, which no host reads. */
  isHook?: boolean;
  /** The keyword that a call from code means, where it needs no looking up. */
  keyword?: Keyword;
  /** Innermost first. */
  callers: { keyword?: Keyword; role?: string; at: Range; example?: Example }[];
  /** What an assertion passes on to the steps that it is made of. */
  soft?: boolean;
  within?: number;
}

export function newBinding(
  catalog: Catalog,
  problems: Problems,
  { isDraft = false, mocksOff = false } = {},
): Binding {
  return {
    catalog,
    problems,
    isDraft,
    mocksOff,
    variables: new Map(),
    origins: new Map(),
    needs: { browser: false, fixtures: [], use: {}, variables: [] },
    counts: { steps: 0, fakes: 0, slots: 0, values: 0 },
  };
}

/**
 * Thrown where a step cannot be judged because of something that is reported elsewhere, or known
 * only to a caller.
 */
export class Undecided extends Error {}

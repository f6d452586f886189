import type { Problems } from '../base/problem.js';
import type { Range } from '../base/range.js';
import type { Catalog, Element, Keyword, Page } from '../catalog/catalog.js';
import type { Example } from '../source/scenario.js';
import type { Argument, Needs, TextArgument } from './plan.js';

/** A binding holds the state that changes as one scenario is bound, step by step. */
export interface Binding {
  catalog: Catalog;
  problems: Problems;
  /** The scenario is a draft, and stands at this place. */
  draft?: string;
  mocksOff: boolean;
  page?: Page;
  /** An earlier mistake, or a missing caller, hides which page is current. */
  pageUnknown?: boolean;
  /** No step has said that `page` is the current one, or a step has since gone to an address. */
  isPageGuessed?: boolean;
  allowsUnlisted: boolean;
  /** The scenario has named these elements, which no page file lists. The array is replaced, never changed. */
  unlisted: readonly Element[];
  /** A step has used the page, so the browser context exists. */
  started?: boolean;
  /** Variables are keyed by `nameKey`. */
  variables: Map<string, { name: string; argument: TextArgument }>;
  /** The set-up has remembered these, so a role's sign-in can use them too. */
  sharedVariables: Binding['variables'];
  /** Each argument maps to the arguments that it took its value from. */
  origins: Map<TextArgument, TextArgument[]>;
  needs: Needs;
  /** An editor uses this callback to learn of each name that is bound. */
  onName?(use: NameUse): void;
  counts: { steps: number; fakes: number; slots: number; values: number };
}

export interface NameUse {
  /** A column is defined where its table is, and an unlisted element where its scenario first names it. */
  type: 'element' | 'page' | 'keyword' | 'column' | 'unlisted';
  name: string;
  /** The step says the element's kind with this word. */
  kindWord?: { text: string; at: Range };
  /** The range may hold a placeholder or a parameter instead of the name, and `scope` resolves those. */
  at: Range;
  definedAt: Range;
  scope: Scope;
}

/** A scope says where a step stands: in a scenario, or inside the keywords that led to it. */
export interface Scope {
  example?: Example;
  parameters?: Map<string, Argument>;
  ownPage?: Page;
  /** The step belongs to a hook in the config, which no host reads. */
  isHook?: boolean;
  /** A call from code may give its keyword here, so that the keyword needs no looking up. */
  keyword?: Keyword;
  /** The innermost caller comes first. */
  callers: { keyword?: Keyword; role?: string; at: Range; example?: Example }[];
  /** An assertion passes `soft` and `within` on to the steps that it is made of. */
  soft?: boolean;
  within?: number;
  /** The step is all that its keyword is made of, and the caller has negated that keyword. */
  isNegated?: boolean;
}

/** This is the part of a binding that a step puts back after binding others that run at another time. */
export function placeIn({ page, pageUnknown, isPageGuessed, started }: Binding): Partial<Binding> {
  return { page, pageUnknown, isPageGuessed, started };
}

export function newBinding(
  catalog: Catalog,
  problems: Problems,
  {
    draft,
    mocksOff = false,
    sharedVariables = new Map(),
  }: Partial<Pick<Binding, 'draft' | 'mocksOff' | 'sharedVariables'>> = {},
): Binding {
  return {
    catalog,
    problems,
    draft,
    mocksOff,
    allowsUnlisted: catalog.config.unlistedElements === 'allow',
    unlisted: [],
    variables: new Map(sharedVariables),
    sharedVariables,
    origins: new Map(),
    needs: { browser: false, fixtures: [], use: {}, variables: [] },
    counts: { steps: 0, fakes: 0, slots: 0, values: 0 },
  };
}

/**
 * This is thrown where a step cannot be checked because of something that is reported elsewhere, or
 * that only a caller knows.
 */
export class Undecided extends Error {}

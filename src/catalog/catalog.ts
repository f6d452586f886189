import { nameKey } from '../base/names.js';
import type { SeverityPolicy } from '../base/problem.js';
import { place, type Range } from '../base/range.js';
import type { LocatorDefinition } from '../shared/definitions.js';
import type { Step } from '../source/scenario.js';
import type { Texts } from '../source/texts.js';
import type { Node } from '../source/tree.js';
import type { Config } from './config.js';
import type { DataFiles } from './data.js';
import type { AnyKeyword, ParameterType } from './define.js';
import type { Kind } from './kinds.js';
import type { Labels } from './labels.js';
import type { Locale } from './locales.js';
import type { Phrase } from './phrase.js';
import type { TeamSteps } from './team-steps.js';
import type { KeywordTraits } from './traits.js';

/** The catalog holds all that a project knows. Maps of names are keyed by `nameKey`. */
export interface Catalog {
  root: string;
  texts: Texts;
  config: Config;
  kinds: Map<string, Kind>;
  pages: Map<string, Page>;
  /** The documents are the pages and components as they are written. */
  documents: Node[];
  /** Keywords are keyed by id. */
  keywords: Map<string, Keyword>;
  data: DataFiles;
  /** Labels are keyed by their files, as the config names them. */
  labels: Map<string, Labels>;
  locales: Map<string, Locale>;
  /** This holds the text of the page and keyword files that could not be read, folded by `nameKey`. */
  brokenText: string;
  severityOf: SeverityPolicy;
  /** These steps come from the team's own playwright-bdd or cucumber-js files. */
  teamSteps: TeamSteps;
}

export interface Page {
  name: string;
  path?: string;
  description?: string;
  /** `verify` and `generate page` sign in with this role to open the page. */
  role?: { text: string; at: Range };
  /** The base is the page that this one extends. */
  base?: Page;
  ready?: Element;
  budgets: [metric: string, limit: string][];
  elements: Map<string, Element>;
  at: Range;
}

/** A spec says how to find one element. It is plain data, which Plans refer to. */
export interface ElementSpec {
  name: string;
  kind: string;
  locator: LocatorDefinition;
  row?: LocatorDefinition;
  /** The key names each row. It is a column's header, or an element inside the row. */
  key?: string | ElementSpec;
  /** No page file lists the element, and `at` is the first step of the scenario that names it. */
  isUnlisted?: boolean;
  at: Range;
}

/** Two specs that mean one element have the same identity, in any scenario. */
export function identityOf({ name, kind, isUnlisted, at }: ElementSpec): string {
  return isUnlisted ? `${nameKey(name)} ${kindFamilyOf(kind)}` : `${place(at)}:${at.column}`;
}

/** The word "field" gives any of several kinds, according to its step, and still means one thing. */
export function kindFamilyOf(kind: string): string {
  return ['textbox', 'select', 'slider', 'file'].includes(kind) ? 'field' : kind;
}

export interface Element {
  spec: ElementSpec;
  needsFor: boolean;
  leadsTo?: { text: string; at: Range };
  later: boolean;
  mask: boolean;
  elements: Map<string, Element>;
}

export interface Keyword {
  /** A built-in's id is its name. A project keyword's id is its page and its first phrase. */
  id: string;
  definition: AnyKeyword;
  phrases: Phrase[];
  parameters: Map<string, { type: ParameterType; required: boolean }>;
  /** An assertion checks something, so it takes `within` and `(soft)`. */
  isAssertion: boolean;
  /** A negatable keyword has a `should not` form. */
  isNegatable: boolean;
  /** The keyword does its work in TypeScript, not through other steps. */
  hasCode: boolean;
  traits: KeywordTraits;
  /** A composite keyword has these steps instead of code. */
  steps?: Step[];
  /** The keyword belongs to the page of this name. */
  page?: string;
  /** A built-in keyword has no range. */
  at?: Range;
}

export function isBuiltIn({ at }: Keyword): boolean {
  return at === undefined;
}

/** Such a keyword changes nothing by itself. It sets up what later steps meet, as a mock does. */
export function setsCondition({ traits, definition }: Keyword): boolean {
  return traits.setsCondition ?? definition.mock ?? definition.use !== undefined;
}

/** A step that no keyword of ours runs has no traits. */
export function traitsOf(step: { keyword: string }, { keywords }: Catalog): KeywordTraits {
  return keywords.get(step.keyword)?.traits ?? {};
}

/** The step expects its element to be hidden or gone. */
export function expectsAbsence(
  step: { keyword: string; not?: boolean },
  catalog: Catalog,
): boolean {
  const { checksPresence, asks } = traitsOf(step, catalog);
  return checksPresence === true && Boolean(step.not) !== Boolean(asks?.isOpposite);
}

export function hasPathParameters(path: string | undefined): boolean {
  return /\{[^{}]+\}/.test(path ?? '');
}

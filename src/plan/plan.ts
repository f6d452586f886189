import type { Range } from '../base/range.js';
import type { ElementSpec } from '../catalog/catalog.js';
import type { Scenario } from '../source/scenario.js';
import type { ScenarioOptions } from './options.js';

/** A scenario with everything decided that can be known without a browser. Plain data. */
export interface Plan {
  scenario: Scenario;
  options: ScenarioOptions;
  steps: PlanStep[];
  needs: Needs;
}

export interface Needs {
  browser: boolean;
  fixtures: string[];
  /** Playwright options for the browser context. */
  use: Record<string, unknown>;
  variables: { name: string; secret: boolean; at: Range }[];
}

export interface PlanStep {
  /** The keyword's id; empty for a step that is not ours. */
  keyword: string;
  at: Range;
  /** The step as its author wrote it, placeholders and all. */
  written: string;
  /** Which of the keyword's phrases it used. */
  phrase: number;
  args: Record<string, Argument>;
  not?: boolean;
  soft?: boolean;
  /** In milliseconds. */
  within?: number;
  table?: TextArgument[][];
  docString?: TextArgument;
  /** The page that is current when the step starts, and the one that its keyword belongs to. */
  page?: string;
  ownPage?: string;
  /** What shows that the page is there; set on assertions of absence. */
  ready?: ElementSpec;
  /** The page that is current afterwards, where the step changes it. */
  leadsTo?: string;
  /** Where the step's result is kept. */
  slot?: number;
  steps?: PlanStep[];
  /** Its steps run when the scenario ends. */
  deferred?: boolean;
  /** Its steps run whenever its element appears, or it is repeated until they pass. */
  holds?: 'whenever' | 'until';
  /** Why it does not run here. */
  idle?: 'draft' | 'host' | 'mocks-off';
  origin?: 'background' | 'hook';
  /** It holds a hook's `after` steps, which run however far the scenario gets. */
  isAfterHook?: boolean;
}

export type Argument = TextArgument | ElementArgument | PageReference | RoleReference;

export interface TextArgument {
  type: 'text' | 'number' | 'word' | 'url' | 'file' | 'record';
  value: Value;
  /** It reaches a password element. */
  hidden?: boolean;
  /** Written in a data file as a number or a switch, which JSON keeps. */
  typed?: boolean;
}

export interface ElementArgument {
  type: 'element';
  page: string;
  /** Outermost first. */
  segments: Segment[];
  kind: string;
}

export type Segment =
  | {
      type: 'element';
      spec: ElementSpec;
      for?: Value;
      /** Where the step names it; missing for a container that it leaves unsaid. */
      at?: Range;
    }
  | { type: 'row' | 'rowNumber' | 'cell'; value: Value }
  | { type: 'firstRow' | 'lastRow' };

export interface PageReference {
  type: 'page';
  name: string;
  /** Where the step names it. */
  at: Range;
  path?: Value;
  ready?: ElementSpec;
  budgets: [metric: string, limit: string][];
}

export interface RoleReference {
  type: 'role';
  name: string;
  /** Where the step names it. */
  at: Range;
  signIn: PlanStep[];
  maxAge?: number;
}

/** Text, with the expressions that a seed or a run fills in. */
export type Value = Part[];

export type Part =
  | string
  | { type: 'env' | 'secret' | 'totp'; name: string }
  | { type: 'remembered'; name: string; slot: number; path: string[] }
  | { type: 'date'; when: string; format: string }
  | { type: 'unique' }
  | { type: 'record'; tree: Tree }
  | { type: 'encoded'; as: Encoding; value: Value }
  | FakePart;

export type Encoding = 'url' | 'url-path' | 'json' | 'json-string';

export interface FakePart {
  type: 'fake';
  /** Counts the scenario's fake values, so that each is drawn on its own. */
  use: number;
  locale: string;
  method: [module: string, name: string];
  args: unknown[];
  written: string;
  /** It depends on the day as well as on the seed. */
  varies: boolean;
}

export type Tree =
  TextArgument | { type: 'fields'; fields: [string, Tree][] } | { type: 'items'; items: Tree[] };

export function isText(argument: Argument | Tree | undefined): argument is TextArgument {
  return argument !== undefined && 'value' in argument;
}

/** The text, where no seed or run is needed to know it. */
export function knownText(value: Value): string | undefined {
  const [first = ''] = value;
  return value.length <= 1 && typeof first === 'string' ? first : undefined;
}

/** The expression that is the whole value, if there is one. */
export function onlyExpression(value: Value): Exclude<Part, string> | undefined {
  const [only] = value;
  return value.length === 1 && typeof only === 'object' ? only : undefined;
}

/** Every step, parents before their children. */
export function allSteps(steps: PlanStep[], into: PlanStep[] = []): PlanStep[] {
  for (const step of steps) {
    into.push(step);
    if (step.steps) allSteps(step.steps, into);
  }
  return into;
}

/** `allSteps`, and those with which roles sign in. */
export function reachableSteps(steps: PlanStep[]): PlanStep[] {
  return allSteps(steps).flatMap((step) => [
    step,
    ...Object.values(step.args).flatMap((arg) =>
      arg.type === 'role' ? reachableSteps(arg.signIn) : [],
    ),
  ]);
}

/** The elements that a step names, containers first. */
export function elementsOf({ args }: PlanStep): ElementSpec[] {
  const segments = Object.values(args).flatMap((argument) =>
    argument.type === 'element' ? argument.segments : [],
  );
  return segments.flatMap((segment) => (segment.type === 'element' ? segment.spec : []));
}

/** The page that a step acts on, if it names an element or a page. */
export function pageOf(step: PlanStep): string | undefined {
  for (const name in step.args) {
    const argument = step.args[name];
    if (argument?.type === 'element') return argument.page;
    if (argument?.type === 'page') return argument.name;
  }
  return undefined;
}

export function pagesTouched(plan: Plan): Set<string> {
  return new Set(
    allSteps(plan.steps).flatMap((step) =>
      [pageOf(step), step.ownPage, step.leadsTo].filter((name) => name !== undefined),
    ),
  );
}

import type { Range } from '../base/range.js';
import type { ElementSpec } from '../catalog/catalog.js';
import type { ChromiumNeed } from '../catalog/traits.js';
import type { BuiltInKind } from '../shared/kinds.js';
import type { Scenario } from '../source/scenario.js';
import type { ScenarioOptions } from './options.js';

/** A Plan is a scenario with everything decided that can be known without a browser. It is plain data. */
export interface Plan {
  scenario: Scenario;
  options: ScenarioOptions;
  steps: PlanStep[];
  needs: Needs;
}

/** The config's `setup:` is bound as a scenario of its own. */
export interface SetUpPlan extends Plan {
  /** These values are worked out once its steps have run, and every scenario then gets the same. */
  shared: [name: string, value: Value][];
}

export interface Needs {
  browser: boolean;
  /** This is the first step that no other browser can perform. */
  chromium?: ChromiumNeed & { at: Range };
  serviceWorker?: boolean;
  fixtures: string[];
  /** The browser context is made with these Playwright options. */
  use: Record<string, unknown>;
  variables: { name: string; secret: boolean; at: Range }[];
}

export interface PlanStep {
  /** This is the keyword's id. It is empty for a step that a host runs, or that could not be bound. */
  keyword: string;
  at: Range;
  /** The text is as its author wrote it, with its placeholders unfilled. */
  written: string;
  /** The step used the keyword's phrase at this index. */
  phrase: number;
  args: Record<string, Argument>;
  not?: boolean;
  soft?: boolean;
  /** The time limit is in milliseconds. */
  within?: number;
  table?: TextArgument[][];
  docString?: TextArgument;
  /** `page` is current when the step starts, and `ownPage` is the page that its keyword belongs to. */
  page?: string;
  ownPage?: string;
  /** An assertion of absence first waits for this element, which shows that the page is there. */
  ready?: ElementSpec;
  /** Where the step changes the current page, this names the new one. */
  leadsTo?: string;
  /** The run keeps the step's result in this slot. */
  slot?: number;
  steps?: PlanStep[];
  /** The inner steps run when the scenario ends. */
  deferred?: boolean;
  /** The inner steps run whenever the step's element appears, or the step is repeated until they pass. */
  holds?: 'whenever' | 'until';
  /** An idle step does not run here, and this gives the reason. */
  idle?: 'draft' | 'host' | 'mocks-off' | 'left-out';
  origin?: 'background' | 'hook';
  /** The step holds a hook's `after` steps, which run however far the scenario gets. */
  isAfterHook?: boolean;
}

export type Argument = TextArgument | ElementArgument | PageReference | RoleReference;

export interface TextArgument {
  type: 'text' | 'number' | 'word' | 'url' | 'file' | 'record';
  value: Value;
  /** The value reaches a password element, so the narrative hides it. */
  hidden?: boolean;
  /** A data file gave the value as a number, a boolean, null or a fake value, so JSON keeps its type. */
  typed?: boolean;
}

export interface ElementArgument {
  type: 'element';
  /** An unlisted element has no page where no step has said which is open. */
  page: string | undefined;
  /** The outermost segment comes first. */
  segments: Segment[];
  kind: string;
}

export interface ElementSegment {
  type: 'element';
  spec: ElementSpec;
  for?: Value;
  /** Of several twins, the step means the one at this place. They count from 1, and -1 is the last. */
  nth?: number;
  /** Of several twins, the step means the one near these words. */
  near?: Value;
  /** The step names the element here. A container that the step does not mention has no range. */
  at?: Range;
}

/** Each of these names a part of a list, a table or a tree by a value. */
export type PartType = 'row' | 'rowContaining' | 'rowNumber' | 'cell' | 'header' | 'node';

export type Segment =
  ElementSegment | { type: PartType; value: Value } | { type: 'firstRow' | 'lastRow' | 'tickBox' };

/** This is the kind of what a segment names, unless a page file gives that. */
export function kindOfPart(type: Exclude<Segment['type'], 'element'>): BuiltInKind {
  if (type === 'tickBox') return 'checkbox';
  if (type === 'node') return type;
  return type === 'cell' || type === 'header' ? 'cell' : 'row';
}

export interface PageReference {
  type: 'page';
  name: string;
  /** The step names the page here. */
  at: Range;
  path?: Value;
  ready?: ElementSpec;
  budgets: [metric: string, limit: string][];
}

export interface RoleReference {
  type: 'role';
  name: string;
  /** The step names the role here. */
  at: Range;
  signIn: PlanStep[];
  maxAge?: number;
}

/** A value is text, mixed with the expressions that a seed or a run fills in. */
export type Value = Part[];

export type Part =
  | string
  | { type: 'env' | 'secret' | 'totp'; name: string }
  | RememberedPart
  | { type: 'date'; when: string; format: string }
  | { type: 'unique' }
  | { type: 'record'; tree: Tree }
  | { type: 'encoded'; as: Encoding; value: Value }
  | FakePart;

export interface RememberedPart {
  type: 'remembered';
  name: string;
  slot: number;
  path: string[];
  /** The set-up has remembered the value, which is then known by its name and not by its slot. */
  isShared?: boolean;
}

export type Encoding = 'url' | 'url-path' | 'json' | 'json-string';

export interface FakePart {
  type: 'fake';
  /** The scenario's fake values are numbered, so that each is drawn independently. */
  use: number;
  locale: string;
  method: [module: string, name: string];
  args: unknown[];
  written: string;
  /** The value depends on the day as well as on the seed. */
  varies: boolean;
}

export type Tree =
  TextArgument | { type: 'fields'; fields: [string, Tree][] } | { type: 'items'; items: Tree[] };

export function isText(argument: Argument | Tree | undefined): argument is TextArgument {
  return argument !== undefined && 'value' in argument;
}

/** A value that needs a seed or a run gives undefined. */
export function knownText(value: Value): string | undefined {
  const [first = ''] = value;
  return value.length <= 1 && typeof first === 'string' ? first : undefined;
}

/** The result is undefined unless the whole value is one expression. */
export function onlyExpression(value: Value): Exclude<Part, string> | undefined {
  const [only] = value;
  return value.length === 1 && typeof only === 'object' ? only : undefined;
}

/** Nested steps are included, and parents come before their children. */
export function allSteps(steps: PlanStep[], into: PlanStep[] = []): PlanStep[] {
  for (const step of steps) {
    into.push(step);
    if (step.steps) allSteps(step.steps, into);
  }
  return into;
}

/** The result has the steps of `allSteps`, and also those with which roles sign in. */
export function reachableSteps(steps: PlanStep[]): PlanStep[] {
  return allSteps(steps).flatMap((step) => [
    step,
    ...Object.values(step.args).flatMap((arg) =>
      arg.type === 'role' ? reachableSteps(arg.signIn) : [],
    ),
  ]);
}

/** Containers come before the elements inside them. */
export function elementsOf({ args }: PlanStep): ElementSpec[] {
  const segments = Object.values(args).flatMap((argument) =>
    argument.type === 'element' ? argument.segments : [],
  );
  return segments.flatMap((segment) => (segment.type === 'element' ? segment.spec : []));
}

/** A step acts on a page only if it names an element or a page. */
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

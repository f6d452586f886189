import type { Locator } from '@playwright/test';
import type { ElementDefinition } from '../shared/definitions.js';
import type {
  FixtureName,
  PageArgument,
  RoleArgument,
  RunningScenario,
  StepContext,
} from './context.js';
import type { StepDefinition } from './step-definition.js';
import type { KeywordTraits } from './traits.js';

interface ParameterTypes {
  text: string;
  number: number;
  element: Locator;
  page: PageArgument;
  role: RoleArgument;
  /** The absolute path of a file in data/. */
  file: string;
  /** Text in which values are percent-encoded. */
  url: string;
  record: Record<string, unknown>;
  step: never;
}

export type ParameterType = keyof ParameterTypes;

type Slot<Text extends string> = Text extends `${infer Name}:${infer Type extends ParameterType}`
  ? { [Key in Name]: ParameterTypes[Type] }
  : {
      [Key in Text]: Text extends 'element' | 'page'
        ? ParameterTypes[Text]
        : Text extends 'count'
          ? number
          : string;
    };

type Slots<Phrase extends string> = Phrase extends `${string}{${infer Text}}${infer Rest}`
  ? Slot<Text> & Slots<Rest>
  : unknown;

type AnyKey<Union> = Union extends unknown ? keyof Union : never;
type AnyValue<Union, Key> = Union extends unknown
  ? Key extends keyof Union
    ? Union[Key]
    : never
  : never;
type Merge<Union> = { [Key in keyof Union & AnyKey<Union>]: Union[Key] } & {
  [Key in AnyKey<Union>]?: AnyValue<Union, Key>;
};

/** The arguments of a keyword with these phrases. One that only some phrases have is optional. */
export type Arguments<Phrase extends string> = string extends Phrase
  ? Record<string, never>
  : Merge<Phrase extends unknown ? Slots<Phrase> & object : never>;

/** What a step's arguments are before a run: text where that is known. */
export type KnownArguments = Record<string, string | undefined>;

export interface KeywordBody<Phrase extends string = string, Names extends string = never> {
  /** Its name in YAML scenarios. */
  name?: string;
  /** Its sentence. Of several, the first whose parameters are all given is used. */
  says?: string | readonly string[];
  /** The sentence for `should not`. Only a keyword that has one can be negated. */
  saysNot?: string | readonly string[];
  /** It checks something, so it takes `within` and `(soft)`. By default, one whose phrase has "should" does. */
  assertion?: boolean;
  description?: string;
  example?: string;
  /** The kinds that `{element}` may be; all when left out. */
  kinds?: readonly string[];
  /** Parameters that take one of these words, with or without quotes. */
  choices?: Readonly<Record<string, readonly string[]>>;
  table?: 'required' | 'optional';
  docString?: 'required' | 'optional';
  /** Which cell of a table's row names a file in data/, so that `check` looks for it. */
  filesInTable?(row: (string | undefined)[]): number | undefined;
  /** The variable that takes what `run` returns: a fixed name, or `{name}` for a parameter that holds it. */
  remembers?: string;
  /** The page that is current afterwards: its name, `{page}`, or `{element}` for the element's `leadsTo`. */
  leadsTo?: string;
  fixtures?: readonly Names[];
  /** `false` where the keyword works without a browser. */
  browser?: boolean;
  /** It asserts that something is missing, so its containers and the page's `ready` element are awaited first. */
  absence?: boolean;
  /** It stands in for a server, so `@no-mocks` switches it off. */
  mock?: boolean;
  /** Playwright `use` options that must be set before the browser context is made. */
  use?(known: KnownArguments): Record<string, unknown>;
  /** Says what is wrong with the step, when that can be known without a browser. */
  check?(
    known: KnownArguments,
    more: { table?: (string | undefined)[][]; docString?: string },
  ): string | undefined;
  /** Runs once, before the scenario's first step. */
  setup?(scenario: RunningScenario): unknown;
  /** Runs before the action that this step follows. */
  prepare?(context: StepContext<Names>, args: Arguments<Phrase>): unknown;
  run?(context: StepContext<Names>, args: Arguments<Phrase>): unknown;
  /** Steps to run instead of `run`. */
  steps?: readonly StepDefinition[];
  /** Repeats `steps` for each row of the table or field of the record, with `${field}` and `${value}`. */
  eachField?: boolean;
  /** @internal */
  traits?: KeywordTraits;
}

export interface KeywordDefinition<
  Phrase extends string = string,
  Names extends string = never,
> extends KeywordBody<Phrase, Names> {
  phrase: Phrase | readonly Phrase[];
}

/** True or false, with what a failure should say of it; or unknown, with the reason. */
export type Verdict =
  | boolean
  | {
      holds: boolean;
      /** In a person's words, without a "not". */
      expected?: string;
      actual?: string;
      /** Shown above them. */
      details?: string;
      /**
       * It rests on something not being there, so a step passes on it only once the page is quiet.
       * By default, a false verdict does.
       */
      absent?: boolean;
    }
  | { unknown: string };

/** An assertion cannot tell `should` from `should not`, so the two can never both pass. */
export type ObserveContext<Names extends string = never> = Omit<
  StepContext<Names>,
  'not' | 'expect'
>;

export interface AssertionDefinition<
  Phrase extends string,
  Names extends string,
  Seen,
> extends Omit<
  KeywordDefinition<Phrase, Names>,
  'run' | 'steps' | 'eachField' | 'assertion' | 'remembers' | 'use' | 'mock'
> {
  /**
   * By default it is observed again until it holds. With `once`, waiting cannot change it. With
   * `event`, it is watched for a while before a step passes on its not having happened.
   */
  timing?: 'once' | 'event';
  /** Observing acts on the page, so `run --audit` does not do it ahead of the step's turn. */
  intrusive?: boolean;
  /** It reads the browser, so the tab in use may have closed. */
  outlastsTab?: boolean;
  /** Reads a plain value. If it throws or gives `undefined`, the verdict is unknown. */
  observe(
    context: ObserveContext<Names>,
    args: Arguments<Phrase>,
  ): Seen | undefined | Promise<Seen | undefined>;
  /** A pure function that says whether the `should` form is true of what was observed. */
  judge(
    seen: Seen,
    args: Arguments<Phrase>,
    step: Pick<StepContext, 'table' | 'docString'>,
  ): Verdict;
}

export interface PageDefinition {
  page: string;
  path?: string;
  description?: string;
  extends?: string;
  ready?: string;
  budgets?: Readonly<Record<string, number | string>>;
  elements?: Readonly<Record<string, string | ElementDefinition>>;
  keywords?:
    | readonly { readthrough: 'keyword' }[]
    | Readonly<Record<string, readonly StepDefinition[] | KeywordBody>>;
}

/** How a kind is found, read and set. The built-in steps use what a kind gives here in place of their own. */
export interface KindOperations {
  /** For an element that gives no locator but its name. */
  find?(scope: Locator, name: string): Locator;
  fill?(element: Locator, text: string): unknown;
  value?(element: Locator): string | Promise<string>;
  choose?(element: Locator, option: string): unknown;
  /** The labels of what is chosen; nothing, or an empty list, if nothing is. */
  chosen?(element: Locator): Labels | Promise<Labels>;
  options?(element: Locator): string[] | Promise<string[]>;
  setChecked?(element: Locator, isChecked: boolean): unknown;
  isChecked?(element: Locator): boolean | Promise<boolean>;
  slide?(element: Locator, value: number): unknown;
  rows?(element: Locator): Locator;
}

type Labels = string | string[] | null | undefined;

export interface KindDefinition extends KindOperations {
  name: string;
  /** The ARIA role that finds it when an element gives no locator. */
  role?: string;
  /** It takes the keywords of this kind, and is found as that is unless it has a `role`. */
  like?: string;
}

export function defineKeyword<
  const Phrase extends string,
  const Names extends FixtureName = never,
  const Name extends string = never,
>(
  definition: KeywordDefinition<Phrase, Names> & { name?: Name },
): KeywordDefinition<Phrase, Names> & { readthrough: 'keyword'; name?: Name } {
  return { ...definition, readthrough: 'keyword' };
}

/**
 * A keyword that observes, then judges. `should` passes on true and `should not` on false. Until
 * then it observes again, and an unknown verdict fails both.
 */
export function defineAssertion<
  const Phrase extends string,
  Seen,
  const Names extends FixtureName = never,
  const Name extends string = never,
>(
  definition: AssertionDefinition<Phrase, Names, Seen> & { name?: Name },
): AssertionDefinition<Phrase, Names, Seen> & {
  readthrough: 'keyword';
  assertion: true;
  name?: Name;
} {
  return { ...definition, readthrough: 'keyword', assertion: true };
}

export function definePage<const Definition extends PageDefinition>(
  definition: Definition,
): Definition & { readthrough: 'page' } {
  return { ...definition, readthrough: 'page' };
}

export function defineKind<const Definition extends KindDefinition>(
  definition: Definition,
): Definition & { readthrough: 'kind' } {
  return { ...definition, readthrough: 'kind' };
}

/** A definition of any phrase, as the catalog holds it. */
export type AnyKeyword = Omit<KeywordDefinition<string, string>, 'run' | 'prepare'> & {
  run?(context: StepContext<string>, args: object): unknown;
  prepare?(context: StepContext<string>, args: object): unknown;
  timing?: 'once' | 'event';
  intrusive?: boolean;
  /** It reads the browser, so the tab in use may have closed. */
  outlastsTab?: boolean;
  observe?(context: ObserveContext<string>, args: object): unknown;
  judge?(seen: unknown, args: object, step: Pick<StepContext, 'table' | 'docString'>): Verdict;
};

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
  /** The argument is the absolute path of a file in data/. */
  file: string;
  /** The argument is text in which inserted values are percent-encoded. */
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

/** A keyword's phrases determine its arguments. An argument that only some phrases have is optional. */
export type Arguments<Phrase extends string> = string extends Phrase
  ? Record<string, never>
  : Merge<Phrase extends unknown ? Slots<Phrase> & object : never>;

/** Before a run, an argument is its text if that is already known, and undefined otherwise. */
export type KnownArguments = Record<string, string | undefined>;

export interface KeywordBody<Phrase extends string = string, Names extends string = never> {
  /** YAML scenarios call the keyword by this name. */
  name?: string;
  /**
   * The narrative describes the step with this sentence. Of several, the first whose parameters are
   * all given is used.
   */
  says?: string | readonly string[];
  /** The narrative uses this sentence for `should not`. A keyword that has `run` can be negated only if it has one. */
  saysNot?: string | readonly string[];
  /**
   * An assertion checks something, so it takes `within` and `(soft)`. By default, a keyword is an
   * assertion if one of its phrases has "should".
   */
  assertion?: boolean;
  description?: string;
  example?: string;
  /** `{element}` must be of one of these kinds. If this is left out, any kind is accepted. */
  kinds?: readonly string[];
  /** Each parameter that is named here takes one of the listed words, with or without quotes. */
  choices?: Readonly<Record<string, readonly string[]>>;
  table?: 'required' | 'optional';
  docString?: 'required' | 'optional';
  /** This returns the index of the cell in a table row that names a file in data/, so that `check` can look for it. */
  filesInTable?(row: (string | undefined)[]): number | undefined;
  /** What `run` returns is remembered under this name. `{name}` takes the name from the parameter in the braces. */
  remembers?: string;
  /** This page is current after the step. Give its name, `{page}`, or `{element}` for the element's `leadsTo`. */
  leadsTo?: string;
  fixtures?: readonly Names[];
  /** Set this to `false` if the keyword works without a browser. */
  browser?: boolean;
  /**
   * The keyword asserts that something is missing, so the element's containers and the page's
   * `ready` element are awaited first.
   */
  absence?: boolean;
  /** A mock stands in for a server, so `@no-mocks` switches it off. */
  mock?: boolean;
  /** This returns the Playwright `use` options that must be set before the browser context is made. */
  use?(known: KnownArguments): Record<string, unknown>;
  /** This returns a message if the step has a mistake that can be found without a browser. */
  check?(
    known: KnownArguments,
    more: { table?: (string | undefined)[][]; docString?: string },
  ): string | undefined;
  /** This hook runs once, before the scenario's first step. */
  setup?(scenario: RunningScenario): unknown;
  /** This hook runs before the action that the step follows, so that it can listen for that action's effects. */
  prepare?(context: StepContext<Names>, args: Arguments<Phrase>): unknown;
  run?(context: StepContext<Names>, args: Arguments<Phrase>): unknown;
  /** A keyword may be made of these steps instead of having `run`. */
  steps?: readonly StepDefinition[];
  /**
   * `steps` are repeated for each row of the table or field of the record, which they read as
   * `${field}` and `${value}`.
   */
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

/** A verdict is true or false, perhaps with details for a failure's message. Or it is unknown, with the reason. */
export type Verdict =
  | boolean
  | {
      holds: boolean;
      /** This says what was expected, in plain words and without a "not". A negated step adds its own. */
      expected?: string;
      actual?: string;
      /** A failure shows the details above `expected` and `actual`. */
      details?: string;
      /**
       * The verdict rests on something not being there, so a step passes on it only once the page
       * has settled. By default, this is so for a false verdict, and for any verdict of a keyword with
       * `absence`.
       */
      absent?: boolean;
      /** @internal */
      partOf?(): string | undefined;
    }
  | { unknown: string };

/** `observe` cannot see whether the step says `should` or `should not`, so the two can never both pass. */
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
   * By default, an assertion is observed again until it passes. With `once`, waiting cannot change
   * the verdict, so a step fails without a retry. With `event`, a step watches for a while before
   * it passes because the event has not happened.
   */
  timing?: 'once' | 'event';
  /** `observe` has side effects, so `run --audit` does not call it ahead of the step's turn. */
  intrusive?: boolean;
  /** The assertion reads the browser rather than one tab, so it works even after the tab in use has closed. */
  outlastsTab?: boolean;
  /** `observe` reads a plain value. If it throws or returns `undefined`, the verdict is unknown. */
  observe(
    context: ObserveContext<Names>,
    args: Arguments<Phrase>,
  ): Seen | undefined | Promise<Seen | undefined>;
  /** `judge` is a pure function that decides whether the `should` form is true of what was observed. */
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
  /** `verify` and `generate page` sign in with this role to open the page. */
  role?: string;
  extends?: string;
  ready?: string;
  budgets?: Readonly<Record<string, number | string>>;
  elements?: Readonly<Record<string, string | ElementDefinition>>;
  keywords?:
    | readonly { readthrough: 'keyword' }[]
    | Readonly<Record<string, readonly StepDefinition[] | KeywordBody>>;
}

/** These operations find, read and set an element of a kind. The built-in steps use them in place of their own. */
export interface KindOperations {
  /** This finds an element whose definition gives no locator other than its name. */
  find?(scope: Locator, name: string): Locator;
  fill?(element: Locator, text: string): unknown;
  value?(element: Locator): string | Promise<string>;
  choose?(element: Locator, option: string): unknown;
  /** This returns the labels of the chosen options. If none is chosen, it returns null, undefined or an empty list. */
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
  /** An element that gives no locator is found by this ARIA role. */
  role?: string;
  /**
   * The new kind takes the keywords of the kind named here. It is also found in the same way,
   * unless it has a `role`.
   */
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
 * An assertion is a keyword that observes, then judges. `should` passes on true and `should not` on
 * false. Until then it observes again, and a verdict that stays unknown fails both.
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

/** The catalog holds every definition in this form, whatever its phrase. */
export type AnyKeyword = Omit<KeywordDefinition<string, string>, 'run' | 'prepare'> & {
  run?(context: StepContext<string>, args: object): unknown;
  prepare?(context: StepContext<string>, args: object): unknown;
  timing?: 'once' | 'event';
  intrusive?: boolean;
  /** The assertion reads the browser rather than one tab, so it works even after the tab in use has closed. */
  outlastsTab?: boolean;
  observe?(context: ObserveContext<string>, args: object): unknown;
  judge?(seen: unknown, args: object, step: Pick<StepContext, 'table' | 'docString'>): Verdict;
};

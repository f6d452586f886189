import type { Arguments } from '../../catalog/define.js';
import type { ElementActions, ElementAssertions } from './element-methods.js';
import type { Expression, StepOptions, Text } from './method-types.js';

/** `readthrough types` fills this with a project's pages, keyed by name. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface Pages {}

/** `readthrough types` fills this with a project's kinds, each with the built-in kinds that it is like. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface Kinds {}

type KindOf<Definition> = Definition extends string
  ? Definition
  : Definition extends { kind: infer Kind }
    ? Kind
    : 'panel';
interface BuiltInLikeness {
  field: 'textbox' | 'select';
  value: 'text';
}
type Likeness<Kind> = Kind extends keyof Kinds
  ? Kind | Kinds[Kind]
  : Kind extends keyof BuiltInLikeness
    ? Kind | BuiltInLikeness[Kind]
    : Kind;
type ElementsOf<Definition> = Definition extends { elements: infer Elements }
  ? Elements
  : Record<never, never>;
type ForValue<Definition> = Definition extends object
  ? [Extract<Definition[keyof Definition], `${string}\${for}${string}`>] extends [never]
    ? []
    : [value: Text]
  : [];

type Methods<Table extends { [Name in keyof Table]: { kinds: string; call: unknown } }, Kind> = {
  [
    Name in keyof Table as [Extract<Likeness<Kind>, Table[Name]['kinds']>] extends [never]
      ? never
      : Name
  ]: Table[Name]['call'];
};

export interface Container<Elements> {
  get<Name extends keyof Elements & string>(
    name: Name,
    ...value: ForValue<Elements[Name]>
  ): ElementObject<KindOf<Elements[Name]>, ElementsOf<Elements[Name]>>;
}

type Steps<Kind> = Methods<ElementActions, Kind> &
  Methods<ElementAssertions, Kind> & { not: Methods<ElementAssertions, Kind> };

type Row<Kind, Elements> = Steps<'row'> &
  Container<Elements> &
  ('table' extends Likeness<Kind> ? { cell(column: Text): Steps<'cell'> } : unknown);

interface RowHolder<Kind, Elements> {
  /** A string finds a row by its name. A number finds it by its position, counted from 1. */
  row(nameOrNumber: Text): Row<Kind, Elements>;
  firstRow(): Row<Kind, Elements>;
  lastRow(): Row<Kind, Elements>;
}

export type ElementObject<Kind, Elements> = Steps<Kind> &
  ([Extract<Likeness<Kind>, 'list' | 'table'>] extends [never]
    ? Container<Elements>
    : RowHolder<Kind, Elements>);

type Call<Phrase extends string> = keyof Arguments<Phrase> extends never
  ? (options?: StepOptions) => Promise<void>
  : (
      args: {
        [Name in keyof Arguments<Phrase>]: NonNullable<Arguments<Phrase>[Name]> extends
          string | number
          ? Text
          : object;
      },
      options?: StepOptions,
    ) => Promise<void>;

type KeywordMethods<Keywords> = Keywords extends readonly (infer Keyword)[]
  ? {
      [
        Each in Keyword as Each extends { name?: infer Name extends string }
          ? string extends Name
            ? never
            : Name
          : never
      ]: Each extends { phrase: infer Phrase } ? Call<Extract<Phrase, string>> : never;
    }
  : {
      [
        Phrase in keyof Keywords & string as Keywords[Phrase] extends {
          name: infer Name extends string;
        }
          ? Name
          : never
      ]: Call<Phrase>;
    };

export type PageObject<Definition> = Container<ElementsOf<Definition>> & {
  /** Path parameters are given by name. */
  open(parameters?: Record<string, Text>): Promise<void>;
  expectPage(options?: StepOptions): Promise<void>;
} & (Definition extends { keywords: infer Keywords } ? KeywordMethods<Keywords> : unknown);

/** The `app` fixture gives specs the project's pages and steps. */
export interface App {
  page<Name extends keyof Pages>(name: Name): PageObject<Pages[Name]>;
  page<Definition extends { readthrough: 'page'; page: string }>(
    definition: Definition,
  ): PageObject<Definition>;
  /** The steps are written as in a scenario. Pass a click in one call with the step for its dialog or download. */
  steps(...sentences: string[]): Promise<void>;
  value(expression: string): Expression;
}

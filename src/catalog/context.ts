import type {
  APIRequestContext,
  BrowserContext,
  Expect,
  Locator,
  Page,
  TestInfo,
} from '@playwright/test';
import type { CheckSettings } from './config-types.js';

/** Add a project's own Playwright fixtures here by module augmentation, to have them typed in keywords. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface Fixtures {}

export type FixtureName = keyof Fixtures extends never ? string : keyof Fixtures & string;

/** What a keyword's `run` is handed. */
export interface StepContext<Names extends string = never> {
  /** The tab in use. */
  readonly page: Page;
  /** Playwright's `expect`, with the step's time limit. */
  readonly expect: Expect;
  /** The step was written with `should not`. */
  readonly not: boolean;
  /** How long an assertion may wait, in milliseconds. */
  readonly timeout: number;
  /** The time limit that the step itself gave, if any. */
  readonly within: number | undefined;
  readonly table: string[][] | undefined;
  readonly docString: string | undefined;
  readonly fixtures: { [Name in Names]: Name extends keyof Fixtures ? Fixtures[Name] : unknown };
  readonly scenario: RunningScenario;
  /** An element of the keyword's own page, or else of the current page. */
  element(name: string, options?: { for?: string }): Locator;
  /** The elements of the current page and of the pages without a path. */
  elements(): { name: string; locator: Locator; mask: boolean }[];
  /** What the page file says about an element that was passed as an argument. */
  about(element: Locator): ElementFacts;
  /** Shows a measurement beside the step in the results. */
  note(text: string): void;
  attach(
    name: string,
    content: { body?: string | Buffer; path?: string; contentType?: string },
  ): Promise<void>;
}

export interface ElementFacts {
  /** Whether it is of this kind, or of one that is `like` it. */
  is(kind: string): boolean;
  /** The list or table that the element is in, if any. */
  container: Locator | undefined;
  /** The document that it is in: the page's, or a frame's. */
  document: Locator;
  rows(): Locator;
  columns(): Promise<string[]>;
  /** The text of each row's cells, by column. */
  texts(): Promise<string[][]>;
  /** The text that names each row. */
  rowNames(): Promise<string[]>;
  /** Finds it again, for a table whose columns may have changed. */
  again(): Promise<Locator>;
}

/** A `{page}` argument. */
export interface PageArgument {
  name: string;
  /** Its address, where it has a path. Path parameters that were not given stand as `{id}`. */
  url: string | undefined;
  ready: Locator | undefined;
  budgets: [metric: string, limit: string][];
}

/** A `{role:role}` argument. */
export interface RoleArgument {
  name: string;
  signIn(): Promise<void>;
}

export interface SeenDialog {
  type: string;
  message: string;
}

/** What the steps of one scenario share. */
export interface RunningScenario {
  /** The absolute path of the scenario's file. */
  readonly file: string;
  readonly root: string;
  readonly browserName: string;
  /** The name that a tag or the config chose it by, such as `chromium-full`; else `browserName`. */
  readonly browserLabel: string;
  /** The scenario's `use` options that the host could not apply, each with the reason. */
  readonly unappliedOptions: ReadonlyMap<string, string>;
  /** Missing under cucumber-js. */
  readonly testInfo: TestInfo | undefined;
  /** How long the last step that was not an assertion took, in milliseconds. */
  readonly lastActionDuration: number | undefined;
  /** Headers for API steps. They belong to the role in use, and are saved with its sign-in. */
  readonly headers: Record<string, string>;
  readonly settings: CheckSettings;
  /** One value per scenario for each `create` function. */
  state<T>(create: () => T): T;
  /** Runs when the scenario ends, last first, also after a failure. */
  afterwards(cleanUp: () => unknown): void;
  /** Runs for each browser context of the scenario, present and future. */
  eachContext(action: (context: BrowserContext) => unknown): Promise<void>;
  switchTo(page: Page): void;
  /** Sends requests with the cookies of the role in use. */
  request(): Promise<APIRequestContext>;
  /** A path appended to the base URL; a full URL as it is. */
  url(path: string): string;
  /** Claims the next dialog. One that nobody has claimed fails the scenario. */
  claimDialog(answer: { accept: boolean; text?: string }): { seen: SeenDialog | undefined };
}

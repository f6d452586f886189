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

/** A keyword's `run` and `prepare` get this context as their first argument. */
export interface StepContext<Names extends string = never> {
  /** The page is the browser tab that the scenario is using. */
  readonly page: Page;
  /** This is Playwright's `expect`, set to the step's time limit. */
  readonly expect: Expect;
  /** The step was written with `should not`. */
  readonly not: boolean;
  /** An assertion may wait for this many milliseconds. */
  readonly timeout: number;
  /** This is the time limit that the step itself gave, in milliseconds, if it gave one. */
  readonly within: number | undefined;
  readonly table: string[][] | undefined;
  readonly docString: string | undefined;
  readonly fixtures: { [Name in Names]: Name extends keyof Fixtures ? Fixtures[Name] : unknown };
  readonly scenario: RunningScenario;
  /** The name is looked up on the keyword's own page, then on the current page, then on the pages without a path. */
  element(name: string, options?: { for?: string }): Locator;
  /**
   * The list has the elements of the keyword's own page, the current page and the pages without a
   * path. Elements that need a `for` value are left out, and so are those inside a frame.
   */
  elements(): { name: string; locator: Locator; mask: boolean }[];
  /** This describes an element that was passed as an argument, as its page file defines it. */
  about(element: Locator): ElementFacts;
  /** A note, such as a measurement, is shown beside the step in the results. */
  note(text: string): void;
  attach(
    name: string,
    content: { body?: string | Buffer; path?: string; contentType?: string },
  ): Promise<void>;
}

export interface ElementFacts {
  /** The result is true if the element is of this kind, or of a kind that is `like` it. */
  is(kind: string): boolean;
  /** The container is the list or table that the element is in, if there is one. */
  container: Locator | undefined;
  /** The element is in this document, which is the page's or a frame's. */
  document: Locator;
  rows(): Locator;
  columns(): Promise<string[]>;
  /** Each row gives the texts of its cells, in the order of the columns. */
  texts(): Promise<string[][]>;
  /** Each row gives the text that names it. */
  rowNames(): Promise<string[]>;
  /** This finds the element again, which is needed where a table's columns may have changed. */
  again(): Promise<Locator>;
}

/** A keyword gets this for a `{page}` parameter. */
export interface PageArgument {
  name: string;
  /** Only a page with a path has a URL. A path parameter that the step did not give stays in it as `{id}`. */
  url: string | undefined;
  ready: Locator | undefined;
  budgets: [metric: string, limit: string][];
}

/** A keyword gets this for a `{role:role}` parameter. */
export interface RoleArgument {
  name: string;
  signIn(): Promise<void>;
}

export interface SeenDialog {
  type: string;
  message: string;
}

/** All steps of one scenario share this object. */
export interface RunningScenario {
  /** The path of the scenario's file is absolute. */
  readonly file: string;
  readonly root: string;
  readonly browserName: string;
  /**
   * The label is the name by which a tag or the config chose the browser, such as `chromium-full`.
   * It defaults to `browserName`.
   */
  readonly browserLabel: string;
  /** Each `use` option of the scenario that the host could not apply is mapped to the reason. */
  readonly unappliedOptions: ReadonlyMap<string, string>;
  /** Under cucumber-js, this is undefined. */
  readonly testInfo: TestInfo | undefined;
  /** The last action took this many milliseconds. An assertion, or a step with `prepare`, is not an action. */
  readonly lastActionDuration: number | undefined;
  /** API steps send these headers. They belong to the role in use, and are saved with its sign-in. */
  readonly headers: Record<string, string>;
  readonly settings: CheckSettings;
  /** `create` is called once per scenario. Later calls with the same function return the same value. */
  state<T>(create: () => T): T;
  /** Clean-ups run in reverse order when the scenario ends, even after a failure. */
  afterwards(cleanUp: () => unknown): void;
  /** `action` runs for each browser context of the scenario, including those that are made later. */
  eachContext(action: (context: BrowserContext) => unknown): Promise<void>;
  switchTo(page: Page): void;
  /** The returned context sends requests with the cookies of the role in use. */
  request(): Promise<APIRequestContext>;
  /** A path is appended to the base URL, and a full URL is returned as it is. */
  url(path: string): string;
  /**
   * The next dialog gets this answer, and `seen` then describes it. A dialog that no step claims
   * fails the scenario.
   */
  claimDialog(answer: { accept: boolean; text?: string }): { seen: SeenDialog | undefined };
}

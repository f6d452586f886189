// Written by `npm run generate` from schemas/config.ts.
import type { PlaywrightTestConfig } from '@playwright/test';
import type { StepDefinition } from './step-definition.js';

type Use = NonNullable<PlaywrightTestConfig['use']> & { device?: string } & Record<string, unknown>;

export interface Environment {
  baseURL?: string;
  /** Defaults for `${env.NAME}`. */
  variables?: Record<string, string | number | boolean>;
  use?: Use;
  /** A map in data/, from the suite's words to those that the app shows. */
  labels?: string;
  /** `false` in an environment starts none. */
  webServer?: PlaywrightTestConfig['webServer'] | false;
}

export interface Suite {
  tags?: string;
  env?: string;
  browsers?: string[];
  retries?: number;
  mocks?: boolean;
  /** The run stops after this many failures. */
  maxFailures?: number;
  repeatEach?: number;
  shuffle?: boolean;
  failOnFlakyTests?: boolean;
}

export interface Folders {
  features: string;
  pages: string;
  steps: string;
  data: string;
  locales: string;
  reports: string;
}

export interface CheckSettings {
  visual?: { maxDiffPixelRatio?: number; maxDiffPixels?: number; threshold?: number };
  accessibility?: { level?: 'A' | 'AA' | 'AAA'; except?: string[] };
}

export interface ConfigFile extends Environment, CheckSettings {
  environments?: Record<string, Environment>;
  roles?: Record<string, { signIn: readonly StepDefinition[]; maxAge?: number }>;
  /** Steps that run once, before all scenarios of a run or shard. */
  setup?: readonly StepDefinition[];
  hooks?: readonly {
    tags?: string;
    before?: readonly StepDefinition[];
    after?: readonly StepDefinition[];
  }[];
  suites?: Record<string, Suite>;
  /** With `allow`, a step that says an element's kind needs no entry in a page file. */
  unlistedElements?: 'allow' | 'error';
  folders?: Partial<Folders>;
  /** A browser's name or the path of its program. */
  browser?: string;
  projects?: {
    name: string;
    browser?: string;
    use?: Use; /** A map in data/, from the suite's words to those that the app shows. */
    labels?: string;
  }[];
  reporter?: [string, unknown?][];
  timeout?: number;
  expectTimeout?: number;
  retries?: number;
  workers?: number | string;
  /** A module that exports a Playwright `test` with the project's fixtures. */
  fixtures?: string;
  /** A module whose default export writes sentences. */
  formatter?: string;
  /** The language of narratives. */
  language?: string;
  /** The Gherkin dialect of files that name none. */
  dialect?: string;
  fakeLocale?: string;
  /** Steps that playwright-bdd or cucumber-js defines, as Cucumber or /regular/ expressions. */
  hostSteps?: string[];
  /** Globs of the step files of playwright-bdd or cucumber-js. */
  stepDefinitions?: string[];
  /** The severity of a problem, by its code. */
  problems?: Record<string, 'off' | 'warning'>;
  /** Addresses for tags, by a regular expression. `$1` stands for its first group. */
  links?: Record<string, string>;
  /** The encoding of files that are not UTF-8, such as shift_jis. */
  encoding?: string;
  /** An SMTP inbox for the run. */
  mail?: { port: number | string; host?: string };
  /** The file of recorded durations that balances shards. */
  timings?: string;
}
